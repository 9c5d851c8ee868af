package headroom.solve.simulation;

import headroom.solve.SolveOptions;
import headroom.solve.simulation.Step.Leg;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a hybrid simulation costs: its events, and one analytic solution for each vector of residents that occurs. */
final class HybridCost {
    /** A class's completions for a precision of one: the square of 1.96 standard deviations of about twice the mean. */
    private static final double COMPLETIONS = 16;

    /** However many vectors there are, each may take this long, which keeps small ones exact. */
    private static final double LEAST_SOLUTION_SECONDS = 1e-3;

    private final Plan plan;
    private final SolveOptions options;
    private final double vectors;
    private final double solutionSeconds;

    /** Something that bounds the residents of several legs together: a domain, or a class's own customers. */
    private record Bound(String name, boolean isDomain, double most) {}

    HybridCost(Plan plan, SolveOptions options) {
        this.plan = plan;
        this.options = options;
        Experiment.checkSize(plan, HybridCost::events);
        Map<Bound, List<Leg>> groups = plan.legs.stream()
                .filter(leg -> plan.isSent(plan.kinds.get(leg.kind())))
                .collect(Collectors.groupingBy(this::tightestBound, LinkedHashMap::new, Collectors.toList()));
        var typical = new ArrayList<>(Collections.nCopies(plan.legs.size(), 0));
        double count = 1;
        for (var group : groups.entrySet()) {
            double most = group.getKey().most();
            List<Leg> legs = group.getValue();
            for (int i = 0; i < legs.size(); i++) {
                count *= (most + i + 1) / (i + 1);
                typical.set(legs.get(i).index(), (int) Math.ceil(most / (legs.size() + 1)));
            }
        }
        vectors = count;
        solutionSeconds = new ResidentRates(plan, optionsForOneSolution()).seconds(typical);
    }

    SolveOptions optionsForOneSolution() {
        return options.withMethod("auto").withSeconds(Math.max(LEAST_SOLUTION_SECONDS, options.seconds() / vectors));
    }

    /** Of the shortest run that gives any interval. */
    double leastSeconds() {
        return seconds(0);
    }

    double secondsToPrecision() {
        return seconds(COMPLETIONS / (options.precision() * options.precision()));
    }

    private double seconds(double completions) {
        double simulated = plan.classes()
                .filter(owner -> plan.roughRate(owner) > 0)
                .mapToDouble(
                        owner -> (completions + 2 * Experiment.leastCompletions(plan, owner)) / plan.roughRate(owner))
                .max()
                .orElse(0);
        double events = plan.classes()
                .mapToDouble(owner -> simulated * plan.roughRate(owner) * plan.mean(owner, HybridCost::events))
                .sum();
        return events * Effort.EVENT_SECONDS + Math.min(events, vectors) * solutionSeconds;
    }

    private static double events(Kind kind) {
        return 1 + (double) kind.legs().count();
    }

    private Bound tightestBound(Leg leg) {
        Kind kind = plan.kinds.get(leg.kind());
        double customers = Math.ceil(plan.customers(kind.owner()) / plan.strata.size());
        // Nothing bounds an open class, but it seldom has ten times the requests that it would have with no waiting.
        double most = plan.arrivalRate(kind.owner()) > 0 ? 10 * (customers + 1) : customers;
        var own = new Bound(plan.model.classes().get(kind.owner()).name(), false, most);
        List<Step> before = kind.steps().subList(0, kind.steps().indexOf(leg));
        Stream<Bound> held = IntStream.range(0, plan.model.domains().size())
                .filter(d -> before.contains(new Step.Enter(d)) && !before.contains(new Step.Leave(d)))
                .mapToObj(plan.model.domains()::get)
                .map(domain -> new Bound(domain.name(), true, domain.places()));
        return held.reduce(own, (one, other) -> other.most() < one.most() ? other : one);
    }
}
