package headroom.report.plan;

import headroom.parameterize.change.Draft;
import headroom.report.Cards;
import headroom.report.LoadWords;
import headroom.report.compare.Capacity;
import headroom.report.compare.Forecast;
import headroom.report.compare.Forecast.ClassGrowth;
import headroom.report.compare.Limit;
import headroom.report.compare.Range;
import headroom.report.cycle.ScenarioSection;
import headroom.report.document.Block;
import headroom.report.document.Cell;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.report.exhibit.Answer.Tone;
import headroom.solve.Warning;
import headroom.solve.model.CustomerClass;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** When a limit is first broken, and the growth that leads there. */
public final class ForecastReport {
    /** A shape with this weight is taken as shown. */
    private static final double SETTLED = 0.9;

    private ForecastReport() {}

    public static Document of(
            String name,
            Draft changed,
            Forecast forecast,
            Supplier<List<Forecast.Course>> courses,
            List<Warning> warnings) {
        var verdict = new ForecastVerdict(forecast);
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(verdict.answer(), forecast.passed() ? Cards.tone(true, warnings) : Tone.CAUTION)));
        if (!changed.changes().isEmpty()) {
            blocks.add(ScenarioSection.changes(changed));
        }
        var plots = new ForecastPlots(forecast);
        blocks.add(new Block.Exhibits(() -> List.of(Cards.doubting(plots.answer(), warnings))));
        blocks.add(new Block.Exhibits(() -> plots.plots(courses.get())));
        blocks.add(new TableBuilder<>("forecast", List.of(forecast))
                .text("status", one -> word(one.status()))
                .text("date", one -> text(date(one)).orElse(""))
                .text("earliest", one -> end(one, Forecast.Dates::low).orElse(""))
                .text("latest", one -> end(one, Forecast.Dates::high).orElse(""))
                .build());
        blocks.add(outline(forecast));
        if (forecast.status() != Forecast.Status.TOO_LITTLE_DATA) {
            blocks.add(new Block.Heading("Growth"));
            blocks.add(growth(forecast));
            forecast.history()
                    .filter(any -> forecast.classes().stream()
                            .anyMatch(one -> one.scatter().isPresent()))
                    .ifPresent(history -> blocks.add(new Block.Paragraph(verdict.basis(history))));
        }
        return new Document(name, blocks, data(forecast), warnings);
    }

    private static Block outline(Forecast forecast) {
        var table = new TableBuilder<>("outline", forecast.outline())
                .text("date", day -> day.date().toString())
                .text("weekday", day -> ForecastVerdict.weekday(day.date()))
                .column("population", day -> LoadWords.sum(day.model(), LoadWords::population, 1, Unit.PLAIN))
                .column("rate", day -> LoadWords.sum(day.model(), LoadWords::rate, 1, Unit.RATE));
        for (Limit limit : forecast.limits()) {
            String subject = limit.subjectIn(forecast.today().solution());
            String measure = limit.measure().word();
            table.column(
                    new Block.Column(subject + "." + measure, subject + " " + measure),
                    day -> LoadWords.value(limit, day.solution()));
        }
        return table.text("resource", day -> first(day).map(Capacity.Fill::name).orElse(""))
                .column(
                        "full",
                        day -> first(day)
                                .map(fill -> Unit.PERCENT.of(fill.share()))
                                .orElse(Cell.blank()))
                .build();
    }

    private static Block growth(Forecast forecast) {
        return new TableBuilder<>("growth", forecast.classes())
                .text("class", ClassGrowth::name)
                .column("loadNow", one -> load(forecast.today(), one))
                .column("loadThen", one -> forecast.outline().size() > 1 ? load(forecast.shown(), one) : Cell.blank())
                .column("monthlyGrowth", one -> Unit.CHANGE.of(one.monthly()))
                .column(
                        "low",
                        one -> one.range()
                                .map(range -> Unit.CHANGE.of(range.low()))
                                .orElse(Cell.blank()))
                .column(
                        "high",
                        one -> one.range()
                                .map(range -> Unit.CHANGE.of(range.high()))
                                .orElse(Cell.blank()))
                .text("shape", one -> shape(one).orElse(""))
                .column("dailyScatter", one -> Unit.PERCENT.of(one.scatter()))
                .text(
                        "source",
                        one -> one.source() == Forecast.Source.UNKNOWN ? "none: held level" : word(one.source()))
                .build();
    }

    private static Cell load(Forecast.Day day, ClassGrowth growth) {
        CustomerClass one = in(day, growth);
        return LoadWords.cell(one, LoadWords.load(one));
    }

    private static CustomerClass in(Forecast.Day day, ClassGrowth growth) {
        return day.model().classes().stream()
                .filter(one -> one.name().equals(growth.name()))
                .findFirst()
                .orElseThrow();
    }

    private static Optional<String> shape(ClassGrowth one) {
        return one.linear().stream()
                .mapToObj(linear -> linear > SETTLED ? "linear" : linear < 1 - SETTLED ? "compound" : "either")
                .findAny();
    }

    private static Data data(Forecast forecast) {
        Forecast.Day shown = forecast.shown();
        List<String> fullest = shown.fullest().stream().map(Capacity.Fill::name).toList();
        return Data.object()
                .with("status", word(forecast.status()))
                .with("date", text(date(forecast)))
                .with("days", date(forecast).map(date -> ChronoUnit.DAYS.between(forecast.from(), date)))
                .with("low", end(forecast, Forecast.Dates::low))
                .with("high", end(forecast, Forecast.Dates::high))
                .with("from", forecast.from().toString())
                .with("horizon", forecast.horizon().toString())
                .with("beyondHorizon", text(forecast.date().filter(date -> date.isAfter(forecast.horizon()))))
                .with("passed", forecast.passed())
                .with("load", forecast.room())
                .with("bottleneck", fullest.stream().findFirst())
                .with("next", fullest.stream().skip(1).findFirst())
                .with("shownDate", shown.date().toString())
                .with(
                        "limits",
                        CapacityReport.limits(
                                forecast.limits(),
                                limit -> limit.value(forecast.today().solution()),
                                shown.solution(),
                                shown.binding()))
                .with(
                        "classes",
                        Data.byName(
                                forecast.classes(),
                                ClassGrowth::name,
                                one -> Data.object()
                                        .with("today", LoadWords.load(in(forecast.today(), one)))
                                        .with("population", LoadWords.population(in(shown, one)))
                                        .with("rate", LoadWords.rate(in(shown, one)))
                                        .with("growth", one.monthly())
                                        .with("low", one.range().map(Range::low))
                                        .with("high", one.range().map(Range::high))
                                        .with("shape", shape(one))
                                        .with("scatter", one.scatter())
                                        .with("source", word(one.source()))))
                .with(
                        "history",
                        forecast.history()
                                .map(history -> Data.object()
                                        .with("days", history.days().size())
                                        .with("zone", ForecastVerdict.zone(history))
                                        .with("peakSeconds", history.peakSeconds())
                                        .with(
                                                "usualPeak",
                                                history.usualPeak()
                                                        .truncatedTo(ChronoUnit.MINUTES)
                                                        .toString())
                                        .with("oddDays", texts(history.oddDays()))
                                        .with("partDays", texts(history.partDays()))
                                        .with("brokenDays", texts(history.brokenDays()))));
    }

    private static Optional<LocalDate> date(Forecast forecast) {
        return forecast.date().filter(date -> !date.isAfter(forecast.horizon()));
    }

    private static Optional<String> end(Forecast forecast, Function<Forecast.Dates, Optional<LocalDate>> end) {
        return text(forecast.range().flatMap(end));
    }

    private static Optional<Capacity.Fill> first(Forecast.Day day) {
        return day.fullest().stream().findFirst();
    }

    private static Optional<String> text(Optional<LocalDate> date) {
        return date.map(LocalDate::toString);
    }

    private static List<String> texts(List<LocalDate> dates) {
        return dates.stream().map(LocalDate::toString).toList();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
