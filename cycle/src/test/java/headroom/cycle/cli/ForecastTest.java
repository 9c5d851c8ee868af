package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import headroom.cycle.cli.Weeks.Hour;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against closed forms, on M/M/1 queues of 0.1 s. The model file has two requests a second, and saturates at ten. */
class ForecastTest {
    private static final String OPEN = "classes: {web: {rate: 2}}\ncenters: {cpu: {demand: 0.1}}\n";
    private static final LocalDate START = LocalDate.of(2026, 1, 1);

    @TempDir
    Path folder;

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("model.yaml"), text);
    }

    private Path history(int days, Predicate<Hour> measured, ToDoubleFunction<Hour> peak) throws IOException {
        String csv = Weeks.csv("cpu utilization,web throughput", days, measured, hour -> {
            double rate = peak.applyAsDouble(hour) * hour.weekday() * hour.around(14);
            return new double[] {0.1 * rate, rate};
        });
        return Files.writeString(folder.resolve("weeks.csv"), csv);
    }

    private static String firstDay(IntPredicate broken) {
        return Weeks.FIRST
                .plusDays(IntStream.range(0, 5000).filter(broken).findFirst().orElseThrow())
                .toString();
    }

    private static String text(JsonNode result, String key) {
        return result.get(key).asText();
    }

    /** The load may grow 4-fold under the first limit: ln 4 / ln 1.05 is 28.41 months, or 864.8 days. */
    @ParameterizedTest
    @CsvSource({
        "5%/month, web.response<=500ms, 865",
        "web=5 % per Month, web.response<=500ms, 865",
        "100%/year linear, cpu.utilization<=70%, 914",
        "1% weekly, web.throughput<=3, 286",
        "-10%/month, web.throughput>=1, 201"
    })
    void statedGrowthGivesItsDate(String growth, String limit, int days) throws IOException {
        JsonNode result = Run.json("forecast", model(OPEN), "--growth=" + growth, "--limit", limit, "--from", START);

        assertThat(text(result, "date")).isEqualTo(START.plusDays(days).toString());
        assertThat(result.get("low").isNull()).isTrue();
    }

    /** Five-fold at 10% a month takes 514 days, and at 20% 269. */
    @Test
    void aPairOfRatesSpansTheirDatesOfSaturation() throws IOException {
        JsonNode result = Run.json("forecast", model(OPEN), "--growth", "10..20%/month", "--from", START);

        assertThat(LocalDate.parse(text(result, "low"))).isBetween(START.plusDays(262), START.plusDays(276));
        assertThat(LocalDate.parse(text(result, "high"))).isBetween(START.plusDays(495), START.plusDays(535));
    }

    /** 0.1 (1 + 2 years) + 0.2 reaches 0.7 after two years. */
    @Test
    void aStudyStatesGrowthByClass() throws IOException {
        model("classes: {a: {rate: 1}, b: {rate: 2}}\ncenters: {cpu: {demand: 0.1}}\n");
        Path study = Files.writeString(
                folder.resolve("s.yaml"),
                "model: model.yaml\nlimits: [cpu.utilization<=70%]\ngrowth: {a: 200%/year linear}\n");

        JsonNode result = Run.json("forecast", study, "--from", START);

        assertThat(result.get("days").asInt()).isEqualTo(731);
        assertThat(result.at("/classes/b/source").asText()).isEqualTo("unknown");
    }

    /** Far past the knee the response time is N D - Z, which is 15 s at 200 users: ln 20 / ln 2 years from ten. */
    @Test
    void closedUsersGrowPastSaturationToTheirLimit() throws IOException {
        Path closed = model("classes: {u: {population: 10, think: 5}}\ncenters: {cpu: {demand: 0.1}}\n");

        JsonNode result = Run.json("forecast", closed, "--growth", "100%/y", "--limit", "u.response<=15s");

        assertThat(result.get("days").asInt()).isEqualTo(1579);
    }

    @ParameterizedTest
    @CsvSource({
        "5%/year, web.response<=500ms, 0, If the growth went on, that would end in about 2054",
        "0%/year, web.response<=500ms, 0, no growth, 4.00 times that load fits",
        "-5%/year, web.response<=500ms, 0, is falling, is 125 ms against 500 ms",
        "5%/year, cpu.utilization<=10%, 1, already broken, 0.500 times that load fits",
        "5%/year, web.response<=50ms, 1, already broken, No load meets the limits"
    })
    void aQuestionWithNoDateGetsItsNearestMiss(String growth, String limit, int status, String answer, String miss)
            throws IOException {
        Run run = Run.of("forecast", model(OPEN), "--growth=" + growth, "--limit", limit, "--from", START, "--check");

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out().replace('\n', ' ')).contains(answer, miss);
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void theShapeOfGrowthIsFoundAndTheBusiestWeekdayBreaksFirst(boolean linear) throws IOException {
        ToDoubleFunction<Hour> peak = hour -> 3 * (linear ? 1 + 0.005 * hour.day() : Math.pow(1.005, hour.day()));

        JsonNode result = Run.json("forecast", history(28, Hour::afternoon, peak), "--limit", "cpu.utilization<=60%");

        assertThat(text(result, "date"))
                .isEqualTo(firstDay(day -> peak.applyAsDouble(new Hour(day, 14)) * Weeks.WEEKDAYS[day % 7] > 6));
        assertThat(result.at("/classes/web/shape").asText()).isEqualTo(linear ? "linear" : "compound");
    }

    @Test
    void levelWeeksFromMondayToSundayAreNoDecline() throws IOException {
        JsonNode result = Run.json("forecast", history(14, Hour::afternoon, hour -> 3));

        assertThat(text(result, "status")).isEqualTo("no-growth");
        assertThat(result.get("load").asDouble()).isCloseTo(10 / 3.0, within(0.01));
    }

    @Test
    void holidaysSalesGapsAndPartDaysLeaveTheTrend() throws IOException {
        Path history = history(
                35,
                hour -> hour.afternoon() && hour.day() != 10 && (hour.day() != 30 || hour.hour() < 14),
                hour -> 3
                        * Math.pow(1.005, hour.day())
                        * (hour.day() == 20 ? 0 : hour.day() == 31 ? 0.3 : hour.day() == 2 ? 2.5 : 1));

        JsonNode result = Run.json("forecast", history, "--limit", "cpu.utilization<=60%");

        assertThat(result.at("/classes/web/growth").asDouble()).isCloseTo(Math.pow(1.005, 30.4375) - 1, within(0.001));
        assertThat(result.at("/history/oddDays")).hasToString("[\"2026-01-07\",\"2026-02-05\"]");
        assertThat(result.at("/history/partDays")).hasToString("[\"2026-02-04\"]");
        assertThat(result.at("/history/brokenDays")).hasToString("[\"2026-01-07\"]");
    }

    @Test
    void aLimitThatIsAlreadyBrokenSaysSinceWhen() throws IOException {
        Path history = history(28, Hour::afternoon, hour -> 3 + 0.1 * hour.day());

        JsonNode result = Run.json("forecast", history, "--limit", "cpu.utilization<=45%");

        assertThat(text(result, "status")).isEqualTo("already-broken");
        assertThat(text(result, "date")).isEqualTo(firstDay(day -> (3 + 0.1 * day) * Weeks.WEEKDAYS[day % 7] > 4.5));
    }

    @Test
    void oneWeekIsTooLittleUnlessGrowthIsStated() throws IOException {
        Path history = history(7, Hour::afternoon, hour -> 3);

        assertThat(Run.of("forecast", history).out()).containsIgnoringWhitespaces("too little data", "hold 7 days");
        assertThat(text(Run.json("forecast", history, "--growth", "10%/month"), "from"))
                .isEqualTo("2026-01-11");
    }

    @Test
    void aReleaseThatTheModelDoesNotFollowIsWarnedOf() throws IOException {
        String csv = Weeks.csv("cpu utilization,web throughput", 21, Hour::afternoon, hour -> {
            double rate = 3 * hour.weekday() * hour.around(14);
            return new double[] {(hour.day() < 16 ? 0.1 : 0.15) * rate, rate};
        });

        assertThat(Run.warnings(Run.json("forecast", Files.writeString(folder.resolve("release.csv"), csv))))
                .contains("peak-missed");
    }

    /** The night's work is the heavier, but it is on another device and level. */
    @Test
    void thePeakThatBreaksFirstIsFollowed() throws IOException {
        String csv = Weeks.csv(
                "disk utilization,cpu utilization,night throughput,web throughput",
                14,
                hour -> hour.hour() % 6 == 2,
                hour -> {
                    double night = hour.hour() == 2 ? 7 : 0.1;
                    double web = hour.around(14) * (2 + 0.02 * hour.day());
                    return new double[] {0.1 * night, 0.1 * web, night, web};
                });

        JsonNode result = Run.json(
                "forecast", Files.writeString(folder.resolve("two.csv"), csv), "--limit", "cpu.utilization<=40.1%");

        assertThat(result.at("/history/usualPeak").asText()).isEqualTo("14:30");
        assertThat(LocalDate.parse(text(result, "date")))
                .isBetween(Weeks.FIRST.plusDays(99), Weeks.FIRST.plusDays(103));
    }

    /** Fourteen hours ahead of UTC, an hour from 02:00 local time lies in another day of UTC's. */
    @Test
    void daysAreThoseOfTheMeasurementsZone() throws IOException {
        history(14, hour -> hour.hour() == 2, hour -> 3);
        Path study =
                Files.writeString(folder.resolve("s.yaml"), "measurements: weeks.csv\ntimezone: Pacific/Kiritimati\n");

        JsonNode result = Run.json("forecast", study, "--growth", "10%/year");

        assertThat(text(result, "from")).isEqualTo("2026-01-18");
        assertThat(LocalDate.parse(text(result, "shownDate")).getDayOfWeek()).hasToString("WEDNESDAY");
    }

    @Test
    void theFixtureIsAsGeneratedAndItsRangeHoldsTheTrueDate() throws IOException {
        assertThat(Files.readString(Run.ROOT.resolve("fixtures/growth/hourly.csv")))
                .isEqualTo(Weeks.fixture());
        String truth = firstDay(day -> {
            var hour = new Hour(day, 14);
            double web = 10 * Math.pow(1.08, day / 30.4375) * hour.weekday();
            double api = 6 * Math.pow(1.03, day / 30.4375) * hour.weekday() * hour.around(13);
            return 40 / (1 - 0.04 * web - 0.01 * api) + 15 / (1 - 0.015 * web - 0.03 * api) > 150;
        });

        JsonNode result = Run.json("forecast", "fixtures/growth");

        assertThat(truth).isStrictlyBetween(text(result, "low"), text(result, "high"));
        assertThat(Run.warnings(result)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--growth=5, write a growth rate like",
        "--growth=5%/fortnight, is no period",
        "--growth=wbe=5%/month, Did you mean \"web\"?",
        "--growth=-100%/month, cannot fall by 100%",
        "--horizon=0days, from one day to 100 years",
        "--from=1.3.2026, write a date like",
        "--peak=3, from 1min to 24h",
        "--limit=cup.utilization<=50%, Did you mean \"cpu\"?"
    })
    void badOptionsAreRefused(String option, String cause) throws IOException {
        Run run = Run.of("forecast", model(OPEN), option);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
