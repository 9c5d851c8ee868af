package headroom.report.plan;

import headroom.parameterize.Figures;
import headroom.report.LoadWords;
import headroom.report.compare.Forecast;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;

/** A forecast in plain words. */
record ForecastVerdict(Forecast forecast) {
    String answer() {
        Forecast.Day shown = forecast.shown();
        return switch (forecast.status()) {
            case BREAKS ->
                shown.binding()
                                .map(limit ->
                                        "The limit on " + LoadWords.name(limit, shown.solution()) + " is first broken")
                                .orElse("The system saturates")
                        + " on " + day(forecast.date().orElseThrow()) + ", "
                        + length(forecast.from(), forecast.date().orElseThrow()) + " after " + forecast.from()
                        + range() + ". The peak load is then " + LoadWords.total(shown.model(), 1) + ", against "
                        + LoadWords.total(forecast.today().model(), 1) + " now." + LoadWords.order(shown.fullest());
            case ALREADY_BROKEN ->
                (shown.binding().isPresent() ? "A limit is already broken" : "The system is already saturated")
                        + forecast.date()
                                .map(date -> ", and has been since " + day(date))
                                .orElse("") + ". "
                        + state("At the peak of " + shown.date()) + room() + LoadWords.order(shown.fullest());
            case BEYOND_HORIZON ->
                holds() + " up to the horizon, " + forecast.horizon() + ". " + nearestMiss()
                        + forecast.date()
                                .map(date -> " If the growth went on, that would end in about " + date.getYear() + ".")
                                .orElse("")
                        + earliest();
            case NO_GROWTH -> "The load shows no growth, so there is no date. " + nearestMiss() + room() + earliest();
            case DECLINE -> "The load is falling, so there is no date. " + nearestMiss() + room() + earliest();
            case TOO_LITTLE_DATA ->
                "There is too little data for a forecast: a trend takes two weeks of daily peaks, and "
                        + forecast.history()
                                .map(history -> "the measurements hold "
                                        + count(history.days().size(), "day"))
                                .orElse("the input has no dated measurements")
                        + ". Give more, or state a rate, as in --growth 5%/month. " + state("Today") + room();
        };
    }

    /** What the forecast rests on. */
    String basis(Forecast.History history) {
        List<LocalDate> days = history.days();
        return "The trend rests on the busiest " + Figures.seconds(history.peakSeconds()) + " of each of "
                + count(days.size(), "day") + ", " + days.get(0) + " to " + days.get(days.size() - 1)
                + ", which is usually around " + history.usualPeak().truncatedTo(ChronoUnit.MINUTES) + " "
                + zone(history) + "."
                + listed(" Set aside as far from the trend: ", history.oddDays())
                + listed(" Left out with no measurement of their peak: ", history.partDays())
                + listed(" By the model, these days' own peaks were already too high: ", history.brokenDays())
                + " The forecast is for ordinary days: one above the trend can break a limit sooner, and a season that"
                + " was not measured is in neither the date nor its range.";
    }

    static String zone(Forecast.History history) {
        return history.zone().getId().equals("Z") ? "UTC" : history.zone().getId();
    }

    static String weekday(LocalDate date) {
        return date.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    private String holds() {
        return forecast.limits().isEmpty() ? "The system does not saturate" : "The limits hold";
    }

    private String nearestMiss() {
        return state("At the nearest miss, on " + forecast.shown().date());
    }

    private String state(String when) {
        Forecast.Day day = forecast.shown();
        return when + ", "
                + day.binding()
                        .map(limit -> LoadWords.against(limit, day.solution()))
                        .or(() -> day.fullest().stream()
                                .findFirst()
                                .map(fill -> fill.name() + " is " + Figures.percent(fill.share()) + " full"))
                        .orElse("no load falls on anything that can fill up")
                + ".";
    }

    private String room() {
        if (forecast.room().isPresent()) {
            return " " + Figures.plain(forecast.room().getAsDouble()) + " times that load fits.";
        }
        return forecast.status() == Forecast.Status.ALREADY_BROKEN ? " No load meets the limits." : "";
    }

    String range() {
        return forecast.range()
                .map(range -> " (90% range "
                        + range.low().map(this::end).orElseThrow() + " to "
                        + range.high().map(this::end).orElse("past the horizon, " + forecast.horizon()) + ")")
                .orElse("");
    }

    private String earliest() {
        return forecast.range()
                .flatMap(Forecast.Dates::low)
                .map(date -> " The 90% range still allows a break as early as " + end(date) + ".")
                .orElse("");
    }

    private String end(LocalDate date) {
        return date.equals(forecast.from()) ? "now" : date.toString();
    }

    private static String day(LocalDate date) {
        return weekday(date) + " " + date;
    }

    static String length(LocalDate from, LocalDate to) {
        long days = ChronoUnit.DAYS.between(from, to);
        if (days < 28) {
            return count(days, "day");
        }
        return days < 365 ? count(Math.round(days / 7.0), "week") : count(Math.round(days / 30.4375), "month");
    }

    private static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String listed(String lead, List<LocalDate> dates) {
        return dates.isEmpty()
                ? ""
                : lead + Figures.list(dates.stream().map(LocalDate::toString).toList()) + ".";
    }
}
