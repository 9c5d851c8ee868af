package headroom.cycle.cli;

import headroom.cycle.Cycle;
import headroom.cycle.plan.ForecastSearch;
import headroom.cycle.study.GrowthKeys;
import headroom.cycle.study.Study;
import headroom.parameterize.Baseline;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.trend.Growth;
import headroom.report.compare.Forecast;
import headroom.report.plan.ForecastReport;
import headroom.solve.Warning;
import headroom.solve.file.Node;
import headroom.solve.model.ModelException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command that asks when the load will no longer fit. */
@Command(
        name = "forecast",
        description = "Find the date when growing load first breaks a limit or, with none, saturates the system.",
        footer = "%nExample:%n  headroom forecast fixtures/growth --limit 'cpu.utilization<=70%%'")
final class ForecastCommand extends QuestionCommand {
    @Option(names = "--check", description = "Exit with status 1 unless the limits hold up to the horizon.")
    boolean check;

    @Option(
            names = "--growth",
            paramLabel = "[CLASS=]RATE",
            description =
                    "A rate such as 5%%/month, '40%%/year linear' or 3..8%%/month, in place of the measured trend."
                            + " Repeatable.")
    List<String> growth = new ArrayList<>();

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "The day on which stated growth starts, for input without dates. By default, today.")
    @Nullable
    String from;

    @Option(
            names = "--horizon",
            paramLabel = "LENGTH",
            description = "How far ahead to look, as in 90days or 18months (default: ${DEFAULT-VALUE}).")
    String horizon = "5years";

    @Option(
            names = "--peak",
            paramLabel = "TIME",
            description = "The length of a day's peak period (default: ${DEFAULT-VALUE}).")
    String peak = "1h";

    @Override
    Outcome answer(Question question) {
        Study study = question.study();
        var terms =
                new ForecastSearch.Terms(question.limitsToday(), growth(study), start(), horizonDays(), peakSeconds());
        Cycle cycle = question.cycle();
        refuseSecondStart(cycle.baseline());
        var search = new ForecastSearch(cycle.start(), question.changes(), cycle.baseline(), terms);
        Forecast forecast = search.run();
        List<Warning> warnings = question.warnings(search.warnings(forecast));
        return new Outcome(
                ForecastReport.of(study.name(), search.changed(), forecast, () -> search.courses(forecast), warnings),
                !check || forecast.passed());
    }

    /** A rate for all classes on the command line replaces all that the study states. */
    private List<Growth> growth(Study study) {
        List<Growth> given = growth.stream().map(GrowthKeys::parse).toList();
        boolean forAll = given.stream().anyMatch(rate -> rate.subject().text().equalsIgnoreCase("all"));
        return forAll
                ? given
                : Stream.concat(study.growth().stream(), given.stream()).toList();
    }

    private LocalDate start() {
        if (from == null) {
            return LocalDate.now(ZoneId.systemDefault());
        }
        try {
            LocalDate date = LocalDate.parse(from.strip());
            if (date.getYear() >= 1 && date.getYear() <= 9000) {
                return date;
            }
        } catch (DateTimeParseException unreadable) {
            // The message below shows the form.
        }
        throw new ModelException("--from " + from + ": write a date like 2026-03-01.");
    }

    private void refuseSecondStart(Optional<Baseline> baseline) {
        Optional<LocalDate> last = baseline.flatMap(ForecastSearch::lastDay);
        if (from != null && last.isPresent() && !last.get().equals(start())) {
            throw new ModelException("--from " + from + ": these measurements have dates, so growth starts from their"
                    + " last day, " + last.get() + ". Leave --from out.");
        }
    }

    private int horizonDays() {
        var length = new Mention(horizon, "--horizon " + horizon);
        double days = Growth.days(length);
        if (days < 1 || days > ForecastSearch.FURTHEST) {
            throw length.error("a horizon is from one day to 100 years.");
        }
        return (int) Math.round(days);
    }

    private double peakSeconds() {
        Node length = Node.scalar("--peak " + peak, peak);
        double seconds = length.duration();
        if (seconds < 60 || seconds > 86_400) {
            throw length.error("a peak period is from 1min to 24h long.");
        }
        return seconds;
    }
}
