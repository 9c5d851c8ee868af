package headroom.solve.mva;

import static headroom.solve.Models.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.solve.SolveOptions;
import headroom.solve.model.Center;
import headroom.solve.model.Model;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DistributionsTest {
    @Property(seed = "11", tries = 60)
    void theyAgreeWithTheProductForm(@ForAll long seed) {
        Model model = Plain.random(seed);
        var expected = new ProductForm(model);

        var solution = Plain.withDistributions(model);

        for (Center center : model.centers()) {
            List<Double> chances = solution.centers().get(center.name()).distribution();
            for (int length = 0; length < 6; length++) {
                assertThat(length < chances.size() ? chances.get(length) : 0)
                        .isCloseTo(expected.chance(center, length), within(1e-9));
            }
        }
    }

    @Property(seed = "12", tries = 200)
    void theyAddUpToOneAndHaveTheMeanQueueAtFractionalPopulationsToo(@ForAll long seed) {
        Model model = Plain.withPopulations(Plain.random(seed), customers -> 1.7 * Plain.population(customers));

        Plain.withDistributions(model).centers().values().forEach(center -> {
            List<Double> chances = center.distribution();
            assertThat(chances.stream().mapToDouble(chance -> chance).sum()).isCloseTo(1, within(1e-10));
            assertThat(IntStream.range(0, chances.size())
                            .mapToDouble(n -> n * chances.get(n))
                            .sum())
                    .isCloseTo(center.queue(), within(1e-9));
        });
    }

    @Test
    void oneServerWithOpenWorkIsGeometric() {
        var solution = Plain.withDistributions(parse("{classes: {a: {rate: 0.9}}, centers: {k: {demand: {a: 1}}}}"));

        assertThat(solution.centers().get("k").distribution().get(20))
                .isCloseTo(0.1 * Math.pow(0.9, 20), within(1e-14));
    }

    @Test
    void aTailWithoutEndOrAnApproximationGivesNone() {
        var nearlyFull = parse("{classes: {a: {rate: 0.999999999}}, centers: {k: {demand: {a: 1}}}}");
        var closed = parse("{classes: {a: {population: 3}}, centers: {k: {demand: {a: 1}}}}");
        var linearizer = Separable.solver(
                SolveOptions.defaults().withMethod("linearizer").withDistributions(true));

        assertThat(Plain.withDistributions(nearlyFull).centers().get("k").distribution())
                .isEmpty();
        assertThat(linearizer.solve(closed).centers().get("k").distribution()).isEmpty();
    }
}
