package headroom.solve.file;

import static headroom.solve.Models.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.model.Center;
import headroom.solve.model.Model;
import headroom.solve.model.Scheduling;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServingTest {
    private static final String MODEL = """
            classes: {a: {population: 3}, b: {population: 1}}
            centers:
              cpu: {demand: {a: 0.5, b: 1}, cv: {a: 0.3}}
              disk: {visits: {a: 3, b: 7}, service: 0.1, scheduling: fcfs}
              tape: {visits: {a: 0.25, b: 2}, service: 1, kind: delay}
            """;

    @Test
    void schedulingVisitsAndVariabilityAreKeptInEveryFormat() {
        Model model = parse(MODEL);

        assertThat(model.centers().get(0).cv("a")).isEqualTo(0.3);
        assertThat(model.centers().get(1).scheduling()).isEqualTo(Scheduling.FCFS);
        assertThat(model.centers().get(1).visits()).isEqualTo(Map.of("a", 3.0, "b", 7.0));
        assertThat(model.centers().get(2).visits()).containsEntry("a", 0.25);
        assertThat(parse(ModelFile.yaml(model))).isEqualTo(model);
        assertThat(Jmva.read("model.jmva", Jmva.write(model)).model()).isEqualTo(model);
    }

    @Test
    void aGreaterDemandServedInTurnIsMoreVisits() {
        Center disk = Center.queueing("disk", 1, Map.of("a", 0.5, "b", 2.0)).withScheduling(Scheduling.FCFS);
        Model written = parse(ModelFile.yaml(parse(MODEL).withCenters(List.of(disk))));

        assertThat(written.centers().get(0).visits()).isEqualTo(Map.of("a", 1.0, "b", 4.0));
    }

    @Test
    void theSimulatorKeepsTheSeparableMeans() {
        Model model = parse(MODEL.replace("fcfs", "fcfs, speeds: [0.5, 0.8], background: 0.1"));
        Solution exact = Solvers.automatic().solve(model);
        Solution simulated = Solvers.of(
                        SolveOptions.defaults().withMethod("simulation").withPrecision(0.02))
                .solve(model);

        assertThat(simulated.responseTime("b")).isCloseTo(exact.responseTime("b"), withinPercentage(3));
        assertThat(simulated.utilization("disk")).isCloseTo(exact.utilization("disk"), withinPercentage(3));
        assertThat(simulated.queue("disk")).isCloseTo(exact.queue("disk"), withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cv: {a: 0.3} | cv: 30         | 3 | 10 at most
            cv: {a: 0.3} | cv: {c: 0.3}   | 3 | is called "c"
            cv: {a: 0.3} | visits: {a: 0} | 3 | no visits
            """)
    void faultsGetTheirLine(String right, String wrong, int line, String cause) {
        ModelFileTest.assertRefused(MODEL.replace(right, wrong), line, cause);
    }
}
