package headroom.parameterize.change.workload;

import headroom.parameterize.Figures;
import headroom.parameterize.Laws;
import headroom.parameterize.change.Bracketed;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.WorkloadChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Forecasts that are stated as throughputs. Each closed class gets the population that yields its own, all at once since
 * they compete (section 13.2.1).
 *
 * @param strict whether a target out of reach is an error; in a draw it is an outcome, with very many customers
 */
public record ThroughputTargets(List<Target> targets, boolean strict) implements WorkloadChange {
    public record Target(Mention name, double throughput) {
        public Target {
            if (!(throughput > 0)) {
                throw name.error("a target throughput must be more than 0. To stop a class, set its `load` to 0.");
            }
        }
    }

    public ThroughputTargets {
        targets = List.copyOf(targets);
    }

    public ThroughputTargets(Mention name, double throughput) {
        this(List.of(new Target(name, throughput)), true);
    }

    /**
     * The changes in the order to apply them. A forecast is for the system as the whole scenario leaves it, so targets wait
     * until the end, or until a change builds on the population that they give.
     */
    public static List<Change> deferred(List<Change> changes) {
        if (Bracketed.likely(changes).stream().noneMatch(ThroughputTargets.class::isInstance)) {
            return changes;
        }
        List<Change> ordered = new ArrayList<>();
        ThroughputTargets waiting = new ThroughputTargets(List.of(), true);
        for (Change change : changes.stream().flatMap(ThroughputTargets::opened).toList()) {
            if (change instanceof ThroughputTargets more) {
                waiting = waiting.and(more);
                continue;
            }
            if (change instanceof WorkloadChange next && waiting.isNeededBy(next)) {
                ordered.add(waiting);
                waiting = new ThroughputTargets(List.of(), true);
            }
            ordered.add(change);
        }
        if (!waiting.targets.isEmpty()) {
            ordered.add(waiting);
        }
        return ordered;
    }

    /** Whether the changes leave the class at a target, which makes its throughput an input of the model. */
    public static boolean hold(List<Change> changes, CustomerClass one) {
        List<Change> ordered = deferred(changes);
        return !ordered.isEmpty()
                && ordered.get(ordered.size() - 1) instanceof ThroughputTargets last
                && last.setsLoadOf(one);
    }

    /** A pair's likely changes, and then its words alone. */
    private static Stream<Change> opened(Change change) {
        return change instanceof Bracketed pairs
                ? Stream.concat(
                        pairs.likely().stream(),
                        Stream.of(new Bracketed(pairs.where(), List.of(), pairs.ends(), pairs.doubt())))
                : Stream.of(change);
    }

    private boolean isNeededBy(WorkloadChange next) {
        return targets.stream()
                .anyMatch(target ->
                        next.needsLoadOf(new CustomerClass(target.name().text(), new Intensity.Closed(1, 0))));
    }

    private ThroughputTargets and(ThroughputTargets later) {
        return new ThroughputTargets(
                Stream.concat(targets.stream(), later.targets.stream()).toList(), later.strict);
    }

    @Override
    public Change drawn(DoubleSupplier normal) {
        return new ThroughputTargets(targets, false);
    }

    @Override
    public boolean setsLoadOf(CustomerClass one) {
        return targets.stream().anyMatch(target -> Classes.means(target.name(), one));
    }

    @Override
    public Draft applyTo(Draft start) {
        Draft draft = start;
        Map<CustomerClass, Target> closed = new LinkedHashMap<>();
        for (Target target : targets) {
            List<CustomerClass> reached = Classes.reached(target.name(), draft.model());
            if (reached.size() > 1) {
                throw target.name()
                        .error("a target throughput is for one class. Name it, as in "
                                + reached.get(0).name() + ".throughput=30/h.");
            }
            if (reached.get(0).intensity() instanceof Intensity.Open) {
                draft = new LoadChange(target.name(), LoadChange.Aspect.RATE, target.throughput()).applyTo(draft);
            } else {
                closed.put(reached.get(0), target);
            }
        }
        return closed.isEmpty() ? draft : met(draft, List.copyOf(closed.keySet()), List.copyOf(closed.values()));
    }

    private Draft met(Draft draft, List<CustomerClass> classes, List<Target> aims) {
        Function<List<Double>, Draft> populated = populations -> {
            Model model = draft.model();
            for (int c = 0; c < classes.size(); c++) {
                var now = new Intensity.Closed(
                        populations.get(c), closed(classes.get(c)).thinkTime());
                Model before = model;
                CustomerClass one = classes.get(c);
                model = Classes.checked(aims.get(c).name(), () -> Classes.withIntensity(before, one, now));
            }
            return draft.withModel(model);
        };
        ThroughputSearch found = ThroughputSearch.of(
                classes.stream().map(CustomerClass::name).toList(),
                aims.stream().map(Target::throughput).toList(),
                IntStream.range(0, classes.size())
                        .mapToObj(c -> fewest(classes.get(c), aims.get(c).throughput(), draft.model()))
                        .toList(),
                strict,
                populated);
        List<String> words = new ArrayList<>();
        for (int c = 0; c < classes.size(); c++) {
            CustomerClass one = classes.get(c);
            double aim = aims.get(c).throughput();
            words.add(
                    found.met()
                            ? one.name() + " from " + Figures.count(closed(one).population()) + " to "
                                    + Figures.count(found.values().get(c))
                                    + (closed(one).thinkTime() > 0 ? " users" : " jobs") + ", to complete "
                                    + Figures.rate(aim)
                            : Figures.rate(found.throughputs().get(c), aim) + " of " + one.name()
                                    + ", where the target is " + Figures.rate(aim));
        }
        if (strict && !found.met()) {
            throw aims.get(0)
                    .name()
                    .error("no population gives this throughput. The system levels off at about " + Figures.list(words)
                            + ". Lower the target, or relieve the bottleneck.");
        }
        return draft.with(populated.apply(found.values()).model(), Figures.list(words));
    }

    /** Little's law with no queueing, which is the least that can do. */
    static double fewest(CustomerClass one, double throughput, Model model) {
        double cycle = closed(one).thinkTime();
        for (Center center : model.centers()) {
            cycle += DemandChange.mean(one, center);
        }
        return Laws.population(throughput, cycle);
    }

    private static Intensity.Closed closed(CustomerClass one) {
        return (Intensity.Closed) one.intensity();
    }
}
