package headroom.cycle.study;

import headroom.parameterize.Baseline;
import headroom.parameterize.Figures;
import headroom.parameterize.QuickSolver;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.hardware.SpeedChange;
import headroom.parameterize.change.workload.LoadChange;
import headroom.parameterize.setup.Mention;
import headroom.report.compare.Check;
import headroom.report.compare.Tolerances;
import headroom.report.compare.Validation;
import headroom.solve.Solver;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * A request to move one parameter until the model matches the base period best (Lazowska et al. 1984, section 17.4).
 *
 * @param parameter {@code CLASS.population}, {@code CLASS.think} or {@code CENTER.speed}
 * @param target {@code SUBJECT.MEASURE}; all of validation's measures if empty
 */
public record Calibration(Mention parameter, Optional<Mention> target) {
    /** The search covers this factor either way, first in coarse steps, since the misfit may have several dips. */
    private static final double WIDEST = 20;

    private static final int STEPS = 12;

    /** Reads {@code PARAMETER} or {@code PARAMETER=TARGET}. */
    public static Calibration parse(String text, String where) {
        int equals = text.indexOf('=');
        return equals < 0
                ? new Calibration(new Mention(text.strip(), where), Optional.empty())
                : new Calibration(
                        new Mention(text.substring(0, equals).strip(), where),
                        Optional.of(new Mention(text.substring(equals + 1).strip(), where)));
    }

    public Baseline applyTo(Baseline baseline, Solver solver, Tolerances tolerances) {
        Map<String, DoubleFunction<Change>> adjustable = adjustable(baseline.model());
        DoubleFunction<Change> byFactor =
                Objects.requireNonNull(adjustable.get(parameter.resolve("adjustable parameter", adjustable.keySet())));
        BiFunction<Solver, Model, List<Check>> checks = (by, model) ->
                Validation.checks(baseline.system(), baseline.periods().base(), model, by.solve(model), tolerances);
        List<String> measured = checks.apply(QuickSolver::solve, baseline.model()).stream()
                .filter(check -> !check.input())
                .map(Calibration::name)
                .toList();
        List<String> aimed = target.map(one -> List.of(one.resolve("measure", "Measured", measured)))
                .orElse(measured);

        ToDoubleBiFunction<Solver, Double> misfit = (by, logFactor) ->
                checks
                        .apply(
                                by,
                                Draft.of(baseline)
                                        .after(List.of(byFactor.apply(Math.exp(logFactor))))
                                        .model())
                        .stream()
                        .filter(check -> aimed.contains(name(check)))
                        .mapToDouble(check -> Math.pow(
                                Math.min(10, Math.abs(Math.log(check.model() / check.measured())))
                                        / Math.max(0.01, check.tolerance()),
                                2))
                        .sum();
        double step = Math.log(WIDEST) / STEPS;
        int coarse = IntStream.rangeClosed(-STEPS, STEPS)
                .boxed()
                .min(Comparator.comparingDouble(i -> misfit.applyAsDouble(QuickSolver::solve, i * step)))
                .orElseThrow();
        if (Math.abs(coarse) == STEPS) {
            throw parameter.error("no value of " + parameter.text() + " within a factor of " + Figures.count(WIDEST)
                    + " fits best. Calibrate another parameter.");
        }
        double best = new BrentOptimizer(1e-4, 1e-4)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(logFactor -> misfit.applyAsDouble(solver, logFactor)),
                        GoalType.MINIMIZE,
                        new SearchInterval((coarse - 2) * step, (coarse + 2) * step))
                .getPoint();
        return baseline.calibrated(
                byFactor.apply(Math.exp(best)),
                "to " + target.map(Mention::text).orElse("the base period's measurements"));
    }

    private Map<String, DoubleFunction<Change>> adjustable(Model model) {
        Map<String, DoubleFunction<Change>> changes = new LinkedHashMap<>();
        for (CustomerClass one : model.classes()) {
            if (one.intensity() instanceof Intensity.Closed closed) {
                var name = new Mention(one.name(), parameter.where());
                changes.put(one.name() + ".population", factor -> new LoadChange(name, LoadChange.Aspect.LOAD, factor));
                if (closed.thinkTime() > 0) {
                    changes.put(
                            one.name() + ".think",
                            factor -> new LoadChange(name, LoadChange.Aspect.THINK, factor * closed.thinkTime()));
                }
            }
        }
        model.centers()
                .forEach(center -> changes.put(
                        center.name() + ".speed",
                        factor -> new SpeedChange(new Mention(center.name(), parameter.where()), factor)));
        return changes;
    }

    private static String name(Check check) {
        return check.subject() + "." + check.measure().word();
    }
}
