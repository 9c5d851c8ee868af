package headroom.solve.mva;

import static headroom.solve.Models.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Solvers;
import headroom.solve.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchweitzerTest {
    private static final String MANY_SERVERS = """
            classes: {users: {population: %d, think: 20}}
            centers: {cpu: {demand: {users: 1}, servers: 64}, disk: {demand: {users: 0.012}}}
            """;

    /** Exact throughputs, from convolution in high precision. */
    @ParameterizedTest
    @CsvSource({"1250, 59.206058787", "1400, 63.832357097", "2000, 64"})
    void manyServersComeCloseAndStayWithinCapacity(int population, double exact) {
        var solution = Solvers.named("schweitzer").solve(parse(MANY_SERVERS.formatted(population)));

        assertThat(solution.throughput("users"))
                .isCloseTo(exact, withinPercentage(2))
                .isLessThanOrEqualTo(64);
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void customersWhoCannotFillTheServersNeverWait() {
        var model = parse("""
                classes: {a: {population: 5}, b: {population: 3}}
                centers: {cpu: {demand: {a: 1, b: 2}, servers: 8}}
                """);

        assertThat(Solvers.named("schweitzer").solve(model).responseTime("b")).isCloseTo(2, within(1e-12));
    }

    @Test
    void anIterationCutShortSaysSoAndStaysWithinCapacity() {
        var solution =
                new SeparableSolver(new Schweitzer(1)).solve(new Decomposition(parse(MANY_SERVERS.formatted(2000))));

        assertThat(solution.warnings()).extracting(Warning::code).containsExactly("not-converged");
        assertThat(solution.throughput("users")).isCloseTo(64, within(1e-9));
    }
}
