package headroom.parameterize.range;

import headroom.parameterize.Baseline;
import headroom.parameterize.Figures;
import headroom.parameterize.change.Draft;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredClass;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Solution;
import headroom.solve.Warning;
import java.util.ArrayList;
import java.util.List;

/** Says when a scenario lies far outside what was measured, where the model's assumptions are untested. */
public final class Extrapolation {
    /** Queues that are this many times as long as any that were measured, going by utilization. */
    private static final double FAR_IN_CONGESTION = 2;

    private static final double FAR_IN_THROUGHPUT = 2;

    private Extrapolation() {}

    public static List<Warning> of(Baseline baseline, Draft draft, Solution solution) {
        List<Window> stretches = baseline.periods().steady();
        List<String> reasons = new ArrayList<>();
        solution.centers()
                .forEach((name, center) -> baseline.system()
                        .pool(name, draft.originsOf(name))
                        .ifPresent(measured -> {
                            double seen = stretches.stream()
                                    .mapToDouble(stretch ->
                                            measured.utilization(stretch).orElse(1))
                                    .max()
                                    .orElse(1);
                            if (1 - seen > FAR_IN_CONGESTION * (1 - center.utilization())
                                    && center.utilization() - seen > 0.1) {
                                reasons.add(name + " at " + Figures.percent(center.utilization()) + ", measured up to "
                                        + Figures.percent(seen));
                            }
                        }));
        for (MeasuredCenter disk : baseline.system().centers()) {
            disk.concurrency()
                    .filter(found -> !found.ceilingSeen() && found.servers() > 1)
                    .filter(found -> solution.centers().containsKey(disk.name()))
                    .filter(found -> solution.utilization(disk.name()) * found.servers() > found.fewest())
                    .ifPresent(found -> reasons.add(disk.name() + " beyond the " + found.fewest()
                            + " requests at once that it is known to serve"));
        }
        for (MeasuredClass measured : baseline.system().classes()) {
            if (!solution.classes().containsKey(measured.name())) {
                continue;
            }
            Work work = measured.whole();
            double seen = stretches.stream().mapToDouble(work::throughput).max().orElse(0);
            double projected = solution.throughput(measured.name());
            if (projected > FAR_IN_THROUGHPUT * seen) {
                reasons.add(
                        measured.name() + " at " + Figures.rate(projected) + ", measured up to " + Figures.rate(seen));
            }
        }
        return reasons.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        "extrapolation",
                        "this is far outside what was measured: "
                                + String.join("; ", reasons.subList(0, Math.min(4, reasons.size())))
                                + ". A limit or a drift that only shows there is in neither the model nor its range."));
    }
}
