package headroom.solve.fcfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Solution;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FcfsTest {
    private static Model model(String yaml) {
        return ModelFile.read(Node.parse("model.yaml", yaml));
    }

    private static Solution solve(String classes, String centers) {
        return Solvers.automatic().solve(model("classes: {" + classes + "}\ncenters: {" + centers + "}"));
    }

    private static String fixture(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("headroom.root"), "fixtures", name, "model.yaml"));
    }

    @ParameterizedTest
    @CsvSource({"2, 250.1", "0.5, 133.1", "0.125, 104.4", "0.03125, 97.2", "0.0078125, 95.4"})
    void table112(String service, double printed) throws IOException {
        Model model = model(fixture("fcfs-classes").replace("A: 0.125", "A: " + service));

        assertThat(Solvers.named("book").solve(model).responseTime("A")).isCloseTo(printed, within(0.1));
        assertThat(Solvers.automatic().solve(model).responseTime("A")).isCloseTo(printed, withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({"0.25, 32.6", "0.5, 35.5", "1, 40.1", "2, 46.7", "4, 56.4"})
    void table113(double variance, double printed) throws IOException {
        Model model = model(fixture("fcfs-variability").replace("cv: 2", "cv: " + Math.sqrt(variance) / 0.5));

        assertThat(Solvers.named("book").solve(model).responseTime("users")).isCloseTo(printed, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0", "0.3, 0.5", "0.45, 3", "0.499, 10"})
    void openClassesAndMixesWaitAsPollaczekAndKhinchineSay(double rate, double cv) {
        String center = "k: {demand: {a: 0.2, b: 1.8}, cv: {a: 0, b: " + cv / 2 + "}, scheduling: fcfs}";
        double wait = rate * (0.2 * 0.2 + 1.8 * 1.8 * (1 + cv * cv / 4)) / (2 * (1 - 2 * rate));

        for (String classes : new String[] {
            "a: {rate: " + rate + "}, b: {rate: " + rate + "}", "all: {rate: " + 2 * rate + ", mix: {a: 1, b: 1}}"
        }) {
            Solution solution = solve(classes, center);
            assertThat(solution.responseTime("a")).isCloseTo(0.2 + wait, withinPercentage(1e-3));
            assertThat(solution.responseTime("b")).isCloseTo(1.8 + wait, withinPercentage(1e-3));
            assertThat(solution.utilization("k")).isCloseTo(2 * rate, within(1e-9));
        }
    }

    @Test
    void constantServiceHalvesErlangsWaitAtTwoServers() {
        double erlang = 0.8 * 0.8 / (1 - 0.8 * 0.8);

        assertThat(solve("a: {rate: 1.6}", "k: {demand: 1, servers: 2, cv: 0, scheduling: fcfs}")
                        .responseTime("a"))
                .isCloseTo(1 + erlang / 2, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.6, 0.9})
    void evenArrivalsAreCloseToTheExactQueue(double load) {
        double found = 0;
        for (int i = 0; i < 1000; i++) {
            found = Math.exp((found - 1) / load);
        }

        assertThat(solve("a: {arrival-cv: 0, rate: " + load + "}", "k: {demand: 1}")
                        .responseTime("a"))
                .isCloseTo(1 / (1 - found), withinPercentage(2));
    }

    /** Takács's formula for M/D/1 with a finite source, around its knee. */
    @ParameterizedTest
    @ValueSource(ints = {2, 6, 11, 15, 30})
    void constantServiceIsCloseToTheExactRepairman(int users) {
        double sum = 1;
        double term = 1;
        for (int n = 1; n < users; n++) {
            term *= (users - n) / (double) n * Math.expm1(n / 10.0);
            sum += term;
        }
        double throughput = 1 / (1 + 10 / (users * sum));

        assertThat(solve("a: {think: 10, population: " + users + "}", "k: {demand: 1, cv: 0, scheduling: fcfs}")
                        .throughput("a"))
                .isCloseTo(throughput, withinPercentage(1.5));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 11, 14, 60})
    void whenAllIsConstantThroughputFollowsTheAsymptotes(int users) {
        assertThat(solve(
                                "a: {think: 10, think-cv: 0, population: " + users + "}",
                                "k: {demand: 1, cv: 0, scheduling: fcfs}")
                        .throughput("a"))
                .isCloseTo(Math.min(1, users / 11.0), withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"3, true", "500, false"})
    void aDomainThatHoldsWorkBackIsWarnedOf(int limit, boolean warned) {
        Model model = model("classes: {a: {rate: 0.7}}\ncenters: {k: {demand: 1, cv: 2, scheduling: fcfs}}\n"
                + "domains: {d: {classes: [a], limit: " + limit + "}}");

        assertThat(Solvers.automatic().solve(model).warnings().stream()
                        .map(Warning::code)
                        .anyMatch("rough-waits"::equals))
                .isEqualTo(warned);
    }

    @Test
    void anOverloadIsSaturationAtTheRealDemand() {
        Solution solution = solve("a: {rate: 2}", "k: {demand: 1, cv: 3, scheduling: fcfs}");

        assertThat(solution.saturation().orElseThrow().factor()).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void randomModelsSettleWithinTheirCapacityAndReadBack() {
        var random = new SplittableRandom(11);
        for (int trial = 0; trial < 40; trial++) {
            int servers = random.nextInt(1, 4);
            double[] demands = random.doubles(3, 0.05, 1).toArray();
            Model model = model(
                    "classes: {a: {rate: %s, arrival-cv: %s}, b: {population: %s, think: %s, think-cv: 0}, c: {population: %s}}\n"
                                    .formatted(
                                            random.nextDouble(0.6),
                                            random.nextInt(2),
                                            random.nextDouble(20),
                                            random.nextDouble(0.1, 20),
                                            random.nextInt(3))
                            + "centers: {k: {demand: {a: %s, b: %s, c: %s}, servers: %s, cv: %s, scheduling: fcfs, background: 0.1}, other: {demand: %s}}\n"
                                    .formatted(
                                            demands[0],
                                            demands[1],
                                            demands[2],
                                            servers,
                                            random.nextDouble(3),
                                            random.nextDouble(0.05, 1))
                            + (trial % 4 == 0 ? "domains: {d: {classes: [b], limit: 3}}" : ""));
            Solution solution = Solvers.automatic().solve(model);
            double work = solution.throughput("a") * demands[0]
                    + solution.throughput("b") * demands[1]
                    + solution.throughput("c") * demands[2];

            String yaml = ModelFile.yaml(model);
            assertThat(solution.warnings()).as(yaml).extracting(Warning::code).doesNotContain("not-converged");
            assertThat(solution.utilization("k")).as(yaml).isCloseTo(0.1 + work / servers, within(1e-3));
            assertThat(model(yaml)).isEqualTo(model);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rate: 1, think-cv: 0",
                "population: 2, think-cv: 0",
                "population: 2, think: 1, arrival-cv: 0",
                "rate: 1, arrival-cv: 2"
            })
    void pacingThatDoesNotSuitTheClassIsRefusedWithItsLine(String keys) {
        assertThatThrownBy(() -> solve("a: {" + keys + "}", "k: {demand: 0.1}"))
                .hasMessageStartingWith("model.yaml:1")
                .hasMessageContaining("cv");
    }
}
