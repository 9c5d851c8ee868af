package headroom.cycle.plan;

import headroom.parameterize.Baseline;
import headroom.parameterize.Figures;
import headroom.parameterize.Intensities;
import headroom.parameterize.QuickSolver;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Drifting;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.parameterize.trend.DailyPeaks;
import headroom.report.compare.Forecast;
import headroom.solve.Solution;
import headroom.solve.Warning;
import headroom.solve.model.Model;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a forecast has to say of the days that were measured. */
final class Histories {
    /** More days than a long weekend takes from a working week. */
    private static final int LASTING = 3;

    /** Half as much again as validation allows a utilization, since one period is noisy. */
    private static final double MISS = 0.15;

    private Histories() {}

    static Forecast.History of(Baseline baseline, DailyPeaks daily, Days days) {
        Outlook outlook = days.outlook();
        Map<String, Map<LocalDate, Double>> loads =
                baseline.system().classes().stream().collect(Collectors.toMap(one -> one.name(), daily::loads));
        List<Double> today = outlook.classes().stream().map(ClassOutlook::today).toList();
        List<LocalDate> broken = daily.peaks().keySet().stream()
                .filter(date -> outlook.trends().findAny().isPresent())
                .filter(date -> {
                    List<Double> load = new ArrayList<>();
                    for (ClassOutlook one : outlook.classes()) {
                        Double measured =
                                loads.getOrDefault(one.name(), Map.of()).get(date);
                        load.add(measured != null && one.trend().isPresent() ? measured / today.get(load.size()) : 1);
                    }
                    return days.breaks(load);
                })
                .toList();
        return new Forecast.History(
                List.copyOf(daily.peaks().keySet()),
                baseline.system().measurements().zone(),
                daily.seconds(),
                daily.usual(),
                outlook.trends()
                        .flatMap(trend -> trend.odd().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                daily.partDays(),
                broken);
    }

    /**
     * Validation looks at the base period, which may be weeks old or at another time of day. A forecast starts from the last
     * peaks, so the model is held to those too.
     */
    static Optional<Warning> missedPeaks(Baseline baseline, DailyPeaks daily) {
        if (!daily.enoughForTrend() || !baseline.model().periods().isEmpty()) {
            return Optional.empty();
        }
        MeasuredSystem system = baseline.system();
        Window peak = daily.peaks().descendingMap().values().stream()
                .limit(7)
                .max(Comparator.comparingDouble(one -> system.kinds().stream()
                        .mapToDouble(kind -> kind.throughput(one))
                        .sum()))
                .orElseThrow();
        Model offered = baseline.model()
                .withClasses(system.classes().stream()
                        .map(one -> Intensities.offered(one, peak))
                        .toList());
        Solution solution =
                QuickSolver.solve(Drifting.settled(Draft.of(baseline).withModel(offered)));
        List<String> misses = new ArrayList<>();
        for (MeasuredCenter center : system.centers()) {
            if (solution.centers().containsKey(center.name())) {
                double model = solution.utilization(center.name());
                center.utilization(peak).stream()
                        .filter(measured -> Math.abs(model - measured) > Math.max(MeasuredCenter.IDLE, MISS * measured))
                        .forEach(measured -> misses.add(center.name() + " at " + Figures.percent(model) + " against "
                                + Figures.percent(measured) + " measured"));
            }
        }
        return Optional.of(misses)
                .filter(found -> !found.isEmpty())
                .map(found -> new Warning(
                        "peak-missed",
                        "In last week's busiest peak, " + system.measurements().describe(peak.extent())
                                + ", the model has " + Figures.list(found) + ". If a release changed the demands, leave"
                                + " out the measurements before it."));
    }

    static List<Warning> warnings(Outlook outlook, double peakSeconds) {
        List<Warning> warnings = new ArrayList<>();
        for (ClassOutlook one : outlook.classes()) {
            one.trend().ifPresent(trend -> {
                if (trend.oddAtEnd() >= LASTING) {
                    warnings.add(new Warning(
                            "unsteady-trend",
                            "The last " + trend.oddAtEnd() + " busy days of " + one.name()
                                    + " lie far from its trend, and were set aside. If its load has changed for good,"
                                    + " the forecast starts from the wrong level: correct it with --set "
                                    + one.name() + ".load=FACTOR."));
                } else if (trend.wanders()) {
                    warnings.add(new Warning(
                            "unsteady-trend",
                            "The peaks of " + one.name() + " stay on one side of their trend for weeks, as after a step"
                                    + " or through a season. The range is wider for it, but may still miss."));
                }
            });
        }
        outlook.peaks()
                .filter(daily -> daily.enoughForTrend() && daily.seconds() > 2 * peakSeconds)
                .ifPresent(daily -> warnings.add(new Warning(
                        "coarse-peaks",
                        "The measurements are means over " + Figures.seconds(daily.seconds())
                                + ", which hide a peak of " + Figures.seconds(peakSeconds)
                                + ". Its limits break sooner than this forecast says.")));
        return warnings;
    }
}
