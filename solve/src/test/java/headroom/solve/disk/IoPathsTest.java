package headroom.solve.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.bounds.Bounds;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Model;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IoPathsTest {
    private static final String ELEMENTS = """
              a: {kind: channel}
              b: {kind: channel}
              unit: {kind: controller}
              h: {kind: head-of-string}
            """;
    private static final String RPS = "seek: 10ms, rotation: 20ms, transfer: 10ms, rps: true, ";

    /** One operation at each disk. The disks start on line 7. */
    private static Model model(String intensity, String... disks) {
        var text = new StringBuilder("classes: {jobs: {" + intensity + "}}\ncenters:\n" + ELEMENTS);
        for (int k = 0; k < disks.length; k++) {
            text.append("  d" + k + ": {visits: 1, disk: {" + disks[k] + "}}\n");
        }
        return parse(text.toString());
    }

    private static Model parse(String text) {
        return ModelFile.read(Node.parse("m.yaml", text));
    }

    private static Contention at(double rate, Map<String, Double> foreign, String... disks) {
        return new Contention(
                model("rate: 1", disks).span(IoPaths.class).orElseThrow(),
                disk -> rate,
                element -> foreign.getOrDefault(element, 0.0));
    }

    private static Solution simulated(Model model) {
        return Solvers.of(SolveOptions.defaults().withMethod("simulation").withPrecision(0.02))
                .solve(model);
    }

    /** The rows of Tables 10.1 and 10.2, whose throughputs are rounded to three digits. */
    @ParameterizedTest
    @CsvSource({
        "false, .0557, .836, 23.24",
        "false, .0299, .449, 12.96",
        "false, .0376, .564, 14.10",
        "false, .0434, .651, 15.48",
        "true, .0557, .557, 13.05",
        "true, .0496, .496, 12.61",
        "true, .0507, .507, 12.68"
    })
    void aRoundIsARowOfTheBook(boolean rps, double throughput, double channel, double demand) {
        String disk = "seek: 66.667ms, latency: 8.333ms, transfer: 16.667ms, rotation: 17ms, paths: a, rps: " + rps;
        Contention met = at(120 * throughput, Map.of(), disk, disk, disk, disk, disk);
        assertThat(met.utilization("a")).isCloseTo(channel, within(0.001));
        assertThat(11 + 120 * met.seconds("d0")).isCloseTo(demand, withinPercentage(0.4));
    }

    @Test
    void aTransferThatHoldsSeveralElementsOfAPathCountsOnce() {
        // Each disk transfers a tenth of the time. The last shares only the head, through the other channel.
        Contention met = at(
                10,
                Map.of(),
                RPS + "paths: [a, unit, h]",
                RPS + "paths: [a, unit, h]",
                RPS + "paths: a",
                RPS + "paths: [b, h]");
        assertThat(met.seconds("d0")).isCloseTo(0.02 * 0.3 / 0.6, within(1e-12));
        assertThat(met.seconds("d3")).isCloseTo(0.02 * 0.2 / 0.7, within(1e-12));
        assertThat(met.utilization("h")).isCloseTo(0.3, within(1e-12));
    }

    @Test
    void reconnectionIsOverOnePathOrAny() {
        Map<String, Double> foreign = Map.of("a", 0.6, "b", 0.2);
        String paths = RPS + "paths: [[a], [b]], reconnection: ";
        // Paths are chosen as 0.4 to 0.8, so a third of the static reconnects meet 0.6 and the rest 0.2.
        assertThat(at(0, foreign, paths + "static").seconds("d0")).isCloseTo(0.02 * 0.5, within(1e-9));
        assertThat(at(0, foreign, paths + "dynamic").seconds("d0")).isCloseTo(0.02 * 0.12 / 0.88, within(1e-9));
    }

    @Test
    void aSecondChannelDoesNothingForABusyHeadOfString() {
        assertThat(at(0, Map.of("h", 0.5), RPS + "paths: [[a, h], [b, h]]").seconds("d0"))
                .isCloseTo(0.02, within(1e-12));
    }

    @Test
    void theSeekTimeIsWhatIsLeftOfAMeasuredOperation() {
        // Half of the reconnects fail, which costs one rotation: 45 ms less 10, 10 and 20.
        assertThat(at(0, Map.of("a", 0.5), RPS + "paths: a").seek("d0", 0.045)).isCloseTo(0.005, within(1e-12));
    }

    @Test
    void aReadHitSavesSeekAndLatency() {
        Model model = model("rate: 10", RPS + "paths: a, cache: {hit-ratio: 75%, read-ratio: 80%, overhead: 1.2}");
        for (Solution solution : new Solution[] {Solvers.automatic().solve(model), simulated(model)}) {
            assertThat(solution.utilization("d0")).isCloseTo(10 * (0.4 * 0.02 + 0.012), withinPercentage(3));
            assertThat(solution.utilization("a")).isCloseTo(0.12, withinPercentage(3));
        }
    }

    @Test
    void simulatedDisksThatOnlyTransferAreTheirChannelsQueue() {
        String disk = "seek: 0, transfer: 10ms, paths: a";
        // Jackson's theorem gives 2 visits of 10 ms at an M/M/1 queue that is half busy.
        assertThat(simulated(model("rate: 25", disk, disk)).responseTime("jobs"))
                .isCloseTo(0.04, withinPercentage(4));
    }

    @Test
    void aSimulatedDiskMissesRotationsWhileAnotherSystemHoldsItsChannel() {
        Model model = parse("""
                classes: {jobs: {population: 1}}
                centers:
                  a: {kind: channel, background: 50%}
                  d: {visits: 1, disk: {seek: 10ms, rotation: 20ms, transfer: 0.5ms, rps: true, paths: a}}
                """);
        assertThat(simulated(model).responseTime("jobs")).isCloseTo(0.0405, withinPercentage(5));
    }

    @Test
    void anOverloadedChannelIsSaturated() {
        String disk = "seek: 0, transfer: 10ms, paths: a";
        Model model = model("rate: 40", disk, disk, disk, disk);
        Solution solution = Solvers.automatic().solve(model);
        assertThat(solution.saturation().orElseThrow().center()).isEqualTo("a");
        // A disk is full where u (1 - u) = 1 - 4u, with u its own part of the channel.
        assertThat(solution.throughput("jobs")).isCloseTo(100 * (5 - Math.sqrt(21)) / 2, withinPercentage(0.01));
        assertThat(solution.warnings().get(0).message()).startsWith("\"a\" is saturated");
        assertThat(Bounds.of(model).classes().get("jobs").saturationThroughput())
                .isCloseTo(25, within(1e-9));
    }

    @Test
    void randomModelsSettleWithinTheirBoundsAndReadBack() {
        var random = new SplittableRandom(10);
        String[] paths = {"a", "[a, h]", "[[a], [b]]", "[[a, unit, h], [b, unit]]"};
        for (int trial = 0; trial < 40; trial++) {
            String[] disks = random.ints(random.nextInt(1, 9), 0, paths.length)
                    .mapToObj(p -> "seek: " + random.nextInt(20) + "ms, rpm: 3600, transfer: " + random.nextInt(1, 20)
                            + "ms, rps: " + random.nextBoolean() + ", paths: " + paths[p] + ", reconnection: "
                            + (random.nextBoolean() ? "static" : "dynamic") + ", cache: {hit-ratio: "
                            + random.nextInt(90) + "%}")
                    .toArray(String[]::new);
            Model model = model("population: " + random.nextInt(1, 50), disks);
            Solution solution = Solvers.automatic().solve(model);
            assertThat(solution.warnings()).extracting(Warning::code).doesNotContain("not-converged");
            assertThat(solution.throughput("jobs"))
                    .isLessThanOrEqualTo(1.000001
                            * Bounds.of(model)
                                    .classes()
                                    .get("jobs")
                                    .asymptotic()
                                    .throughput()
                                    .high());
            assertThat(parse(ModelFile.yaml(model))).isEqualTo(model);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "seek: 1ms, transfer: 1ms, paths: c | no channel, controller or head of string is called",
                "seek: 1ms, transfer: 1ms, paths: [a, b] | Write several paths as",
                "seek: 1ms, transfer: 1ms, paths: [[a], [a]] | one path twice",
                "seek: 1ms, transfer: 1ms, paths: [] | needs from 1 to 16 paths",
                "seek: 1ms, transfer: 1ms, paths: a, rps: true | needs a rotation time",
                "seek: 1ms, transfer: 0, paths: a | more than zero",
                "seek: 1ms, transfer: 1ms, paths: a, rpm: 3600, rotation: 1ms | Remove one",
                "seek: 1ms, transfer: 1ms, paths: a, cache: {hit-ratio: 1, overhead: 0.1} | 1 or more"
            })
    void contradictionsAreRefusedWithTheirLine(String disk, String cause) {
        assertThatThrownBy(() -> model("rate: 1", disk))
                .hasMessageStartingWith("m.yaml:7")
                .hasMessageContaining(cause);
    }
}
