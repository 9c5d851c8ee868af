package headroom.report.plan;

import headroom.parameterize.Figures;
import headroom.report.Cards;
import headroom.report.Curves;
import headroom.report.Foremost;
import headroom.report.compare.DomainLimit;
import headroom.report.compare.DomainLimit.Point;
import headroom.report.compare.Measure;
import headroom.report.document.Unit;
import headroom.report.exhibit.Answer;
import headroom.report.exhibit.Answer.Card;
import headroom.report.exhibit.Answer.Tone;
import headroom.report.exhibit.Axis;
import headroom.report.exhibit.Exhibit;
import headroom.report.exhibit.Layer;
import headroom.report.exhibit.Plot;
import headroom.solve.Solution;
import headroom.solve.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The page of a domain's limit: the answer, and the loss and the response times around it. */
record DomainLimitPlots(DomainLimit found) {
    List<Exhibit> exhibits(List<Warning> warnings) {
        List<Exhibit> exhibits = new ArrayList<>(List.of(Cards.doubting(answer(), warnings)));
        exhibits.add(plot(
                "What each limit costs",
                Axis.of("Loss", Unit.PERCENT),
                Stream.concat(
                        curve("loss", point -> point.system().saturated() ? Double.NaN : point.loss()),
                        Stream.of(new Layer.Level("allowed", found.allowed())))));
        Solution solution = found.shown().system().solution();
        List<String> classes =
                Foremost.classes(found.shown().system().draft().model(), solution, found.limits(), Foremost.LINES);
        for (Measure measure : List.of(Measure.RESPONSE, Measure.THROUGHPUT)) {
            BiFunction<Point, String, Double> value =
                    (point, name) -> point.system().value(measure, name).orElse(Double.NaN);
            for (List<String> group : Foremost.byScale(classes, name -> value.apply(found.shown(), name))) {
                exhibits.add(plot(
                        Curves.title(measure, group),
                        Curves.axis(measure),
                        Stream.concat(
                                group.stream().flatMap(name -> curve(name, point -> value.apply(point, name))),
                                Curves.limits(found.limits(), measure, group, solution).stream())));
            }
        }
        return exhibits;
    }

    private Answer answer() {
        Point shown = found.shown();
        String limit = Figures.count(shown.limit());
        return new Answer(
                found.passed()
                        ? "A limit of " + limit + " is enough for " + found.domain() + "."
                        : "No limit on " + found.domain() + " is good enough.",
                List.of(
                        new Card(
                                found.passed() ? "Smallest limit" : "Nearest miss",
                                limit,
                                cost(shown),
                                found.passed() ? Tone.GOOD : Tone.BAD),
                        new Card(
                                "Today's limit",
                                Figures.count(found.today().limit()),
                                cost(found.today()),
                                found.today().passed(found.allowed()) ? Tone.NEUTRAL : Tone.CAUTION)));
    }

    private String cost(Point point) {
        return point.system().passed()
                ? "It costs " + Figures.percent(point.loss()) + ", where "
                        + Unit.TOLERANCE.of(found.allowed()).display() + " is allowed."
                : "With it, " + EvaluationWords.tightest(point.system()) + ".";
    }

    private Stream<Layer> curve(String name, ToDoubleFunction<Point> y) {
        return Stream.of(Layer.Style.LINE, Layer.Style.POINTS)
                .map(style -> Curves.series(name, style, drawn(), Point::limit, y));
    }

    /** Today's limit is left off where it lies so far out that the rest would be squeezed into a corner. */
    private List<Point> drawn() {
        return found.curve().stream()
                .filter(point -> point.limit() <= 4L * found.shown().limit() + 8)
                .toList();
    }

    private Plot plot(String title, Axis.Quantity y, Stream<Layer> layers) {
        Stream<Layer> markers = Stream.concat(
                Stream.of(new Layer.Marker(
                        found.passed() ? "answer" : "nearest miss",
                        found.shown().limit())),
                drawn().stream()
                        .map(Point::limit)
                        .filter(limit -> limit == found.today().limit()
                                && limit != found.shown().limit())
                        .map(limit -> new Layer.Marker("today", limit)));
        return new Plot(
                title,
                "",
                Axis.of("Limit on " + found.domain(), Unit.COUNT),
                y,
                Stream.concat(layers, markers).toList());
    }
}
