package headroom.report.measurement;

import headroom.ingest.Measurements;
import headroom.ingest.MplHistory;
import headroom.ingest.Series;
import headroom.ingest.Source;
import headroom.ingest.Span;
import headroom.parameterize.Figures;
import headroom.report.Foremost;
import headroom.report.document.Unit;
import headroom.report.exhibit.Axis;
import headroom.report.exhibit.Layer;
import headroom.report.exhibit.Plot;
import headroom.solve.model.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plots against time.
 *
 * @param marks the stretches that every plot shows
 */
record Timeline(Measurements measurements, List<Layer> marks) {
    /** One line: a value for each of some spans, which are in order of time. */
    record Track(String name, List<Span> spans, Function<Span, OptionalDouble> value) {
        static Track of(String name, Series series) {
            return new Track(name, spansOf(series), span -> series.mean(List.of(span)));
        }

        static List<Span> spansOf(Series series) {
            return IntStream.range(0, series.size()).mapToObj(series::span).toList();
        }
    }

    /** One plot, or one for each group of lines of about the same size; none of a single interval. */
    List<Plot> plots(String title, String note, Axis.Quantity y, List<Track> tracks) {
        List<Layer.Series> lines = tracks.stream()
                .filter(track -> track.spans().size() > 1)
                .map(Timeline::line)
                .filter(line -> highest(line) > 0)
                .toList();

        return Foremost.byScale(lines, line -> y.unit() == Unit.PERCENT ? 1 : highest(line)).stream()
                .map(group -> new Plot(
                        title + (group.size() == 1 ? ": " + group.get(0).name() : ""),
                        note.strip(),
                        axis(),
                        y,
                        Stream.of(marks, group).<Layer>flatMap(List::stream).toList()))
                .toList();
    }

    /** The MPL histories, each with its queue for admission, and the limit of its domain if that is ever near. */
    List<Plot> histories(List<Domain> domains) {
        List<MplHistory> all = measurements.histories();
        List<MplHistory> shown =
                Foremost.of(all, Foremost.LINES, history -> history.active().total());
        Axis.Quantity y = Axis.of("Requests", Unit.PLAIN);
        List<Plot> plots = new ArrayList<>(plots(
                "MPL history",
                Foremost.note(shown.size(), all.size(), "histories"),
                y,
                shown.stream()
                        .filter(history -> history.queued().isEmpty())
                        .map(history -> Track.of(history.name(), history.active()))
                        .toList()));
        for (MplHistory history : shown) {
            if (!history.queued().isEmpty()) {
                Layer.Series active = line(Track.of("in progress", history.active()));
                List<Layer> layers = new ArrayList<>(marks);
                layers.addAll(List.of(active, line(Track.of("waiting", history.queued()))));
                Optional<Domain> own = domains.stream()
                        .filter(domain -> domain.name().equalsIgnoreCase(history.name()) || domains.size() == 1)
                        .findFirst();
                own.filter(domain -> domain.limit() <= 4 * highest(active))
                        .ifPresent(domain -> layers.add(new Layer.Level("limit", domain.limit())));
                plots.add(new Plot(
                        "MPL history: " + own.map(Domain::name).orElse(history.name()),
                        own.map(domain -> "The limit is " + Figures.count(domain.limit()) + ".")
                                .orElse(""),
                        axis(),
                        y,
                        layers));
            }
        }
        return plots;
    }

    /** Steps, with a gap wherever nothing was measured. */
    static Layer.Series line(Track track) {
        List<Span> spans = track.spans();
        List<Layer.Point> points = new ArrayList<>();
        for (int index = 0; index < spans.size(); index++) {
            Span span = spans.get(index);
            points.add(new Layer.Point(span.start(), track.value().apply(span).orElse(Double.NaN)));
            if (index + 1 == spans.size() || spans.get(index + 1).start() - span.end() > span.seconds() / 2) {
                points.add(new Layer.Point(span.end(), Double.NaN));
            }
        }
        return new Layer.Series(track.name(), Layer.Style.STEPS, points);
    }

    private Axis axis() {
        return measurements.sources().stream().anyMatch(Source::dated)
                ? new Axis.Time("Time", measurements.zone())
                : Axis.of("Time from the start", Unit.SECONDS);
    }

    private static double highest(Layer.Series line) {
        return line.points().stream()
                .mapToDouble(Layer.Point::y)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
