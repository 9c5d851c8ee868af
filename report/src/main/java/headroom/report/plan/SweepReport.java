package headroom.report.plan;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Draft;
import headroom.report.Cards;
import headroom.report.compare.Evaluation;
import headroom.report.compare.Sweep;
import headroom.report.compare.Sweep.Point;
import headroom.report.cycle.ScenarioSection;
import headroom.report.document.Block;
import headroom.report.document.Cell;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.report.exhibit.Answer;
import headroom.report.exhibit.Answer.Card;
import headroom.report.exhibit.Answer.Tone;
import headroom.report.exhibit.Layer;
import headroom.report.exhibit.Plot;
import headroom.report.solution.BoundsReport;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Warning;
import headroom.solve.bounds.Bounds.ClassBounds;
import headroom.solve.bounds.Bounds.Envelope;
import headroom.solve.bounds.Bounds.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A model over a range of settings, with its bounds beside it. */
public final class SweepReport {
    private record Row(Point point, String name) {
        ClassResult result() {
            return Objects.requireNonNull(point.system().solution().classes().get(name));
        }

        /** The kinds of request in a mix have none of their own. */
        Optional<ClassBounds> bounds() {
            return Optional.ofNullable(point.bounds().classes().get(name));
        }
    }

    private SweepReport() {}

    public static Document of(String name, Draft today, Sweep sweep, List<Warning> warnings) {
        List<Block> blocks =
                new ArrayList<>(List.of(new Block.Paragraph(unreached(sweep) + verdict(sweep), tone(sweep, warnings))));
        if (!today.changes().isEmpty()) {
            blocks.add(ScenarioSection.changes(today));
        }
        blocks.add(new Block.OnPage(() -> List.of(Block.showing(List.of(Cards.doubting(answer(sweep), warnings))))));
        blocks.add(new Block.Exhibits(() -> new SweepPlots(sweep).plots()));
        List<Row> rows = sweep.points().stream()
                .flatMap(point -> point.system().solution().classes().keySet().stream())
                .distinct()
                .flatMap(one -> sweep.points().stream()
                        .filter(point -> point.system().solution().classes().containsKey(one))
                        .map(point -> new Row(point, one)))
                .toList();
        blocks.add(new Block.Heading(sweep.limits().isEmpty() ? "Utilization" : "Utilization and limits"));
        blocks.add(utilizations(sweep));
        blocks.add(new Block.Heading("Throughput and its bounds"));
        blocks.add(bounded("throughput", sweep, rows, Unit.RATE, ClassResult::throughput, Envelope::throughput));
        blocks.add(new Block.Heading("Response time and its bounds"));
        blocks.add(bounded("response", sweep, rows, Unit.SECONDS, ClassResult::response, Envelope::response));
        if (rows.stream()
                .anyMatch(row ->
                        row.bounds().filter(one -> one.balanced().isEmpty()).isPresent())) {
            blocks.add(new Block.Paragraph(
                    "Only proven bounds are shown. Domains, locks and aborts leave only the optimistic ones, and"
                            + " balanced ones need single servers that no other closed class uses."));
        }
        blocks.add(new Block.Sketch(() -> foremost(new SweepPlots(sweep).plots())));
        return new Document(name, blocks, data(sweep), warnings);
    }

    /** The first plot that has a limit or, with none, that of response time. */
    private static Optional<Plot> foremost(List<Plot> plots) {
        return plots.stream()
                .filter(plot -> plot.layers().stream().anyMatch(Layer.Level.class::isInstance))
                .findFirst()
                .or(() -> plots.stream().findFirst());
    }

    private static Tone tone(Sweep sweep, List<Warning> warnings) {
        if (sweep.passed()) {
            return sweep.limits().isEmpty() ? Tone.NEUTRAL : Cards.tone(true, warnings);
        }
        return sweep.points().stream().anyMatch(point -> point.system().passed()) ? Tone.CAUTION : Tone.BAD;
    }

    private static Answer answer(Sweep sweep) {
        List<Point> passing =
                sweep.points().stream().filter(point -> point.system().passed()).toList();
        List<Point> failing = sweep.points().stream()
                .filter(point -> !point.system().passed())
                .toList();
        String where = passing.isEmpty() ? "" : stretch(sweep);
        List<Card> cards = new ArrayList<>(List.of(new Card(
                sweep.limits().isEmpty() ? "The load fits at" : "The limits hold at",
                Figures.count(passing.size()) + " of "
                        + Figures.count(
                                sweep.points().size() + sweep.unreached().size()) + " points",
                where.isEmpty() ? "" : where.substring(": ".length()) + ".",
                sweep.passed() ? Tone.GOOD : passing.isEmpty() ? Tone.BAD : Tone.CAUTION)));
        if (!failing.isEmpty()) {
            Point miss = extreme(failing, false);
            cards.add(new Card(
                    "Nearest miss",
                    sweep.place(miss),
                    "There, " + EvaluationWords.tightest(miss.system()) + ".",
                    Tone.NEUTRAL));
        }
        return new Answer("", cards);
    }

    private static String unreached(Sweep sweep) {
        int count = sweep.unreached().size();
        return count == 0
                ? ""
                : "No population gives the target throughput at "
                        + sweep.place(sweep.unreached().get(0))
                        + (count > 1 ? ", the first of " + Figures.count(count) + " such points" : "")
                        + ". What follows is about the other points. ";
    }

    private static String verdict(Sweep sweep) {
        List<Point> points = sweep.points();
        List<Point> failing =
                points.stream().filter(point -> !point.system().passed()).toList();
        String holds = sweep.limits().isEmpty() ? "The load fits" : "The limits hold";
        if (failing.isEmpty()) {
            return sweep.limits().isEmpty()
                    ? ends(sweep)
                    : holds + " at every point. The closest is " + at(sweep, extreme(points, true)) + ".";
        }
        if (failing.size() == points.size()) {
            return holds + " at no point. The nearest miss is " + at(sweep, extreme(points, false)) + ".";
        }
        long saturated =
                failing.stream().filter(point -> point.system().saturated()).count();
        return holds + " at " + Figures.count(points.size() - failing.size()) + " of " + Figures.count(points.size())
                + " points" + stretch(sweep) + ". The nearest miss is " + at(sweep, extreme(failing, false)) + "."
                + (saturated > 0 && !sweep.limits().isEmpty()
                        ? " The system saturates at " + Figures.count((double) saturated) + " of the points."
                        : "");
    }

    /** Where the points that pass lie side by side on one axis. */
    private static String stretch(Sweep sweep) {
        List<Boolean> passed =
                sweep.points().stream().map(point -> point.system().passed()).toList();
        int first = passed.indexOf(true);
        int last = passed.lastIndexOf(true);
        if (sweep.settings().size() > 1 || passed.subList(first, last + 1).contains(false)) {
            return "";
        }
        return ": " + sweep.place(sweep.points().get(first))
                + (last > first
                        ? " to " + sweep.points().get(last).values().get(0).text()
                        : "");
    }

    private static String ends(Sweep sweep) {
        Point first = sweep.points().get(0);
        Point last = sweep.points().get(sweep.points().size() - 1);
        List<String> moves = first.bounds().classes().keySet().stream()
                .filter(last.bounds().classes()::containsKey)
                .limit(3)
                .map(name -> {
                    ClassResult from = new Row(first, name).result();
                    ClassResult to = new Row(last, name).result();
                    return name + " goes from " + Figures.rate(from.throughput()) + " in "
                            + Figures.seconds(from.response()) + " to " + Figures.rate(to.throughput()) + " in "
                            + Figures.seconds(to.response());
                })
                .toList();
        return "From " + sweep.place(first) + " to " + sweep.place(last) + ", " + String.join("; ", moves) + ".";
    }

    private static Point extreme(List<Point> points, boolean worst) {
        Comparator<Evaluation> order = worst ? Evaluation.BY_MARGIN.reversed() : Evaluation.BY_MARGIN;
        return points.stream().min(Comparator.comparing(Point::system, order)).orElseThrow();
    }

    private static String at(Sweep sweep, Point point) {
        return sweep.place(point) + ", where " + EvaluationWords.tightest(point.system());
    }

    private static <T> TableBuilder<T> table(String key, Sweep sweep, List<T> rows, Function<T, Point> point) {
        var table = new TableBuilder<>(key, rows);
        for (int index = 0; index < sweep.settings().size(); index++) {
            int axis = index;
            String setting = sweep.settings().get(axis);
            table.column(new Block.Column(setting, setting), row -> {
                Sweep.Value value = point.apply(row).values().get(axis);
                return new Cell.Written(value.amount(), value.text());
            });
        }
        return table;
    }

    private static Block utilizations(Sweep sweep) {
        TableBuilder<Point> table = table("points", sweep, sweep.points(), point -> point);
        sweep.points().stream()
                .flatMap(point -> point.system().solution().centers().entrySet().stream())
                .filter(center -> center.getValue().utilization() > 0)
                .map(Map.Entry::getKey)
                .distinct()
                .forEach(center -> table.column(
                        new Block.Column(center + ".utilization", center),
                        point -> Optional.ofNullable(
                                        point.system().solution().centers().get(center))
                                .map(result -> Unit.PERCENT.of(result.utilization()))
                                .orElse(Cell.blank())));
        return EvaluationWords.withLimits(table, sweep.limits(), Point::system)
                .text("note", point -> EvaluationWords.note(point.system()))
                .build();
    }

    private static Block bounded(
            String key,
            Sweep sweep,
            List<Row> rows,
            Unit unit,
            ToDoubleFunction<ClassResult> model,
            Function<Envelope, Range> measure) {
        TableBuilder<Row> table = table(key, sweep, rows, Row::point)
                .text("class", Row::name)
                .column("model", row -> unit.of(model.applyAsDouble(row.result())));
        for (String kind : List.of("asymptotic", "balanced")) {
            Function<Row, Optional<Range>> range = row -> row.bounds()
                    .flatMap(bounds -> kind.equals("balanced") ? bounds.balanced() : Optional.of(bounds.asymptotic()))
                    .map(measure);
            for (String end : List.of("Low", "High")) {
                table.column(
                        kind + end,
                        row -> range.apply(row)
                                .map(both -> end.equals("Low") ? both.low() : both.high())
                                .filter(bound -> bound > 0 && Double.isFinite(bound))
                                .map(bound -> unit.like(model.applyAsDouble(row.result()), bound))
                                .orElse(Cell.blank()));
            }
        }
        return table.text(
                        "note",
                        row -> row.point().system().saturated()
                                ? "SATURATED"
                                : row.point().system().passed() ? "" : "BROKEN")
                .build();
    }

    private static Data data(Sweep sweep) {
        return Data.object()
                .with("settings", sweep.settings())
                .with("passed", sweep.passed())
                .with(
                        "unreached",
                        sweep.unreached().stream()
                                .map(values -> Data.object().with("values", amounts(sweep, values)))
                                .toList())
                .with(
                        "points",
                        sweep.points().stream().map(point -> data(sweep, point)).toList());
    }

    private static Map<String, Double> amounts(Sweep sweep, List<Sweep.Value> values) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        for (int axis = 0; axis < sweep.settings().size(); axis++) {
            amounts.put(sweep.settings().get(axis), values.get(axis).amount());
        }
        return amounts;
    }

    private static Data data(Sweep sweep, Point point) {
        Function<String, Data> bounds = name -> {
            Optional<ClassBounds> known = new Row(point, name).bounds();
            return Data.object()
                    .with("asymptotic", known.map(ClassBounds::asymptotic).map(BoundsReport::data))
                    .with("balanced", known.flatMap(ClassBounds::balanced).map(BoundsReport::data));
        };
        return Data.object()
                .with("values", amounts(sweep, point.values()))
                .and(EvaluationWords.data(point.system(), bounds, margin -> Data.object()));
    }
}
