package headroom.report.plan;

import headroom.parameterize.Figures;
import headroom.report.Cards;
import headroom.report.Curves;
import headroom.report.Foremost;
import headroom.report.LoadWords;
import headroom.report.compare.Forecast;
import headroom.report.compare.Measure;
import headroom.report.document.Unit;
import headroom.report.exhibit.Answer;
import headroom.report.exhibit.Answer.Card;
import headroom.report.exhibit.Answer.Tone;
import headroom.report.exhibit.Axis;
import headroom.report.exhibit.Layer;
import headroom.report.exhibit.Plot;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** A forecast's page: its cards, each class's peaks with their trend, and the way to the limits. */
record ForecastPlots(Forecast forecast) {
    Answer answer() {
        Optional<LocalDate> date = forecast.date();
        String what = forecast.shown().binding().isPresent() ? "A limit is first broken" : "The system saturates";
        String headline =
                switch (forecast.status()) {
                    case BREAKS -> what + " on " + date.orElseThrow() + ".";
                    case ALREADY_BROKEN -> "Today's peak load does not fit.";
                    case BEYOND_HORIZON -> "The load fits up to the horizon, " + forecast.horizon() + ".";
                    case NO_GROWTH -> "The load fits, and shows no growth.";
                    case DECLINE -> "The load fits, and is falling.";
                    case TOO_LITTLE_DATA -> "There is too little data for a forecast.";
                };
        String range = new ForecastVerdict(forecast).range().replaceAll("^ \\(|\\)$", "");
        Card when =
                switch (forecast.status()) {
                    case BREAKS ->
                        new Card(
                                "Time left",
                                ForecastVerdict.length(forecast.from(), date.orElseThrow()),
                                "From " + forecast.from() + (range.isEmpty() ? "." : "; " + range + "."),
                                Tone.CAUTION);
                    case ALREADY_BROKEN ->
                        new Card(
                                "Time left",
                                "None",
                                date.map(day -> "Since " + day + ".").orElse(""),
                                Tone.BAD);
                    case TOO_LITTLE_DATA ->
                        new Card("Time left", "Unknown", "A trend takes two weeks of daily peaks.", Tone.CAUTION);
                    default -> new Card("Time left", "Past the horizon", "", Tone.GOOD);
                };
        List<Card> cards = new ArrayList<>(List.of(when));
        forecast.room()
                .ifPresent(room -> cards.add(new Card(
                        "Headroom",
                        Cards.room(room),
                        "Today's peak is " + LoadWords.total(forecast.today().model(), 1) + ".",
                        room < 1 ? Tone.BAD : Tone.NEUTRAL)));
        forecast.shown().fullest().stream()
                .findFirst()
                .ifPresent(first -> cards.add(new Card(
                        "Gives out first",
                        first.name(),
                        Figures.percent(first.share()) + " full on "
                                + forecast.shown().date() + ".",
                        Tone.NEUTRAL)));
        return new Answer(headline, cards);
    }

    List<Plot> plots(List<Forecast.Course> courses) {
        Forecast.Day shown = forecast.shown();
        List<String> classes = Foremost.classes(shown.model(), shown.solution(), forecast.limits(), Foremost.PLOTS + 1);
        List<Plot> plots = new ArrayList<>();
        courses.stream().filter(course -> classes.contains(course.name())).forEach(one -> plots.add(load(one)));
        if (forecast.outline().size() > 1) {
            forecast.limits().stream()
                    .filter(limit -> limit.measure() != Measure.UTILIZATION)
                    .limit(Foremost.PLOTS)
                    .forEach(limit -> plots.add(outline(
                            limit.measure(),
                            List.of(limit.subjectIn(shown.solution())),
                            (day, subject) -> limit.value(day.solution()))));
            List<String> centers = Foremost.centers(shown.solution(), forecast.limits(), Foremost.LINES);
            if (!centers.isEmpty()) {
                plots.add(outline(
                        Measure.UTILIZATION,
                        centers,
                        (day, center) -> day.solution().utilization(center)));
            }
        }
        return plots;
    }

    private Plot load(Forecast.Course course) {
        List<Layer> layers = new ArrayList<>();
        List<Forecast.Week> weeks = course.weeks();
        if (weeks.stream().anyMatch(week -> week.high() > week.low())) {
            layers.add(new Layer.Band(
                    "90% range",
                    weeks.stream()
                            .map(week -> new Layer.Spread(x(week.end()), week.low(), week.high()))
                            .toList()));
        }
        if (!weeks.isEmpty()) {
            layers.add(Curves.series("trend", Layer.Style.LINE, weeks, week -> x(week.end()), Forecast.Week::load));
        }
        if (!course.peaks().isEmpty()) {
            layers.add(Curves.series(
                    "daily peak",
                    Layer.Style.POINTS,
                    List.copyOf(course.peaks().entrySet()),
                    peak -> x(peak.getKey()),
                    Map.Entry::getValue));
        }
        layers.addAll(breaking());
        boolean open = forecast.today().model().classes().stream()
                .anyMatch(one ->
                        one.name().equals(course.name()) && LoadWords.rate(one).isPresent());
        return new Plot(
                "Peak load of " + course.name(),
                course.peaks().isEmpty() || weeks.isEmpty()
                        ? ""
                        : "The trend is that of each week's busiest day, before any stated change.",
                time(),
                open ? Axis.of("Arrival rate", Unit.RATE) : Axis.of("Population", Unit.PLAIN),
                layers);
    }

    private Plot outline(Measure measure, List<String> subjects, BiFunction<Forecast.Day, String, Double> value) {
        List<Layer> layers = new ArrayList<>();
        for (String subject : subjects) {
            for (Layer.Style style : List.of(Layer.Style.LINE, Layer.Style.POINTS)) {
                layers.add(Curves.series(
                        subject, style, forecast.outline(), day -> x(day.date()), day -> value.apply(day, subject)));
            }
        }
        layers.addAll(Curves.limits(
                forecast.limits(), measure, subjects, forecast.shown().solution()));
        return new Plot(
                Curves.title(measure, subjects) + " at the weekly peak", "", time(), Curves.axis(measure), layers);
    }

    private List<Layer> breaking() {
        List<Layer> layers = new ArrayList<>();
        forecast.date()
                .filter(date -> !date.isAfter(forecast.horizon()))
                .ifPresent(date -> layers.add(new Layer.Marker("no longer fits", x(date))));
        forecast.range()
                .filter(range -> range.low().isPresent() && range.high().isPresent())
                .ifPresent(range -> layers.add(new Layer.Stretch(
                        "90% range of the date",
                        x(range.low().orElseThrow()), x(range.high().orElseThrow()), false)));
        return layers;
    }

    private static Axis time() {
        return new Axis.Time("Date", ZoneOffset.UTC);
    }

    private static double x(LocalDate date) {
        return 86_400.0 * (double) date.toEpochDay();
    }
}
