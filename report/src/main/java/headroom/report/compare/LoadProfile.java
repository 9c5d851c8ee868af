package headroom.report.compare;

import headroom.parameterize.range.Ensemble;
import headroom.solve.Solution;
import headroom.solve.Warning;
import headroom.solve.bounds.Bounds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/**
 * A model from light load to past its capacity. A load is a factor on every population and arrival rate.
 *
 * @param steps in rising order; the one at a load of 1 holds the report's own solution
 * @param anchors the 90% ranges at some of the steps, in rising order; none where nothing is in doubt
 * @param measured empty unless the model is that of the measured system
 * @param warnings about the capacity
 */
public record LoadProfile(
        Capacity capacity, List<Step> steps, List<Anchor> anchors, List<Interval> measured, List<Warning> warnings) {
    public LoadProfile {
        steps = List.copyOf(steps);
        anchors = List.copyOf(anchors);
        measured = List.copyOf(measured);
        warnings = List.copyOf(warnings);
    }

    public record Step(double load, Evaluation system, Bounds bounds) {
        /** Not a number where the system has no such figure. */
        public double value(Measure measure, String subject) {
            return system.value(measure, subject).orElse(Double.NaN);
        }
    }

    /** By measure and class, the range at one step. */
    public record Anchor(Step step, Map<Measure, Map<String, Range>> ranges) {
        public static Anchor of(Step step, Ensemble ensemble) {
            Solution solution = step.system().solution();
            Map<Measure, Map<String, Range>> ranges = new HashMap<>();
            for (Measure measure : Measure.values()) {
                Map<String, Range> byClass = new HashMap<>();
                for (String name : solution.classes().keySet()) {
                    double value = measure.of == Measure.Subject.CLASS ? step.value(measure, name) : 0;
                    if (value > 0 && Double.isFinite(value)) {
                        byClass.put(name, Range.around(value, measure, name, solution, ensemble));
                    }
                }
                ranges.put(measure, byClass);
            }
            return new Anchor(step, ranges);
        }

        private Optional<Range> range(Measure measure, String name) {
            return Optional.ofNullable(ranges.getOrDefault(measure, Map.of()).get(name));
        }
    }

    public Step today() {
        return steps.stream().filter(step -> step.load() == 1).findFirst().orElseThrow();
    }

    /** Whether arrivals cease to fit at some step, so that response times grow without end on the way there. */
    public boolean runsAway() {
        return steps.stream().anyMatch(step -> step.system().saturated());
    }

    /**
     * The range of a class's measure. Between two anchors, each end keeps its interpolated ratio to the model. A time
     * that runs away is interpolated by the difference of the reciprocals, which is exact for an M/M/1 queue.
     */
    public Optional<Range> range(Step step, Measure measure, String name) {
        List<Anchor> known = anchors.stream()
                .filter(one -> one.range(measure, name).isPresent())
                .toList();
        Optional<Anchor> below =
                known.stream().filter(one -> one.step().load() <= step.load()).reduce((earlier, later) -> later);
        Optional<Anchor> above =
                known.stream().filter(one -> one.step().load() >= step.load()).findFirst();
        if (below.isEmpty() || above.isEmpty()) {
            return Optional.empty();
        }
        Step from = below.get().step();
        Step to = above.get().step();
        Range first = below.get().range(measure, name).orElseThrow();
        Range last = above.get().range(measure, name).orElseThrow();
        if (from.load() == to.load()) {
            return Optional.of(first);
        }
        double share = (step.load() - from.load()) / (to.load() - from.load());
        double value = step.value(measure, name);
        double before = from.value(measure, name);
        double after = to.value(measure, name);
        DoubleBinaryOperator between = measure.isResponseTime() && runsAway()
                ? (a, b) ->
                        1 / Math.max(0, 1 / value + (1 - share) * (1 / a - 1 / before) + share * (1 / b - 1 / after))
                : (a, b) -> value * ((1 - share) * a / before + share * b / after);
        return Optional.of(new Range(
                between.applyAsDouble(first.low(), last.low()),
                between.applyAsDouble(first.high(), last.high()),
                first.measured()));
    }
}
