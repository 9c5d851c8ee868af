package headroom.solve.mva;

import static headroom.solve.Models.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Models;
import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.Solvers;
import headroom.solve.model.Center;
import headroom.solve.model.Model;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactMvaTest {
    private final Solver exact = Solvers.named("exact");

    /** From convolution in high precision. */
    @ParameterizedTest
    @CsvSource({"1250, 59.206058787, 1.112704098", "1400, 63.832357097, 1.932450307", "2000, 64, 11.25"})
    void manyServersAtTheKnee(int population, double throughput, double response) {
        var solution = exact.solve(parse("""
                classes: {users: {population: %d, think: 20}}
                centers: {cpu: {demand: {users: 1}, servers: 64}, disk: {demand: {users: 0.012}}}
                """.formatted(population)));

        assertThat(solution.throughput("users")).isCloseTo(throughput, within(1e-9));
        assertThat(solution.responseTime("users")).isCloseTo(response, within(1e-9));
    }

    @Property(seed = "4", tries = 150)
    void agreesWithTheProductForm(@ForAll long seed) {
        matchesProductForm(Models.separable(seed));
    }

    @Property(seed = "10", tries = 150)
    void speedsThatRiseAndFallAgreeWithTheProductForm(@ForAll long seed) {
        matchesProductForm(Plain.random(seed));
    }

    @Test
    void severalLargeCentersWithOpenWorkAgreeWithTheProductForm() {
        matchesProductForm(parse("""
                classes: {users: {population: 260, think: 2}, web: {rate: 10}}
                centers:
                  app: {demand: {users: 1, web: 0.5}, servers: 64}
                  db: {demand: {users: 0.45, web: 0.2}, servers: 32, background: 10%}
                  cache: {demand: {users: 0.13}, servers: 8}
                """));
    }

    /** The chance of an idle center is about e^-2000 here, far below the smallest double. */
    @Test
    void thousandsOfServersAgreeWithTheBirthAndDeathChain() {
        int users = 6000;
        int servers = 2000;
        double[] logWeights = new double[users + 1];
        for (int n = 1; n <= users; n++) {
            logWeights[n] = logWeights[n - 1] + Math.log((users - n + 1) / 2.0 / Math.min(n, servers));
        }
        double top = Arrays.stream(logWeights).max().orElseThrow();
        double total = Arrays.stream(logWeights).map(log -> Math.exp(log - top)).sum();
        double queue = IntStream.rangeClosed(0, users)
                .mapToDouble(n -> n * Math.exp(logWeights[n] - top) / total)
                .sum();

        var solution = exact.solve(parse("""
                classes: {users: {population: 6000, think: 2}}
                centers: {farm: {demand: {users: 1}, servers: 2000}}
                """));

        assertThat(solution.queue("farm")).isCloseTo(queue, withinPercentage(1e-8));
    }

    /** Classes that differ in name only are one class, whose answer the tests above vouch for. */
    @Test
    void threeEqualClassesAtTwoLoadDependentCentersActAsOne() {
        var three = exact.solve(parse("""
                classes: {a: {population: 50, think: 5}, b: {population: 40, think: 5}, c: {population: 60, think: 5}}
                centers: {x: {demand: {a: 0.3, b: 0.3, c: 0.3}, servers: 8}, y: {demand: {a: 0.2, b: 0.2, c: 0.2}, servers: 5}}
                """));
        var one = exact.solve(parse("""
                classes: {all: {population: 150, think: 5}}
                centers: {x: {demand: {all: 0.3}, servers: 8}, y: {demand: {all: 0.2}, servers: 5}}
                """));

        assertThat(three.responseTime("b")).isCloseTo(one.responseTime("all"), within(1e-11));
        assertThat(three.queue("y")).isCloseTo(one.queue("y"), within(1e-10));
    }

    @Test
    void anEmptyClassSeesWhatItsFirstCustomerWould() {
        String model = """
                classes: {busy: {population: 7, think: 1}, closed: {population: %d}, open: {rate: 0}}
                centers: {cpu: {demand: {busy: 1, closed: 2, open: 2}, servers: 3}, disk: {demand: {busy: 0.2}}}
                """;

        var empty = exact.solve(parse(model.formatted(0)));
        double first = exact.solve(parse(model.formatted(1))).responseTime("closed");

        assertThat(empty.throughput("closed")).isZero();
        assertThat(empty.responseTime("closed")).isCloseTo(first, within(1e-12));
        assertThat(empty.responseTime("open")).isCloseTo(first, within(1e-12));
    }

    private void matchesProductForm(Model model) {
        var expected = new ProductForm(model);
        Solution solution = exact.solve(model);

        expected.throughputs()
                .forEach((name, throughput) ->
                        assertThat(solution.throughput(name)).isCloseTo(throughput, within(1e-9)));
        for (Center center : model.centers()) {
            assertThat(solution.queue(center.name())).isCloseTo(expected.queue(center), within(1e-9));
        }
    }
}
