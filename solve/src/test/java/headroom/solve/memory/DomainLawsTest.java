package headroom.solve.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.Solvers;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;

/** What holds for every solution of every model with domains. */
class DomainLawsTest {
    private static final Offset<Double> CLOSE = within(2e-3);

    @Property(seed = "1", tries = 50)
    void theAccuratePathKeepsTheLaws(@ForAll long seed) {
        Model model = RandomDomains.any(seed);
        keepsTheLaws(
                model, Solvers.of(SolveOptions.defaults().withSeconds(0.03)).solve(model), true);
    }

    @Property(seed = "2", tries = 200)
    void theCheapPathKeepsTheLaws(@ForAll long seed) {
        Model model = RandomDomains.any(seed);
        keepsTheLaws(
                model, Solvers.of(SolveOptions.defaults().withSeconds(0.005)).solve(model), true);
    }

    /** They solve each class by itself, so the classes together may hold more than the limit. */
    @Property(seed = "3", tries = 60)
    void thePublishedMethodsKeepTheLawsOfEachClass(@ForAll long seed, @ForAll boolean book, @ForAll boolean ranked) {
        Model model = RandomDomains.shared(seed, ranked);
        keepsTheLaws(model, Solvers.named(book ? "book" : "paper").solve(model), false);
    }

    @Property(seed = "4", tries = 40)
    void aLimitAtThePopulationChangesNothing(@ForAll long seed, @ForAll boolean ranked) {
        Model model = RandomDomains.shared(seed, ranked);
        double population = model.classes().stream()
                .mapToDouble(customers -> ((Intensity.Closed) customers.intensity()).population())
                .sum();
        Solution unlimited = Solvers.named("exact").solve(model.withDomains(List.of()));

        for (String method : List.of("auto", "balance")) {
            Solution limited = Solvers.named(method).solve(model.withLimit("pool", (int) population));

            hasTheSameClassResults(limited, unlimited, 1e-6);
            assertThat(limited.domain("pool").admissionWait()).isZero();
        }
    }

    @Property(seed = "5", tries = 20)
    void theOrderOfClassesAndCentersDoesNotMatter(@ForAll long seed, @ForAll boolean ranked, @ForAll boolean cheap) {
        Model model = RandomDomains.shared(seed, ranked);
        var classes = new ArrayList<>(model.classes());
        var centers = new ArrayList<>(model.centers());
        Collections.reverse(classes);
        Collections.reverse(centers);
        Solver solver = Solvers.named(cheap ? "aggregate" : "balance");

        hasTheSameClassResults(
                solver.solve(model.withClasses(classes).withCenters(centers)), solver.solve(model), 0.01);
    }

    private static void hasTheSameClassResults(Solution actual, Solution expected, double percent) {
        expected.classes().forEach((name, result) -> {
            assertThat(actual.throughput(name)).isCloseTo(result.throughput(), withinPercentage(percent));
            assertThat(actual.responseTime(name)).isCloseTo(result.response(), withinPercentage(percent));
        });
    }

    private static void keepsTheLaws(Model model, Solution solution, boolean keepsLimits) {
        for (CustomerClass customers : model.classes()) {
            keepsLittlesLaw(model, customers, solution);
        }
        for (Center center : model.centers()) {
            double busy = center.background();
            if (center.service() instanceof Service.Queueing queueing) {
                for (var demand : center.demands().entrySet()) {
                    busy += solution.throughput(demand.getKey()) * demand.getValue() / queueing.servers();
                }
            }
            assertThat(solution.utilization(center.name()))
                    .isCloseTo(busy, CLOSE)
                    .isLessThan(1 - center.steal() + 1e-9);
        }
        for (Domain domain : keepsLimits ? model.domains() : List.<Domain>of()) {
            Solution.DomainResult result = solution.domain(domain.name());
            List<Double> chances = result.distribution();
            assertThat(result.mpl()).isLessThan(domain.limit() * (1 + 1e-3));
            assertThat(domain.classes().stream()
                            .mapToDouble(name -> result.classes().get(name).mpl())
                            .sum())
                    .isCloseTo(result.mpl(), CLOSE);
            assertThat(chances).hasSize(domain.limit() + 1);
            assertThat(chances.stream().mapToDouble(Double::doubleValue).sum()).isCloseTo(1, CLOSE);
            assertThat(IntStream.range(0, chances.size())
                            .mapToDouble(n -> n * chances.get(n))
                            .sum())
                    .isCloseTo(result.mpl(), within(0.02));
        }
    }

    private static void keepsLittlesLaw(Model model, CustomerClass customers, Solution solution) {
        String name = customers.name();
        double queue = 0;
        double residence = 0;
        for (var center : solution.centers().values()) {
            queue += center.classes().get(name).queue();
            residence += center.classes().get(name).residence();
        }
        double wait = model.domains().stream()
                .filter(domain -> domain.classes().contains(name))
                .mapToDouble(domain ->
                        solution.domain(domain.name()).classes().get(name).admissionWait())
                .sum();
        double response = solution.responseTime(name);
        assertThat(List.of(solution.throughput(name), response, queue, wait)).allMatch(value -> value >= 0);
        if (Double.isFinite(response) && solution.confidence().isEmpty()) {
            assertThat(residence + wait).isCloseTo(response, withinPercentage(1e-6));
            assertThat(solution.throughput(name) * residence).isCloseTo(queue, CLOSE);
            if (customers.intensity() instanceof Intensity.Closed closed
                    && model.periods().isEmpty()) {
                assertThat(solution.throughput(name) * (response + closed.thinkTime()))
                        .isCloseTo(closed.population(), CLOSE);
            }
        }
    }
}
