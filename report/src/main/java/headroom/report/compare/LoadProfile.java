package headroom.report.compare;

import headroom.parameterize.range.Ensemble;
import headroom.solve.Solution;
import headroom.solve.Warning;
import headroom.solve.bounds.Bounds;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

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

    public record Step(double load, Evaluation system, Bounds bounds) {}

    /** By measure and class, the ends of its range as factors on the model's value. */
    public record Anchor(double load, Map<Measure, Map<String, Range>> factors) {
        public static Anchor of(Step step, Ensemble ensemble) {
            Solution solution = step.system().solution();
            Map<Measure, Map<String, Range>> factors = new HashMap<>();
            for (Measure measure : Measure.values()) {
                Map<String, Range> byClass = new HashMap<>();
                for (String name :
                        measure.of == Measure.Subject.CLASS ? measure.subjects(solution) : List.<String>of()) {
                    double value = step.system().value(measure, name).orElse(0);
                    if (value > 0 && Double.isFinite(value)) {
                        Range range = Range.around(value, measure, name, solution, ensemble);
                        byClass.put(name, new Range(range.low() / value, range.high() / value, range.measured()));
                    }
                }
                factors.put(measure, byClass);
            }
            return new Anchor(step.load(), factors);
        }

        private Optional<Range> factor(Measure measure, String name) {
            return Optional.ofNullable(factors.getOrDefault(measure, Map.of()).get(name));
        }
    }

    public Step today() {
        return steps.stream().filter(step -> step.load() == 1).findFirst().orElseThrow();
    }

    /**
     * The range of a class's measure. Between two anchors the reciprocals of the factors are
     * interpolated, since a response time that runs away has a reciprocal that falls smoothly to zero.
     */
    public Optional<Range> range(Step step, Measure measure, String name) {
        Optional<Anchor> below =
                anchors.stream().filter(one -> one.load() <= step.load()).reduce((earlier, later) -> later);
        Optional<Anchor> above =
                anchors.stream().filter(one -> one.load() >= step.load()).findFirst();
        Optional<Range> from = below.flatMap(one -> one.factor(measure, name));
        Optional<Range> to = above.flatMap(one -> one.factor(measure, name));
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        double apart = above.orElseThrow().load() - below.orElseThrow().load();
        double share = apart > 0 ? (step.load() - below.orElseThrow().load()) / apart : 0.5;
        double value = step.system().value(measure, name).orElse(Double.NaN);
        ToDoubleFunction<ToDoubleFunction<Range>> end = which ->
                value / ((1 - share) / which.applyAsDouble(from.get()) + share / which.applyAsDouble(to.get()));
        return Optional.of(new Range(
                end.applyAsDouble(Range::low),
                end.applyAsDouble(Range::high),
                from.get().measured()));
    }
}
