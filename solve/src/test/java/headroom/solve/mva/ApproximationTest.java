package headroom.solve.mva;

import static headroom.solve.Models.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Warning;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApproximationTest {
    private static final String MANY_SERVERS = """
            classes: {users: {population: %d, think: 20}}
            centers: {cpu: {demand: {users: 1}, servers: 64}, disk: {demand: {users: 0.012}}}
            """;

    private static final List<Approximation> METHODS =
            List.of(new Schweitzer(), new Linearizer(), new FiniteSource(false), new FiniteSource(true));

    /** Exact throughputs, from convolution in high precision. */
    @ParameterizedTest
    @CsvSource({"1250, 59.206058787", "1400, 63.832357097", "2000, 64"})
    void manyServersComeCloseAndStayWithinCapacity(int population, double exact) {
        for (Approximation method : METHODS) {
            var solution = Plain.solve(method.name(), parse(MANY_SERVERS.formatted(population)));

            assertThat(solution.throughput("users"))
                    .isCloseTo(exact, withinPercentage(2))
                    .isLessThanOrEqualTo(64 + 1e-12);
            assertThat(solution.warnings()).isEmpty();
        }
    }

    @Test
    void customersWhoCannotFillTheServersNeverWait() {
        var model = parse("""
                classes: {a: {population: 5}, b: {population: 3}}
                centers: {cpu: {demand: {a: 1, b: 2}, servers: 8}}
                """);

        for (Approximation method : METHODS) {
            assertThat(Plain.solve(method.name(), model).responseTime("b")).isCloseTo(2, within(1e-8));
        }
    }

    /** Equal classes are one class, which can be solved exactly at any size. */
    @ParameterizedTest
    @CsvSource({"1, 1", "1, 0.97", "64, 1", "64, 1.02", "500, 0.98"})
    void theAutomaticApproximationHoldsAtTheKneeOfLargePopulations(int servers, double load) {
        double think = 30_000 / (servers * load);
        var three = Plain.solve(
                "auto", parse("""
                classes: {a: {population: 5000, think: Z}, b: {population: 10000, think: Z}, c: {population: 15000, think: Z}}
                centers: {x: {demand: {a: 1, b: 1, c: 1}, servers: %d}, y: {demand: {a: 1.8, b: 1.8, c: 1.8}, servers: %d}}
                """.replace("Z", Double.toString(think)).formatted(servers, 2 * servers)));
        var one = Plain.solve("exact", parse("""
                classes: {all: {population: 30000, think: %s}}
                centers: {x: {demand: {all: 1}, servers: %d}, y: {demand: {all: 1.8}, servers: %d}}
                """.formatted(think, servers, 2 * servers)));

        assertThat(three.method().exact()).isFalse();
        assertThat(three.responseTime("b")).isCloseTo(one.responseTime("all"), withinPercentage(0.5));
    }

    @Test
    void aSharpDropInSpeedIsFlagged() {
        var model =
                parse("{classes: {a: {population: 9, think: 4}}, centers: {k: {demand: {a: 1}, speeds: [1, 3, 1]}}}");

        assertThat(Plain.solve("linearizer", model).warnings())
                .extracting(Warning::code)
                .contains("falling-speed");
        assertThat(Plain.solve("exact", model).warnings()).isEmpty();
    }

    @Test
    void anIterationCutShortSaysSoAndStaysWithinCapacity() {
        Network network = new Decomposition(parse(MANY_SERVERS.formatted(2000))).network;

        for (Approximation method : METHODS) {
            Stretches stretches = method.solve(network, new Effort(1));

            assertThat(stretches.warnings).extracting(Warning::code).containsExactly("not-converged");
            assertThat(2000 / network.chains().get(0).cycleTime(stretches.ofChains[0]))
                    .isLessThan(64 + 1e-9);
        }
    }
}
