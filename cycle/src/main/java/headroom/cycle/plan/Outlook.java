package headroom.cycle.plan;

import headroom.parameterize.Baseline;
import headroom.parameterize.Intensities;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.workload.LoadChange;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.system.MeasuredClass;
import headroom.parameterize.system.Window;
import headroom.parameterize.trend.Chance;
import headroom.parameterize.trend.DailyPeaks;
import headroom.parameterize.trend.Growth;
import headroom.parameterize.trend.Trend;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The load of one daily peak period, day by day. A load is a list of factors, one for each of {@code classes}.
 *
 * @param changes what makes today's model of the start: each class set to its trend's weekly peak, and then the scenario
 */
record Outlook(
        LocalDate from, Optional<DailyPeaks> peaks, List<Change> changes, Draft today, List<ClassOutlook> classes) {
    static Outlook of(
            Draft start,
            Optional<Baseline> baseline,
            Optional<DailyPeaks> peaks,
            List<Change> scenario,
            List<Growth> growth,
            LocalDate from) {
        Map<String, Trend> trends = new HashMap<>();
        List<Change> changes = new ArrayList<>();
        peaks.filter(DailyPeaks::enoughForTrend).ifPresent(daily -> {
            for (MeasuredClass measured : baseline.orElseThrow().system().classes()) {
                Optional<Trend> trend = Trend.of(daily.loads(measured));
                trend.ifPresent(fitted -> trends.put(measured.name(), fitted));
                double level = trend.isPresent()
                        ? new ClassOutlook(measured.name(), from, trend, Optional.empty()).today()
                        : daily.typical(measured);
                start.model().classes().stream()
                        .filter(one -> one.name().equals(measured.name()))
                        .forEach(one -> changes.addAll(setting(one, level, measured, daily)));
            }
        });
        Draft today = start.withModel(start.after(changes).model()).after(scenario);
        changes.addAll(scenario);
        List<String> names =
                today.model().classes().stream().map(CustomerClass::name).toList();
        List<ClassOutlook> classes = names.stream()
                .map(name -> new ClassOutlook(
                        name, from, Optional.ofNullable(trends.get(name)), statedFor(name, names, growth)))
                .toList();
        return new Outlook(from, peaks, changes, today, classes);
    }

    /** By day, the load; in a draw if there is a chance. */
    IntFunction<List<Double>> loads(Optional<Chance> chance) {
        List<IntToDoubleFunction> factors =
                classes.stream().map(one -> one.factors(chance)).toList();
        return day -> factors.stream().map(one -> one.applyAsDouble(day)).toList();
    }

    /** The changes that make a load of today's. */
    List<Change> to(List<Double> load) {
        return IntStream.range(0, classes.size())
                .mapToObj(c -> change(classes.get(c).name(), LoadChange.Aspect.LOAD, load.get(c)))
                .toList();
    }

    /** The changes that make a load of the start. */
    List<Change> allChangesTo(List<Double> load) {
        return Stream.concat(changes.stream(), to(load).stream()).toList();
    }

    Stream<Trend> trends() {
        return classes.stream().flatMap(one -> one.trend().stream());
    }

    /** A class's own rate comes before that of all, and a later one before an earlier. */
    private static Optional<Growth> statedFor(String name, List<String> names, List<Growth> growth) {
        Growth own = null;
        Growth common = null;
        for (Growth rate : growth) {
            if (rate.subject().among(names).isEmpty() && rate.subject().text().equalsIgnoreCase("all")) {
                common = rate;
            } else if (rate.subject().resolve("class", names).equals(name)) {
                own = rate;
            }
        }
        return Optional.ofNullable(own == null ? common : own);
    }

    private static List<Change> setting(CustomerClass one, double level, MeasuredClass measured, DailyPeaks daily) {
        if (!(one.intensity() instanceof Intensity.Closed inBase)) {
            return List.of(change(one.name(), LoadChange.Aspect.RATE, level));
        }
        Change population = change(one.name(), LoadChange.Aspect.POPULATION, level);
        if (inBase.population() > 0) {
            return List.of(population);
        }
        // A class that slept through the base period has no think time in the model.
        Window busiest = daily.peaks().values().stream()
                .max(Comparator.comparingDouble(measured.whole()::throughput))
                .orElseThrow();
        var awake = (Intensity.Closed) Intensities.offered(measured, busiest).intensity();
        return List.of(population, change(one.name(), LoadChange.Aspect.THINK, awake.thinkTime()));
    }

    private static Change change(String name, LoadChange.Aspect aspect, double value) {
        return new LoadChange(new Mention(name, "forecast"), aspect, value);
    }
}
