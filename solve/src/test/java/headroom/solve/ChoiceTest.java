package headroom.solve;

import static headroom.solve.Models.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Period;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChoiceTest {
    private static final Solver HURRIED = Solvers.of(SolveOptions.defaults().withSeconds(0.005));

    private static Model shop(int browsing, int searching, int buying, int limit) {
        return parse("""
                classes:
                  browse: {population: %d, think: 1}
                  search: {population: %d, think: 1.5}
                  buy: {population: %d, think: 2}
                centers:
                  app: {demand: {browse: 0.008, search: 0.004, buy: 0.012}}
                  db: {demand: {browse: 0.002, search: 0.02, buy: 0.008}}
                  disk: {demand: {buy: 0.006}}
                domains: {workers: {classes: [browse, search, buy], limit: %d}}
                """.formatted(browsing, searching, buying, limit));
    }

    @Test
    void aTightLimitGetsBalanceAndOneThatIsHardlyEverReachedIsLeftOut() {
        Solution loose = Solvers.automatic().solve(shop(22, 36, 27, 32));

        assertThat(Solvers.automatic().solve(shop(16, 28, 21, 2)).method().name())
                .isEqualTo("balance");
        assertThat(loose.method().name()).isEqualTo("mva");
        assertThat(loose.method().exact()).isFalse();
        assertThat(Solvers.automatic().solve(shop(22, 36, 27, 85)).method().exact())
                .isTrue();
    }

    @Test
    void withLittleTimeTheAnswerIsCloseAndSmoothInTheDemands() {
        Model model = shop(16, 28, 21, 2);
        double[] responses = IntStream.range(0, 3)
                .mapToObj(i -> model.withCenters(model.centers().stream()
                        .map(center -> center.withSteal(i * 1e-5))
                        .toList()))
                .mapToDouble(slower -> HURRIED.solve(slower).responseTime("search"))
                .toArray();

        assertThat(HURRIED.solve(model).method().name()).isEqualTo("aggregate");
        assertThat(responses[0])
                .isCloseTo(Solvers.automatic().solve(model).responseTime("search"), withinPercentage(5));
        assertThat(responses[2] - responses[1]).isCloseTo(responses[1] - responses[0], withinPercentage(0.1));
    }

    @Test
    void tooManyStatesAreRefusedWhenForcedAndAvoidedOtherwise() {
        Model huge = shop(2000, 3000, 2000, 200);

        assertThatThrownBy(() -> Solvers.named("balance").solve(huge))
                .isInstanceOf(ModelException.class)
                .hasMessageContainingAll("states", "Use the method auto");
        assertThat(Solvers.automatic().solve(huge).method().name()).isEqualTo("aggregate");
    }

    @Test
    void theTreeHoldsTheReductionsThatDidSomethingUnderTheMethodsName() {
        Model model = shop(3, 3, 3, 2).withPeriods(List.of(new Period(1, Map.of()), new Period(1, Map.of("buy", 5.0))));

        Method method = Solvers.automatic().solve(model).method();

        assertThat(Stream.iterate(
                        method,
                        Objects::nonNull,
                        above -> above.parts().stream().findFirst().orElse(null)))
                .allMatch(each -> each.seconds() > 0)
                .extracting(Method::name)
                .containsExactly("balance", "periods", "balance", "exact");
    }

    @Test
    void periodsAndStealKeepDistributionsAndConfidence() {
        Model model = parse("""
                classes: {a: {population: 1, think: 1}}
                centers: {cpu: {demand: {a: 0.5}, steal: 0.5}}
                """).withPeriods(List.of(new Period(1, Map.of()), new Period(1, Map.of("a", 2.0))));
        var options = SolveOptions.defaults()
                .withMethod("simulation")
                .withDistributions(true)
                .withPrecision(0.02);

        Solution solution = Solvers.of(options).solve(model);

        // The repairman model is idle for half of the time with one machine, and for a fifth with two.
        assertThat(solution.centers().get("cpu").distribution().get(0)).isCloseTo(0.35, within(0.02));
        assertThat(solution.confidence().get("a").response()).isBetween(1e-4, 0.02 * solution.responseTime("a"));
    }
}
