package headroom.parameterize.estimate;

import headroom.parameterize.demand.Accounting;
import headroom.parameterize.demand.CenterDemands;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Each center's demands by accounting where the exports have it, or else by the service demand law. */
final class StartingDemands {
    /** A split by response times may be out by this share of a demand. */
    private static final double DOUBT_OF_A_SPLIT = 0.7;

    private final Evidence evidence;
    private final Setup setup;
    private final List<Double> sizes;
    private final Map<Window, Accounting> accountings = new HashMap<>();

    StartingDemands(Evidence evidence, Setup setup) {
        this.evidence = evidence;
        this.setup = setup;
        this.sizes = IntStream.range(0, evidence.kinds.size())
                .mapToObj(evidence::size)
                .toList();
    }

    /** The demands in this window or, if it lacks a kind or the center, in all the steady time. */
    CenterDemands at(int index, Window wanted) {
        MeasuredCenter center = evidence.centers.get(index);
        List<Work> kinds = evidence.kinds.stream().filter(center::serves).toList();
        boolean whole = kinds.stream().allMatch(kind -> kind.throughput(wanted) > 0)
                && (center.busy(wanted).isPresent() || !evidence.all.measured(index));
        Window window = whole ? wanted : evidence.all.window;
        boolean lawForced = setup.estimation().estimator().equals(Optional.of(Setup.Estimator.LAW))
                && center.busy(window).isPresent();
        Accounting accounting = accountings.computeIfAbsent(
                window, w -> new Accounting(evidence.system, setup.overhead(), w, evidence.all.window));
        return (lawForced ? Optional.<CenterDemands>empty() : accounting.demands(center))
                .orElseGet(() -> byLaw(center, kinds, window));
    }

    /** With several kinds the law gives only their mean demand, and response times are the best guide to the split. */
    private CenterDemands byLaw(MeasuredCenter center, List<Work> kinds, Window window) {
        ToDoubleFunction<Work> weight = kind -> kind.throughput(window) * sizes.get(evidence.kinds.indexOf(kind));
        String split = evidence.all.meanResponse() > 0 ? ", split by response times" : ", split equally";
        return new CenterDemands(
                CenterDemands.inProportion(center.busy(window).orElse(0), kinds, weight, window),
                0,
                "service demand law" + (kinds.size() > 1 ? split : "") + ", "
                        + evidence.system.measurements().describe(window.extent()),
                false,
                DOUBT_OF_A_SPLIT,
                List.of());
    }
}
