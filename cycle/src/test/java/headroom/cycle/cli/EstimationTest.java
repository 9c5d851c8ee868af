package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Baselines of systems whose measurements are worked out by closed forms: R = D / (1 - U) at a shared processor. */
class EstimationTest {
    private static final String ONE_CLASS = "cpu utilization,web throughput,web response";
    private static final List<Integer> RATES = List.of(2, 4, 6, 8, 10, 12);

    @TempDir
    Path folder;

    private static double demand(JsonNode result, String center, String kind) {
        return result.at("/model/centers/" + center + "/demand/" + kind).asDouble();
    }

    @Test
    void aCostlyClassThatHardlyRunsInTheBasePeriodGetsItsOwnDemand() throws IOException {
        var rows = new StringBuilder("time,seconds,disk utilization,cpu utilization,night throughput,web throughput\n");
        for (int day = 10; day < 24; day++) {
            double web = 2 + 0.02 * day;
            rows.append("2026-01-" + day + " 03:00:00,3600,0.7,0.01,7,0.1\n");
            rows.append("2026-01-" + day + " 15:00:00,3600,0.01," + 0.1 * web + ",0.1," + web + "\n");
        }

        JsonNode result = Run.json("validate", Files.writeString(folder.resolve("shifts.csv"), rows));

        assertThat(demand(result, "cpu", "web")).isCloseTo(0.1, withinPercentage(1));
        assertThat(demand(result, "disk", "night")).isCloseTo(0.1, withinPercentage(1));
        assertThat(Run.warnings(result)).doesNotContain("demand-drift");
    }

    @Test
    void responseTimesSeparateTheClassesOfAFixedMix() throws IOException {
        var export = new Export("cpu utilization,a throughput,a response,b throughput,b response");
        export.steps(RATES, rate -> {
            double busy = rate * (0.01 + 0.04);
            return new double[] {
                export.read(busy), rate, export.read(0.01 / (1 - busy)), rate, export.read(0.04 / (1 - busy))
            };
        });

        JsonNode result = Run.json("validate", export.in(folder));

        assertThat(demand(result, "cpu", "a")).isCloseTo(0.01, withinPercentage(2));
        assertThat(demand(result, "cpu", "b")).isCloseTo(0.04, withinPercentage(2));
        assertThat(result.at("/estimator/name").asText()).isEqualTo("fit");
        assertThat(Run.warnings(result)).isEmpty();
        assertThat(Run.warnings(Run.json("validate", export.in(folder), "--estimator", "regression")))
                .contains("undetermined-demand");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, -0.3})
    void aDriftIsFoundAndCarriedOnInFullOnlyIfItRises(double slope) throws IOException {
        DoubleUnaryOperator truth = rate -> 0.05 * (1 + slope * 0.05 * rate);
        var export = new Export(ONE_CLASS);
        export.steps(RATES, rate -> {
            double demand = truth.applyAsDouble(rate);
            return new double[] {export.read(rate * demand), rate, export.read(demand / (1 - rate * demand))};
        });

        JsonNode result = Run.json("project", export.in(folder), "--set", "web.rate=15");

        assertThat(Run.warnings(result)).contains("demand-drift").doesNotContain("hidden-limit");
        assertThat(demand(result, "cpu", "web")).isCloseTo(truth.applyAsDouble(12), withinPercentage(2));
        assertThat(demand(result.at("/scenarios/what-if"), "cpu", "web"))
                .isCloseTo(truth.applyAsDouble(slope > 0 ? 15 : 13.5), withinPercentage(2));
    }

    @Test
    void stealThatComesWithTheLoadIsNoDrift() throws IOException {
        var export = new Export("web throughput,web response");
        var sar = new StringBuilder(
                "Linux 6.1.0 (host) 2026-03-02 _x86_64_ (1 CPU)\n\n10:00:00 CPU %user %nice %system %iowait %steal %idle\n");
        var clock = new AtomicInteger();
        export.steps(RATES, rate -> {
            double steal = 0.01 * rate;
            double busy = export.read(0.05 * rate);
            sar.append(String.format(
                    Locale.ROOT,
                    "10:%02d:00 all %.2f 0.00 0.00 0.00 %.2f %.2f%n",
                    clock.incrementAndGet(),
                    100 * busy,
                    100 * steal,
                    100 * (1 - busy - steal)));
            return new double[] {rate, export.read(0.05 / (1 - steal - 0.05 * rate))};
        });

        JsonNode result = Run.json("validate", export.in(folder), Files.writeString(folder.resolve("sar.txt"), sar));

        assertThat(Run.warnings(result)).isEmpty();
        assertThat(demand(result, "cpu", "web")).isCloseTo(0.05, withinPercentage(2));
        assertThat(Run.row(result.at("/validation/holdout"), "response", "web")
                        .get("error")
                        .asDouble(1))
                .isCloseTo(0, within(0.03));
    }

    @Test
    void timeThatNoResourceExplainsIsANamedDelayAndOutliersDoNotMoveIt() throws IOException {
        var export = new Export(ONE_CLASS);
        DoubleFunction<double[]> truth =
                rate -> new double[] {export.read(0.05 * rate), rate, export.read(0.2 + 0.05 / (1 - 0.05 * rate))};
        export.steps(List.of(2, 4, 6), truth).minute(0.95, 6, 3).steps(List.of(8, 10), truth);

        JsonNode result = Run.json("validate", export.in(folder));

        assertThat(demand(result, "unexplained", "web")).isCloseTo(0.2, withinPercentage(2));
        assertThat(demand(result, "cpu", "web")).isCloseTo(0.05, withinPercentage(3));
        assertThat(Run.row(result.get("validation"), "response", "web")
                        .get("fitted")
                        .asBoolean())
                .isTrue();
    }

    /** Users who think for a second, at a server of 0.1 s that nothing monitors: the machine repairman model. */
    @Test
    void throughputThatLevelsOffPutsALimitInTheModel() throws IOException {
        var export = new Export(ONE_CLASS + ",web users");
        export.steps(List.of(2, 5, 10, 15, 20), users -> {
            double weight = 1;
            double weights = 1;
            for (int waiting = 1; waiting <= users; waiting++) {
                weight *= (users - waiting + 1) * 0.1 / 1.01;
                weights += weight;
            }
            double throughput = (1 - 1 / weights) / 0.1;
            return new double[] {export.read(0.01 * throughput), throughput, users / throughput - 1, users};
        });

        JsonNode result = Run.json("project", export.in(folder), "--set", "web.population=60");

        assertThat(Run.warnings(result)).contains("hidden-limit");
        assertThat(Run.row(result.at("/scenarios/what-if"), "throughput", "web")
                        .get("modifiedModel")
                        .asDouble())
                .isCloseTo(10, withinPercentage(5));
    }

    @Test
    void theBusiestIntervalsCannotHelpToPredictThemselves() throws IOException {
        var export = new Export("cpu utilization,web throughput");
        export.steps(List.of(2, 4, 6, 8), rate -> new double[] {(rate == 8 ? 0.08 : 0.05) * rate, rate});

        JsonNode result = Run.json("validate", export.in(folder));

        assertThat(Run.row(result.at("/validation/holdout"), "utilization", "cpu")
                        .get("model")
                        .asDouble())
                .isCloseTo(0.4, withinPercentage(1));
        assertThat(Run.warnings(result)).contains("holdout-missed");
    }

    /** Exercise 2c of chapter 12: 50 = 20 f + 10 g and 45 = 15 f + 10 g. */
    @Test
    void twoIntervalsGiveEachClassItsOwnOverheadFactor() throws IOException {
        var export = new Export("cpu busy,batch completions,batch cpu busy,inter completions,inter cpu busy")
                .minute(50, 200, 20, 100, 10)
                .minute(45, 150, 15, 100, 10);

        JsonNode result = Run.json("validate", export.study(folder, "overhead: {spread: regression}"));

        assertThat(demand(result, "cpu", "batch")).isCloseTo(1 * 0.1, withinPercentage(1));
        assertThat(demand(result, "cpu", "inter")).isCloseTo(3 * 0.1, withinPercentage(1));
    }

    /** a makes 600 of the 1,000 operations. Its own disk takes 400, which leaves it 200 of the shared disk's 500. */
    @Test
    void reservedAndAvoidedDisksShiftTheSharesOfTheOthers() throws IOException {
        var export = new Export(
                        "disk1 busy,disk1 operations,disk2 busy,disk2 operations,disk3 busy,disk3 operations,a completions,a io,b completions,b io")
                .minute(8, 400, 10, 500, 2, 100, 100, 1200, 100, 800);

        JsonNode result = Run.json("validate", export.study(folder, "centers: {disk1: {only: a}, disk3: {never: a}}"));

        assertThat(demand(result, "disk2", "a")).isCloseTo(10 * 0.4 / 100, withinPercentage(0.01));
        assertThat(demand(result, "disk2", "b")).isCloseTo(10 * 0.6 / 100, withinPercentage(0.01));
        assertThat(demand(result, "disk3", "b")).isCloseTo(2.0 / 100, withinPercentage(0.01));
    }

    @Test
    void hundredsOfLabelsBecomeAFewKinds() throws IOException {
        var log = new StringBuilder("timeStamp,elapsed,label,success\n");
        for (int request = 0; request < 6000; request++) {
            String label = request % 3 == 0 ? "/report/" + request % 200 : "/item/" + request % 400;
            log.append(1_772_445_600_000L + 50L * request)
                    .append(request % 3 == 0 ? ",100," : ",10,")
                    .append(label)
                    .append(",true\n");
        }
        Path cpu = Files.writeString(
                folder.resolve("cpu.csv"), "time,seconds,cpu utilization\n2026-03-02 10:04:00,180,0.4\n");

        JsonNode result = Run.json("validate", cpu, Files.writeString(folder.resolve("log.jtl"), log));

        assertThat(result.at("/model/classes").properties())
                .extracting(Map.Entry::getKey)
                .containsExactlyInAnyOrder("/report/{id}", "/item/{id}");
        assertThat(result.get("groups").get("/item/{id}")).hasSize(400);
    }

    @Test
    void aCalibrationMeetsItsTargetAndIsAlwaysShown() {
        String request = "BATCH.population=BATCH.throughput";

        JsonNode result = Run.json("validate", "fixtures/mvs-rmf", "--calibrate", request);

        assertThat(Run.row(result.get("validation"), "throughput", "BATCH")
                        .get("error")
                        .asDouble(1))
                .isCloseTo(0, within(0.005));
        assertThat(Run.warnings(result)).contains("calibrated");
        assertThat(Run.of("model", "fixtures/mvs-rmf", "--calibrate", request).out())
                .contains("BATCH population: calibrated");
    }
}
