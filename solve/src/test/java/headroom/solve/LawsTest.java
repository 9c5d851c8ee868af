package headroom.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Period;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;

/** What holds for every solution of every model. */
class LawsTest {
    private static final Offset<Double> ROUNDING = within(1e-7);

    @Property(seed = "1", tries = 400)
    void exactSolutionsKeepTheLaws(@ForAll long seed) {
        keepsTheLaws(Models.any(seed), Solvers.named("exact"));
    }

    @Property(seed = "2", tries = 400)
    void approximateSolutionsKeepTheLaws(@ForAll long seed) {
        for (String method : List.of("finite-source-linearizer", "linearizer", "schweitzer")) {
            keepsTheLaws(Models.any(seed), Solvers.named(method));
        }
    }

    @Property(seed = "3", tries = 200)
    void theOrderOfClassesAndCentersDoesNotMatter(@ForAll long seed, @ForAll boolean exact) {
        Model model = Models.any(seed);
        var classes = new ArrayList<>(model.classes());
        var centers = new ArrayList<>(model.centers());
        Collections.reverse(classes);
        Collections.reverse(centers);
        Solver solver = Solvers.named(exact ? "exact" : "schweitzer");

        Solution forward = solver.solve(model);
        Solution backward = solver.solve(new Model(classes, centers, model.periods()));

        forward.classes().forEach((name, result) -> {
            assertThat(backward.throughput(name)).isCloseTo(result.throughput(), ROUNDING);
            assertThat(backward.responseTime(name)).isCloseTo(result.response(), ROUNDING);
        });
    }

    private static void keepsTheLaws(Model model, Solver solver) {
        Solution solution = solver.solve(model);
        for (Center center : model.centers()) {
            keepsTheUtilizationLaw(center, solution);
        }
        for (CustomerClass customers : model.classes()) {
            double present = keepsLittlesLaw(customers.name(), solution);
            double ofKinds = customers.kinds().stream()
                    .mapToDouble(kind -> keepsLittlesLaw(kind, solution))
                    .sum();
            assertThat(ofKinds).isCloseTo(present, ROUNDING);
            if (customers.intensity() instanceof Intensity.Closed closed) {
                double thinking = solution.throughput(customers.name()) * closed.thinkTime();
                assertThat(present + thinking).isCloseTo(meanPopulation(model, customers.name(), closed), ROUNDING);
            }
        }
    }

    /** The sum is checked apart from the reported total, which is cut off at capacity. */
    private static void keepsTheUtilizationLaw(Center center, Solution solution) {
        double expected = center.background();
        if (center.service() instanceof Service.Queueing queueing) {
            for (var demand : center.demands().entrySet()) {
                expected += solution.throughput(demand.getKey()) * demand.getValue() / queueing.servers();
            }
        }
        assertThat(expected).isLessThan(1 - center.steal() + 1e-12);
        assertThat(solution.utilization(center.name())).isCloseTo(expected, ROUNDING);
        assertThat(solution.queue(center.name())).isNotNaN().isNotNegative();
    }

    /** Returns the number present. */
    private static double keepsLittlesLaw(String name, Solution solution) {
        double present = 0;
        double response = 0;
        for (var center : solution.centers().values()) {
            Solution.Share share = center.classes().get(name);
            assertThat(List.of(share.utilization(), share.queue(), share.residence()))
                    .allMatch(value -> value >= 0);
            present += share.queue();
            response += share.residence();
        }
        assertThat(solution.responseTime(name)).isCloseTo(response, ROUNDING);
        if (Double.isFinite(response)) {
            assertThat(solution.throughput(name) * response).isCloseTo(present, ROUNDING);
        }
        return present;
    }

    private static double meanPopulation(Model model, String name, Intensity.Closed closed) {
        double seconds = 0;
        double sum = 0;
        for (Period period : model.periods()) {
            seconds += period.seconds();
            sum += period.seconds() * period.populations().getOrDefault(name, closed.population());
        }
        return seconds == 0 ? closed.population() : sum / seconds;
    }
}
