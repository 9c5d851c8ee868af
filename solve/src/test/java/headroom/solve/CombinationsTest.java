package headroom.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import headroom.solve.reduction.Results;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The subsystem techniques keep the operational laws when they are nested in one another. */
class CombinationsTest {
    @Property(seed = "8", tries = 60, shrinking = ShrinkingMode.OFF)
    void techniquesCombine(@ForAll long seed) {
        Model model = Models.parse(CombinedModels.yaml(seed));

        keepsTheLaws(model, Solvers.of(SolveOptions.defaults().withSeconds(0)).solve(model));
    }

    static void keepsTheLaws(Model model, Solution solution) {
        assertThat(solution.toString()).doesNotContain("NaN");
        model.classes().forEach(customers -> keepsLittlesLaw(customers, solution));
        model.centers().forEach(center -> keepsTheUtilizationLaw(model, center, solution));
        for (Domain domain : model.domains()) {
            assertThat(solution.domain(domain.name()).mpl()).as("MPL").isBetween(0.0, domain.limit() + 1e-6);
        }
        if (methods(solution.method()).anyMatch(method -> method.detail().contains("not settled"))) {
            assertThat(solution.warnings()).extracting(Warning::code).contains("not-converged");
        }
        if (solution.classes().values().stream().anyMatch(one -> Double.isInfinite(one.response()))) {
            assertThat(solution.warnings()).as("warnings of an endless wait").isNotEmpty();
        }
    }

    private static void keepsLittlesLaw(CustomerClass customers, Solution solution) {
        String name = customers.name();
        double throughput = solution.throughput(name);
        double response = solution.responseTime(name);
        if (Double.isInfinite(response)) {
            return;
        }
        double parts = 0;
        for (var center : solution.centers().values()) {
            Solution.Share share = Results.share(center, name);
            assertThat(share.residence()).as("residence").isNotNegative();
            assertNear("queue", share.queue(), throughput * share.residence());
            parts += share.residence();
        }
        for (var domain : solution.domains().values()) {
            parts += Results.admission(domain, name).admissionWait();
        }
        assertNear("response time", response, parts);
        if (customers.intensity() instanceof Intensity.Closed closed) {
            assertNear("population", throughput * (response + closed.thinkTime()), closed.population());
        } else if (customers.intensity() instanceof Intensity.Open open) {
            assertNear("arrival rate", throughput, open.arrivalRate());
        }
    }

    /** Contention, swapping and paging add work at the disks, where the stated demands are only a floor. */
    private static void keepsTheUtilizationLaw(Model model, Center center, Solution solution) {
        double stated = center.background();
        for (var demand : center.demands().entrySet()) {
            int servers = ((Service.Queueing) center.service()).servers();
            stated += solution.throughput(demand.getKey()) * demand.getValue() / servers;
        }
        double utilization = solution.utilization(center.name());
        assertThat(utilization).as("utilization").isBetween(stated - 1e-4, 1 - center.steal() + 1e-9);
        boolean plain = model.spans().isEmpty()
                && model.domains().stream().noneMatch(domain -> domain.memory().hasOverhead());
        if (plain || center.name().equals("cpu") || center.name().equals("line")) {
            assertNear("utilization", utilization, stated);
        }
    }

    private static void assertNear(String what, double actual, double expected) {
        assertThat(actual).as(what).isCloseTo(expected, within(1e-4 * (1 + expected)));
    }

    private static Stream<Method> methods(Method method) {
        return Stream.concat(Stream.of(method), method.parts().stream().flatMap(CombinationsTest::methods));
    }
}
