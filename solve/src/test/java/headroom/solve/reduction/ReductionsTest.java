package headroom.solve.reduction;

import static headroom.solve.Models.parse;
import static headroom.solve.Models.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.solve.Saturation;
import headroom.solve.Solvers;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReductionsTest {
    /** Two equal centers: X(n) = n / (n + 1) and R(n) = n + 1. */
    private static final String BALANCED = """
            classes: {jobs: {population: %s}}
            centers: {cpu: {demand: {jobs: 1}}, disk: {demand: {jobs: 1}}}
            """;

    @Test
    void aFractionalPopulationIsAMixtureOfItsNeighbours() {
        var solution = solve(BALANCED.formatted(2.25));

        double throughput = 0.75 * 2 / 3 + 0.25 * 3 / 4;
        assertThat(solution.throughput("jobs")).isCloseTo(throughput, within(1e-12));
        assertThat(solution.responseTime("jobs")).isCloseTo(2.25 / throughput, within(1e-12));
        assertThat(solution.method().name()).isEqualTo("exact-interpolated");
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 2", "0.000000001, 0, 2", "0.4, 0.2, 2", "2.999999999, 0.75, 4", "3.000000001, 0.75, 4"})
    void resultsAreContinuousDownToNoCustomers(String population, double throughput, double response) {
        for (String method : List.of("exact", "schweitzer")) {
            var solution = Solvers.named(method).solve(parse(BALANCED.formatted(population)));

            assertThat(solution.throughput("jobs")).isCloseTo(throughput, within(1e-8));
            assertThat(solution.responseTime("jobs")).isCloseTo(response, within(1e-8));
        }
    }

    @Test
    void equalPeriodsAreSolvedOnce() {
        var solved = new ArrayList<Model>();
        var counting = new HistoryReduction(model -> {
            solved.add(model);
            return Solvers.automatic().solve(model);
        });

        var solution = counting.solve(parse(BALANCED.formatted(1) + """
                periods:
                  - {seconds: 1, population: {jobs: 1}}
                  - {seconds: 4, population: {jobs: 3}}
                  - {seconds: 0, population: {jobs: 9}}
                  - {seconds: 3, population: {}}
                """));

        assertThat(solved).hasSize(2);
        assertThat(solution.throughput("jobs")).isCloseTo((0.5 + 0.75) / 2, within(1e-12));
    }

    @Test
    void eachKindOfAMixHasItsOwnResults() {
        var solution = solve("""
                classes: {users: {rate: 2, mix: {browse: 3, buy: 1, admin: 0}}}
                centers: {cpu: {demand: {browse: 0.1, buy: 0.7, admin: 1}}, disk: {demand: {admin: 5}}}
                """);

        assertThat(solution.classes().keySet()).containsExactly("users", "browse", "buy", "admin");
        assertThat(solution.utilization("cpu")).isCloseTo(0.5, within(1e-12));
        assertThat(solution.queue("cpu")).isCloseTo(1, within(1e-12));
        assertThat(solution.throughput("buy")).isEqualTo(0.5);
        assertThat(solution.responseTime("buy")).isCloseTo(0.7 / 0.5, within(1e-12));
        assertThat(solution.responseTime("admin")).isCloseTo(1 / 0.5 + 5, within(1e-12));
    }

    /** An M/M/2 at utilization u stretches service by 1 / (1 - u^2). */
    @Test
    void backgroundLoadQueuesLikeAnOpenClassButIsNoClass() {
        var solution = solve("""
                classes: {background: {rate: 0.4}}
                centers: {cpu: {demand: {background: 1}, servers: 2, background: 30%}}
                """);

        assertThat(solution.responseTime("background")).isCloseTo(1 / 0.75, within(1e-12));
        assertThat(solution.queue("cpu")).isCloseTo(1 / 0.75, within(1e-12));
        assertThat(solution.classes()).containsOnlyKeys("background");
        assertThat(solution.centers().get("cpu").classes()).containsOnlyKeys("background");
    }

    @Test
    void stealStretchesAllServiceAndIsNotOurUtilization() {
        var solution = solve("""
                classes: {web: {rate: 3}}
                centers: {cpu: {demand: {web: 0.1}, background: 10%, steal: 20%}}
                """);

        assertThat(solution.utilization("cpu")).isCloseTo(0.4, within(1e-12));
        assertThat(solution.responseTime("web")).isCloseTo(0.125 / (1 - 0.5), within(1e-12));
    }

    @Test
    void aSaturatedCenterPassesWhatFitsAndSparesThoseWhoAvoidIt() {
        var solution = solve("""
                classes: {web: {rate: 10}, mail: {rate: 1}, batch: {population: 3}}
                centers:
                  db: {demand: {web: 0.3, batch: 1}, servers: 2, background: 15%, steal: 10%}
                  disk: {demand: {web: 0.11, mail: 0.2, batch: 1}}
                """);

        Saturation saturation = solution.saturation().orElseThrow();
        assertThat(saturation.center()).isEqualTo("db");
        assertThat(saturation.rates().get("web")).isCloseTo(5, within(1e-12));
        assertThat(solution.throughput("web")).isCloseTo(5, within(1e-12));
        assertThat(solution.responseTime("web")).isInfinite();
        assertThat(solution.utilization("db")).isEqualTo(0.9);
        assertThat(solution.throughput("batch")).isZero();
        assertThat(solution.throughput("mail")).isEqualTo(1);
        assertThat(solution.responseTime("mail")).isCloseTo(0.2 / (1 - 0.75), within(1e-12));
        assertThat(solution.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("saturated");
            assertThat(warning.message()).contains("\"db\"", "50%", "\"web\" 5/s");
        });
    }

    @ParameterizedTest
    @CsvSource({"10, 0, 10", "20, 0, 10", "20, 1, 0", "0, 1, 0"})
    void centersThatAreJustFullOrFullTogetherAreSaturated(double rate, double background, double throughput) {
        var solution = solve("""
                classes: {web: {rate: %s}}
                centers: {a: {demand: {web: 0.1}, background: %s}, b: {demand: {web: 0.3}, servers: 3}}
                """.formatted(rate, background));

        assertThat(solution.saturation()).isPresent();
        assertThat(solution.throughput("web")).isCloseTo(throughput, within(1e-9));
        assertThat(Double.isInfinite(solution.queue("b"))).isEqualTo(throughput > 0);
    }
}
