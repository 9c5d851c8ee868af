package headroom.ingest.read;

import headroom.ingest.Resource;
import headroom.ingest.Series;
import headroom.ingest.Span;
import headroom.ingest.Workload;
import headroom.ingest.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the timed exports that a monitor's rows without times belong to, and places the rows by their load. */
final class UntimedRows {
    private UntimedRows() {}

    static Alignment.Place place(Reading rows, List<Reading> all, Map<Reading, Alignment.Place> timed) {
        List<Reading> guides = guides(rows, all);
        if (guides.isEmpty()) {
            return new Alignment.Place(rows.statedShift, false);
        }
        Function<Reading, Alignment.Place> placeOf = guide -> Objects.requireNonNull(timed.get(guide));
        Function<Function<Reading, Stream<Series>>, List<Series>> gather = series -> guides.stream()
                .flatMap(guide -> series.apply(guide)
                        .map(steps -> steps.shifted(placeOf.apply(guide).shift())))
                .toList();
        List<LoadCurve> loads = Stream.of(
                        gather.apply(guide -> work(guide, Workload.Metric.THROUGHPUT)),
                        gather.apply(guide -> work(guide, Workload.Metric.RESPONSE_SUM)),
                        gather.apply(UntimedRows::busy))
                .filter(series -> !series.isEmpty())
                .map(LoadCurve::new)
                .toList();
        RowFit fit = RowFit.best(
                busy(rows)
                        .findFirst()
                        .orElseThrow(
                                () -> rows.export()
                                        .error(
                                                1,
                                                "the rows have no times, and no processor figures to align them by. Capture with `iostat -xt`.")),
                loads);
        rows.resources
                .values()
                .forEach(resource -> resource.tracks.all().forEach(track -> track.stretch(fit.interval())));
        if (!fit.clear()) {
            double lead = loads.get(0).span().start() - fit.start();
            rows.export()
                    .notice(
                            "assumed-alignment",
                            1,
                            "the rows have no times, and their busy time does not clearly follow "
                                    + guides.get(0).export().name()
                                    + ". They are taken to be " + Numbers.show(fit.interval())
                                    + " s apart and to start "
                                    + Numbers.show(Math.abs(lead)) + (lead < 0 ? " s after" : " s before")
                                    + " it. Capture with `vmstat -t` or `iostat -t`, or move them with `shift:` in the study.");
        }
        return new Alignment.Place(
                fit.start() + rows.statedShift, placeOf.apply(guides.get(0)).dated());
    }

    /** The logs in the same folder, else the only log, else the only other monitor; none if nothing is timed. */
    private static List<Reading> guides(Reading rows, List<Reading> all) {
        List<Reading> logs = all.stream()
                .filter(other ->
                        work(other, Workload.Metric.THROUGHPUT).findAny().isPresent())
                .toList();
        List<Reading> timed = logs.isEmpty()
                ? all.stream()
                        .filter(other ->
                                !other.untimedRows && busy(other).findAny().isPresent())
                        .toList()
                : logs;
        List<Reading> beside =
                timed.stream().filter(other -> sameFolder(rows, other)).toList();
        boolean rivals = all.stream()
                        .filter(other -> other.untimedRows && sameFolder(rows, other))
                        .count()
                > 1;
        if (beside.isEmpty() ? timed.size() > 1 : rivals && !simultaneous(beside)) {
            throw rows.export()
                    .error(
                            1,
                            "the rows have no times, and could belong to any of several exports. "
                                    + "Put each run's files in a folder of their own, or capture with `vmstat -t` or `iostat -t`.");
        }
        return beside.isEmpty() ? timed : beside;
    }

    private static boolean simultaneous(List<Reading> readings) {
        List<Span> spans = readings.stream()
                .flatMap(reading -> reading.statedSpan().stream())
                .toList();
        return spans.stream().allMatch(spans.get(0)::overlaps);
    }

    private static boolean sameFolder(Reading one, Reading other) {
        return one.folder().equals(other.folder());
    }

    private static Stream<Series> work(Reading reading, Workload.Metric metric) {
        return measured(reading.workloads.values().stream().map(WorkloadDraft::tracks), metric);
    }

    private static Stream<Series> busy(Reading reading) {
        return measured(
                reading.resources.values().stream()
                        .filter(resource -> resource.kind == Resource.Kind.CPU)
                        .map(ResourceDraft::tracks),
                Resource.Metric.UTILIZATION);
    }

    private static <K> Stream<Series> measured(Stream<Tracks<K>> tracks, K metric) {
        return tracks.map(each -> each.get(metric).series()).filter(series -> !series.isEmpty());
    }
}
