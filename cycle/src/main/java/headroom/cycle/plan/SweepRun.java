package headroom.cycle.plan;

import headroom.cycle.scenario.Variation;
import headroom.parameterize.Baseline;
import headroom.parameterize.Figures;
import headroom.parameterize.change.Attempt;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.report.compare.Evaluation;
import headroom.report.compare.Limit;
import headroom.report.compare.Margin;
import headroom.report.compare.Sweep;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.bounds.Bounds;
import headroom.solve.model.ModelException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves a model at every point of one or two ranges. */
public final class SweepRun {
    /** The points share this much time, within what a single solution gets and what a quick one needs. */
    private static final double SECONDS = 2;

    private static final double LEAST_SECONDS = 0.002;

    /** A percentile is made accurate at this many points, by about a simulation each. */
    private static final int SHARPENED = 8;

    private final Draft start;
    private final List<Change> changes;
    private final List<Variation> variations;
    private final List<Limit> limits;
    private final int count;

    public SweepRun(Draft today, List<Variation> variations, List<Limit> limits) {
        this(today, List.of(), variations, limits);
    }

    /** Each point's settings join these changes, so that a target throughput among them holds at every point. */
    public SweepRun(Draft start, List<Change> changes, List<Variation> variations, List<Limit> limits) {
        this.start = start;
        this.changes = List.copyOf(changes);
        this.variations = List.copyOf(variations);
        this.limits = List.copyOf(limits);
        double points =
                variations.stream().mapToDouble(one -> one.steps().size()).reduce(1, (a, b) -> a * b);
        if (points > Variation.MOST) {
            throw new ModelException("--vary: the ranges make " + Figures.count(points) + " points, and the most is "
                    + Figures.count(Variation.MOST) + ". Take longer steps.");
        }
        this.count = (int) points;
    }

    public Sweep run() {
        SolveOptions options = SolveOptions.defaults();
        Solver solver =
                Solvers.of(options.withSeconds(Math.max(LEAST_SECONDS, Math.min(options.seconds(), SECONDS / count))));
        Map<Integer, Evaluation> solved = new ConcurrentSkipListMap<>();
        var faults = new ConcurrentSkipListMap<Integer, ModelException>();
        IntStream.range(0, count).parallel().forEach(index -> {
            try {
                // Of several bad values the first is the one reported, so none after it needs solving.
                if (faults.lowerKey(index) == null) {
                    Attempt attempt = Attempt.of(start, changes(index));
                    if (attempt.reached()) {
                        solved.put(index, Evaluation.of(attempt.draft(), solver, limits));
                    }
                }
            } catch (ModelException fault) {
                faults.put(index, fault);
            }
        });
        if (!faults.isEmpty()) {
            throw faults.firstEntry().getValue();
        }
        if (solved.isEmpty()) {
            // With nothing to show, the target's own error says where the system levels off.
            solved.put(0, Evaluation.of(start.after(changes(0)), solver, limits));
        }
        List<Integer> places = List.copyOf(solved.keySet());
        List<Evaluation> systems = List.copyOf(solved.values());
        limits.stream()
                .filter(limit ->
                        systems.stream().allMatch(system -> system.on(limit).isEmpty()))
                .forEach(limit -> limit.subjectIn(systems.get(0).solution()));
        List<Evaluation> sharp = sharpened(systems, places);
        return new Sweep(
                variations.stream().map(Variation::setting).toList(),
                limits,
                IntStream.range(0, places.size())
                        .parallel()
                        .mapToObj(index -> new Sweep.Point(
                                values(places.get(index)),
                                sharp.get(index),
                                Bounds.of(sharp.get(index).draft().model())))
                        .toList(),
                IntStream.range(0, count)
                        .filter(index -> !solved.containsKey(index))
                        .mapToObj(this::values)
                        .toList());
    }

    private List<Change> changes(int index) {
        return Stream.concat(changes.stream(), steps(index).stream().map(Variation.Step::change))
                .toList();
    }

    private List<Sweep.Value> values(int index) {
        return steps(index).stream().map(Variation.Step::value).toList();
    }

    /** Each kind of warning once, at the first point that has it. */
    public static List<Warning> warnings(Sweep sweep, Optional<Baseline> baseline) {
        Map<String, Warning> first = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        Map<String, String> places = new HashMap<>();
        for (Sweep.Point point : sweep.points()) {
            List<Warning> found = Caveats.about(point.system(), baseline, sweep.limits());
            found.forEach(warning -> first.putIfAbsent(warning.code(), warning));
            found.stream().map(Warning::code).distinct().forEach(code -> {
                counts.merge(code, 1, Integer::sum);
                places.putIfAbsent(code, sweep.place(point));
            });
        }
        Stream<Warning> placed = first.values().stream().map(warning -> {
            int points = counts.getOrDefault(warning.code(), 1);
            return Caveats.at(
                    "At " + places.get(warning.code())
                            + (points > 1 ? ", the first of " + Figures.count(points) + " such points" : ""),
                    warning);
        });
        return Stream.concat(quickMethod(sweep).stream(), placed).toList();
    }

    private static Optional<Warning> quickMethod(Sweep sweep) {
        int approximate = (int) sweep.points().stream()
                .map(point -> point.system().solution().method())
                .filter(method -> !method.exact() && !method.name().startsWith("exact"))
                .count();
        return Optional.of(new Warning(
                        "quick-method",
                        "The points share the time, so " + Figures.count(approximate) + " of "
                                + Figures.count(sweep.points().size())
                                + " are approximate and may differ from what `solve` gives, above all where requests wait"
                                + " for a domain. Confirm the point that matters with `solve --set`."))
                .filter(any -> approximate > 0
                        && SECONDS / sweep.points().size()
                                < SolveOptions.defaults().seconds());
    }

    private List<Variation.Step> steps(int index) {
        List<Variation.Step> steps = new ArrayList<>();
        int stride = count;
        for (Variation variation : variations) {
            stride /= variation.steps().size();
            steps.add(variation.steps().get(index / stride % variation.steps().size()));
        }
        return steps;
    }

    /**
     * Each round makes the percentiles accurate at the point that is then nearest to a limit on one, since there the
     * estimate's error decides most. Every other point takes the correction of its nearest such neighbour.
     */
    private List<Evaluation> sharpened(List<Evaluation> estimated, List<Integer> places) {
        Map<Integer, List<Limit>> anchors = new TreeMap<>();
        List<Evaluation> systems = estimated;
        while (anchors.size() < SHARPENED) {
            List<Evaluation> current = systems;
            Optional<Integer> next = IntStream.range(0, places.size())
                    .filter(index -> !anchors.containsKey(index) && Double.isFinite(closeness(current.get(index))))
                    .boxed()
                    .min(Comparator.comparingDouble(index -> closeness(current.get(index))));
            if (next.isEmpty()) {
                break;
            }
            var solution = estimated.get(next.get()).solution();
            anchors.put(
                    next.get(),
                    limits.stream()
                            .map(limit -> limit.measure().isPercentile() && limit.appliesTo(solution)
                                    ? limit.sharpenedAt(solution)
                                    : limit)
                            .toList());
            systems = IntStream.range(0, places.size())
                    .mapToObj(index -> estimated
                            .get(index)
                            .against(anchors.entrySet().stream()
                                    .min(Comparator.comparingInt(
                                            anchor -> distance(places.get(anchor.getKey()), places.get(index))))
                                    .orElseThrow()
                                    .getValue()))
                    .toList();
        }
        return systems;
    }

    private static double closeness(Evaluation system) {
        return system.margins().stream()
                .filter(margin -> margin.limit().measure().isPercentile() && !system.saturated())
                .mapToDouble(Margin::share)
                .map(Math::abs)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private int distance(int one, int other) {
        int row = variations.get(variations.size() - 1).steps().size();
        return Math.abs(one / row - other / row) + Math.abs(one % row - other % row);
    }
}
