package headroom.solve.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.solve.Models;
import headroom.solve.Solution;
import headroom.solve.Solvers;
import headroom.solve.model.Center;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Submodel;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GlobalBalanceTest {
    private static final Model PLAIN = Models.parse("""
            classes: {a: {population: 4, think: 1}, b: {population: 3}}
            centers: {cpu: {demand: {a: 0.1, b: 0.2}}, d1: {demand: {a: 0.1}}, d2: {demand: {a: 0.2, b: 0.1}}}
            """);

    /** The centers in one submodel, or in two of which one is inside the other. */
    @Property(seed = "1", tries = 100)
    void submodelsAsFlowEquivalentCentersGiveTheFlatSolution(@ForAll long seed) {
        Model flat = Models.separable(seed);
        List<String> names = flat.centers().stream().map(Center::name).toList();
        var outer = new ArrayList<>(List.of("inner"));
        outer.addAll(names.subList(1, Math.max(1, names.size() - 1)));
        Model model =
                flat.withSubmodels(List.of(new Submodel("outer", outer), new Submodel("inner", names.subList(0, 1))));
        if (flat.classes().stream()
                        .filter(customers -> customers.intensity() instanceof Intensity.Open)
                        .count()
                > 1) {
            model = model.withSubmodels(List.of(new Submodel("all", names)));
        }

        assertSame(Solvers.named("balance").solve(model), Solvers.named("exact").solve(flat));
        assertSame(Solvers.automatic().solve(model), Solvers.named("exact").solve(flat));
    }

    @Test
    void aSmallSeparableModelIsSolvedExactlyCenterByCenter() {
        Solution solution = Solvers.named("balance").solve(PLAIN);

        assertSame(solution, Solvers.named("exact").solve(PLAIN));
        assertThat(solution.method().exact()).isTrue();
        // Four customers in four places, and three in two.
        assertThat(solution.method().detail()).startsWith(35 * 4 + " states");
    }

    @Test
    void aSubmodelTakesFewerStates() {
        Model model = PLAIN.withSubmodels(List.of(new Submodel("disks", List.of("d1", "d2"))));

        assertThat(Solvers.named("balance").solve(model).method().detail()).startsWith(15 * 4 + " states");
    }

    @Test
    void submodelsThatAreNoTreeAreRefused() {
        var first = new Submodel("x", List.of("d1", "y"));

        assertThatThrownBy(() -> PLAIN.withSubmodels(List.of(first, new Submodel("y", List.of("x")))))
                .hasMessageContaining("inside itself");
        assertThatThrownBy(() -> PLAIN.withSubmodels(List.of(first, new Submodel("y", List.of("d1")))))
                .hasMessageContaining("is in both");
    }

    private static void assertSame(Solution actual, Solution expected) {
        var close = within(actual.method().exact() ? 1e-8 : 2e-3);
        expected.classes().forEach((name, result) -> {
            assertThat(actual.throughput(name)).isCloseTo(result.throughput(), close);
            assertThat(actual.responseTime(name)).isCloseTo(result.response(), close);
        });
        expected.centers().forEach((name, result) -> {
            assertThat(actual.utilization(name)).isCloseTo(result.utilization(), close);
            assertThat(actual.queue(name)).isCloseTo(result.queue(), close);
        });
    }
}
