package headroom.parameterize.demand;

import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Periods;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Takes each center's demands from the best evidence that the exports hold for it. */
public final class Demands {
    private Demands() {}

    public static CenterDemands at(MeasuredCenter center, MeasuredSystem system, Periods periods, Setup setup) {
        List<Work> kinds = system.kinds().stream().filter(center::serves).toList();
        boolean allInBase = kinds.stream().allMatch(kind -> kind.throughput(periods.base()) > 0);
        Window window = allInBase ? periods.base() : periods.used();
        String used = system.measurements().describe(periods.used().extent());
        return new Accounting(system, center, window)
                .demands(setup.overhead())
                .or(() -> Regression.demands(center, kinds, periods.used(), used))
                .orElseGet(() -> byLaw(center, kinds, window, system));
    }

    /** With several kinds the law gives only their mean demand, and response times are the best guide to the split. */
    private static CenterDemands byLaw(MeasuredCenter center, List<Work> kinds, Window window, MeasuredSystem system) {
        boolean timed = kinds.stream().allMatch(kind -> kind.response(window).orElse(0) > 0);
        ToDoubleFunction<Work> weight =
                kind -> kind.throughput(window) * (timed ? kind.response(window).orElse(0) : 1);
        String split = timed ? "in proportion to response times" : "equally";
        List<Warning> warnings = new ArrayList<>();
        if (kinds.size() > 1 && center.utilization(window).orElse(0) >= MeasuredCenter.IDLE) {
            warnings.add(new Warning(
                    "undetermined-demand",
                    "The mix varied too little to tell the classes' demands at "
                            + center.name() + " apart, so they are split " + split + ". Measure each class alone, or in"
                            + " another mix, before you change the mix."));
        }
        return new CenterDemands(
                CenterDemands.inProportion(center.busy(window).orElseThrow(), kinds, weight, window),
                0,
                "service demand law" + (kinds.size() > 1 ? ", split " + split : "") + ", "
                        + system.measurements().describe(window.extent()),
                warnings);
    }
}
