package headroom.report.compare;

import headroom.parameterize.range.GapSteps;
import headroom.solve.Solution;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Why a projection missed: the measured value less the projected one, in four parts that add up to it.
 *
 * @param load from populations, think times, rates and mixes that were not what the scenario said
 * @param steal from steal that was not the baseline's
 * @param demands from demands that changed
 * @param model what remains with all of those put right, which is the model's own fault
 */
public record Gap(double load, double steal, double demands, double model) {
    static Optional<Gap> of(Measure measure, String subject, double projected, double measured, GapSteps steps) {
        ToDoubleFunction<Solution> value = step -> Range.scaled(
                measure.leader().in(step, subject), measure.leader().in(steps.projected(), subject), projected);
        double load = value.applyAsDouble(steps.load());
        double steal = value.applyAsDouble(steps.steal());
        double demands = value.applyAsDouble(steps.demands());
        return Optional.of(new Gap(load - projected, steal - load, demands - steal, measured - demands))
                .filter(gap -> Double.isFinite(projected + load + steal + demands));
    }

    /** The largest part, as the cause of a miss. */
    public String cause() {
        double machine = Math.abs(steal + demands);
        if (Math.abs(model) >= Math.max(machine, Math.abs(load))) {
            return "the model's own error";
        }
        if (Math.abs(load) > machine) {
            return "that the load was not what the scenario said";
        }
        return "that the machine changed: its " + (Math.abs(steal) > Math.abs(demands) ? "steal" : "demands") + " did";
    }
}
