package headroom.solve.priority;

import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solver;
import headroom.solve.model.Center;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.model.Preference;
import headroom.solve.model.Preference.Bias;
import headroom.solve.model.Preference.Priority;
import headroom.solve.model.Submodel;
import headroom.solve.reduction.Iteration;
import headroom.solve.reduction.Reduction;
import headroom.solve.reduction.Results;
import headroom.solve.reduction.Starts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Replaces each center that favours some classes by its {@link Shadows}, whose demands depend on the solution, until the
 * two agree (Lazowska et al. 1984, Algorithm 11.1).
 */
public record PriorityReduction(Solver inner, Starts starts) implements Solver {
    /** Queues are estimated as log(1 + queue) over this, so that even an endless one is a fraction. */
    private static final double LOG_OF_LONGEST_QUEUE = 16;

    @Override
    public Solution solve(Model model) {
        return solve(model, Map.of());
    }

    /** Takes, by class, the share of its visits that go first at the centers where it has a goal. */
    Solution solve(Model given, Map<String, Double> raised) {
        if (!applies(given)) {
            return inner.solve(given);
        }
        Model model = given.withCenters(given.centers().stream()
                .map(center -> favoursAny(center, given) || raisesAny(center, raised)
                        ? center
                        : center.withPreference(Preference.NONE))
                .toList());
        var taken = new HashSet<String>();
        model.centers().forEach(center -> taken.add(center.name()));
        model.submodels().forEach(submodel -> taken.add(submodel.name()));
        var shadows = new LinkedHashMap<String, Shadows>();
        model.centers().stream()
                .filter(center -> !(center.preference() instanceof Preference.None))
                .forEach(center -> shadows.put(center.name(), new Shadows(center, model, raised, taken)));
        if (shadows.isEmpty()) {
            return inner.solve(model);
        }
        boolean ranked = shadows.values().stream().anyMatch(one -> one.center().preference() instanceof Priority);
        String detail =
                shadows.values().stream().map(one -> words(one.center())).collect(Collectors.joining("; "));
        double[] start = estimates(shadows.values().stream().flatMap(one -> one.visitors().stream()));
        Solution solved = Iteration.ofFractions(ranked ? Reduction.PRIORITY : Reduction.PROCESSOR_SHARES)
                .settle(detail, starts.last(start.length).orElse(start), estimates -> {
                    starts.keep(estimates);
                    Solution round = inner.solve(separable(model, shadows, estimates));
                    return new Iteration.Round(
                            round, estimates(shadows.values().stream().flatMap(one -> one.loads(round).stream())));
                });
        var centers = new LinkedHashMap<String, CenterResult>();
        for (Center center : model.centers()) {
            Shadows its = shadows.get(center.name());
            centers.put(center.name(), its == null ? Results.center(solved, center.name()) : its.result(solved));
        }
        return new Overload(model, List.copyOf(shadows.values()), solved).reported(centers);
    }

    /** Whether any center has a priority or weights. */
    public static boolean applies(Model model) {
        return model.centers().stream().anyMatch(center -> !(center.preference() instanceof Preference.None));
    }

    /** Not if all its visitors are alike, or if background load leaves none of them anything. */
    private static boolean favoursAny(Center center, Model model) {
        long standings = model.classes().stream()
                .filter(customers -> center.demand(customers.name()) > 0)
                .mapToDouble(customers -> center.preference() instanceof Priority priority
                        ? priority.rank(customers.name())
                        : center.preference() instanceof Bias bias ? bias.weight(customers.name()) : 0)
                .distinct()
                .count();
        return standings > 1 && center.background() < 1;
    }

    private static boolean raisesAny(Center center, Map<String, Double> raised) {
        return center.background() < 1 && raised.keySet().stream().anyMatch(name -> Shadows.hasGoal(center, name));
    }

    private static String words(Center center) {
        String method = center.preference() instanceof Priority priority
                ? switch (priority.approximation()) {
                    case AUTO -> "as shadow centers, with the wait for work already there";
                    case SHADOW -> "as shadow centers";
                    case COMPLETION_TIME -> "by completion times";
                }
                : "with demands that allow for its weights";
        return Names.quoted(center.name()) + " " + method;
    }

    private static double[] estimates(Stream<Visitor> visitors) {
        return visitors.flatMapToDouble(
                        one -> DoubleStream.of(one.utilization(), Math.log1p(one.queue()) / LOG_OF_LONGEST_QUEUE))
                .toArray();
    }

    private static Model separable(Model model, Map<String, Shadows> shadows, double[] estimates) {
        var centers = new ArrayList<Center>();
        int next = 0;
        for (Center center : model.centers()) {
            Shadows its = shadows.get(center.name());
            if (its == null) {
                centers.add(center);
                continue;
            }
            var loaded = new ArrayList<Visitor>();
            for (Visitor one : its.visitors()) {
                loaded.add(one.withLoad(estimates[next], Math.expm1(estimates[next + 1] * LOG_OF_LONGEST_QUEUE)));
                next += 2;
            }
            centers.addAll(its.centers(loaded));
        }
        List<Domain> domains = model.domains().stream()
                .map(one -> new Domain(
                        one.name(), one.classes(), one.limit(), one.priority(), renamed(one.centers(), shadows)))
                .toList();
        List<Submodel> submodels = model.submodels().stream()
                .map(one -> one.withMembers(renamed(one.members(), shadows)))
                .toList();
        return new Model(model.classes(), centers, model.periods(), domains, submodels, model.spans());
    }

    private static List<String> renamed(List<String> centers, Map<String, Shadows> shadows) {
        return centers.stream()
                .flatMap(name -> shadows.containsKey(name) ? shadows.get(name).names().stream() : Stream.of(name))
                .toList();
    }
}
