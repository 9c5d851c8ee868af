package headroom.report.measurement;

import headroom.ingest.Measurements;
import headroom.ingest.Resource;
import headroom.ingest.Span;
import headroom.ingest.Workload;
import headroom.parameterize.Baseline;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredClass;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Periods;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.report.Curves;
import headroom.report.Foremost;
import headroom.report.compare.Measure;
import headroom.report.document.Unit;
import headroom.report.exhibit.Axis;
import headroom.report.exhibit.Layer;
import headroom.report.exhibit.Plot;
import headroom.report.measurement.Timeline.Track;
import headroom.solve.Solution;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The measurements over time: as they were read, or as the classes and centers of a baseline. */
public final class MeasurementPlots {
    /** Marks that lie closer than this share of the whole time cannot be told apart, and are drawn as one. */
    private static final double HAIRLINE = 1.0 / 500;

    private MeasurementPlots() {}

    public static List<Plot> of(Measurements measurements) {
        var timeline = new Timeline(measurements, List.of());
        List<Resource> resources = Foremost.of(
                measurements.resources(),
                Foremost.LINES,
                one -> one.utilizationOfOnline().total());
        List<Workload> workloads = Foremost.of(
                measurements.workloads(),
                Foremost.LINES,
                one -> one.get(Workload.Metric.THROUGHPUT).total());
        String ofWorkloads =
                Foremost.note(workloads.size(), measurements.workloads().size(), "workloads");
        return Stream.of(
                        plots(
                                timeline,
                                Measure.UTILIZATION,
                                Foremost.note(
                                        resources.size(),
                                        measurements.resources().size(),
                                        "resources"),
                                resources.stream().map(one -> Track.of(one.name(), one.utilizationOfOnline()))),
                        plots(
                                timeline,
                                Measure.THROUGHPUT,
                                ofWorkloads,
                                workloads.stream()
                                        .map(one -> Track.of(one.name(), one.get(Workload.Metric.THROUGHPUT)))),
                        plots(
                                timeline,
                                Measure.RESPONSE,
                                ofWorkloads,
                                workloads.stream()
                                        .map(one -> track(
                                                one.name(),
                                                Track.spansOf(one.get(Workload.Metric.RESPONSE_SUM)),
                                                new Work(one.name(), List.of(one))::response))),
                        users(
                                timeline,
                                Foremost.of(
                                                measurements.populations(),
                                                Foremost.LINES,
                                                one -> one.users().total())
                                        .stream()
                                        .map(one -> Track.of(one.name(), one.users()))),
                        timeline.histories(List.of()))
                .flatMap(List::stream)
                .toList();
    }

    public static List<Plot> of(Baseline baseline, Solution solution) {
        MeasuredSystem system = baseline.system();
        List<Span> clock = system.clock().spans();
        var timeline = new Timeline(system.measurements(), marks(system.clock(), baseline.periods()));
        List<MeasuredCenter> centers = Foremost.of(
                system.centers(),
                Foremost.LINES,
                one -> one.utilization(baseline.periods().base()).orElse(0));
        List<MeasuredClass> classes = Foremost.classes(baseline.model(), solution, List.of(), Foremost.LINES).stream()
                .flatMap(name -> system.customerClass(name).stream())
                .toList();
        List<Work> works = classes.stream().map(MeasuredClass::whole).toList();
        List<MeasuredClass> rest =
                system.classes().stream().filter(one -> !classes.contains(one)).toList();
        var others = new Work(
                rest.size() == 1 ? rest.get(0).name() : "the other " + rest.size(),
                rest.stream().flatMap(one -> one.whole().parts().stream()).toList());
        return Stream.of(
                        plots(
                                timeline,
                                Measure.UTILIZATION,
                                Foremost.note(centers.size(), system.centers().size(), "centers"),
                                centers.stream().map(one -> track(one.name(), clock, one::utilization))),
                        plots(
                                timeline,
                                Measure.THROUGHPUT,
                                "",
                                Stream.concat(works.stream(), Stream.of(others))
                                        .map(one -> track(
                                                one.name(),
                                                clock,
                                                window -> one.mean(Workload.Metric.THROUGHPUT, window)))),
                        plots(
                                timeline,
                                Measure.RESPONSE,
                                Foremost.note(classes.size(), system.classes().size(), "classes"),
                                works.stream().map(one -> track(one.name(), clock, one::response))),
                        users(timeline, classes.stream().map(one -> track(one.name(), clock, one::users))),
                        timeline.histories(baseline.model().domains()))
                .flatMap(List::stream)
                .toList();
    }

    /** The base period, and the intervals that no parameter was taken from. */
    static List<Layer> marks(Window clock, Periods periods) {
        Set<Span> used = new HashSet<>(periods.used().spans());
        used.addAll(periods.base().spans());
        Span base = periods.base().extent();
        List<Layer> marks = new ArrayList<>(List.of(new Layer.Stretch("base period", base.start(), base.end(), false)));
        List<Span> leftOut = new ArrayList<>();
        for (Span span : clock.spans()) {
            if (!used.contains(span)) {
                int last = leftOut.size() - 1;
                if (last >= 0
                        && span.start() - leftOut.get(last).end()
                                < HAIRLINE * clock.extent().seconds()) {
                    leftOut.set(last, new Span(leftOut.get(last).start(), span.end()));
                } else {
                    leftOut.add(span);
                }
            }
        }
        leftOut.forEach(span -> marks.add(new Layer.Stretch("left out", span.start(), span.end(), true)));
        return marks;
    }

    private static List<Plot> plots(Timeline timeline, Measure measure, String note, Stream<Track> tracks) {
        return timeline.plots(
                "Measured " + Curves.name(measure).toLowerCase(Locale.ROOT),
                note,
                Curves.axis(measure),
                tracks.toList());
    }

    private static List<Plot> users(Timeline timeline, Stream<Track> tracks) {
        return timeline.plots("Users", "", Axis.of("Users", Unit.COUNT), tracks.toList());
    }

    private static Track track(String name, List<Span> spans, Function<Window, OptionalDouble> value) {
        return new Track(name, spans, span -> value.apply(new Window(List.of(span))));
    }
}
