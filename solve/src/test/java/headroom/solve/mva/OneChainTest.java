package headroom.solve.mva;

import static headroom.solve.Models.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneChainTest {
    /** Half of the models have equal bottlenecks, and half of the populations are fractional. */
    @Property(seed = "13", tries = 120)
    void windowsAgreeWithThePassThroughEveryPopulation(
            @ForAll long seed, @ForAll boolean balanced, @ForAll boolean whole) {
        var random = new SplittableRandom(seed);
        var centers = new ArrayList<Center>();
        for (int k = random.nextInt(1, 6); k > 0; k--) {
            int servers = random.nextBoolean() ? 1 : random.nextInt(2, 200);
            double demand = servers * (balanced ? 1 : random.nextDouble(0.1, 1));
            centers.add(Center.queueing("k" + k, servers, Map.of("a", demand, "open", servers * 0.3)));
        }
        double population = Math.exp(random.nextDouble(8.5));
        double think = random.nextInt(4) == 0 ? 0 : population * random.nextDouble(0.5, 2);
        var classes = List.of(
                new CustomerClass("a", new Intensity.Closed(whole ? Math.ceil(population) : population, think)),
                new CustomerClass("open", new Intensity.Open(random.nextInt(2))));
        Network network = new Decomposition(new Model(classes, centers)).network;

        Stretches expected = ExactMva.byPass(network);
        Stretches actual = new OneChain(network).solve();

        for (int k = 0; k < centers.size(); k++) {
            assertThat(actual.ofChains[0][k]).isCloseTo(expected.ofChains[0][k], withinPercentage(1e-8));
            assertThat(actual.ofOutsider[k]).isCloseTo(expected.ofOutsider[k], withinPercentage(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource({"1000000, 1", "1000000, 64", "1000000, 20000", "1000000000, 64"})
    void aHugeClassAtTheKneeIsExactByDefault(int users, int servers) {
        double think = (double) users / servers - 1;
        double weight = 1;
        double total = 0;
        double busy = 0;
        double queue = 0;
        // The birth-and-death chain, from where its weight is still negligible to where it is again.
        int first = (int) Math.max(0, servers - 15 * Math.sqrt(servers));
        for (int n = first; weight > 1e-20 * total; n++) {
            total += weight;
            busy += weight * Math.min(n, servers);
            queue += weight * n;
            weight *= (users - n) / think / Math.min(n + 1, servers);
        }

        var solution = Plain.solve("auto", parse("""
                classes: {users: {population: %d, think: %s}}
                centers: {farm: {demand: {users: 1}, servers: %d}}
                """.formatted(users, think, servers)));

        assertThat(solution.method().exact()).isTrue();
        assertThat(solution.responseTime("users")).isCloseTo(queue / busy, withinPercentage(1e-7));
    }
}
