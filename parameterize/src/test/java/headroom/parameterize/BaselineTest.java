package headroom.parameterize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.ingest.Exports;
import headroom.ingest.ReadOptions;
import headroom.ingest.Span;
import headroom.parameterize.setup.Setup;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.Intensity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Baselines from exports that were worked out from known demands. */
class BaselineTest {
    @TempDir
    Path folder;

    private Baseline baseline(String... lines) throws IOException {
        Path file = Files.write(folder.resolve("export.csv"), List.of(lines));
        return Baseline.of(Exports.read(List.of(file), ReadOptions.defaults()), Setup.defaults());
    }

    private static Intensity intensity(Baseline baseline) {
        return baseline.model().classes().get(0).intensity();
    }

    @Property(tries = 20, seed = "2")
    void regressionRecoversDemandsAndBackgroundFromAVariedMix(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        double reads = random.nextDouble(0.002, 0.02);
        double writes = random.nextDouble(0.002, 0.02);
        double background = random.nextDouble(0.01, 0.1);
        var csv = new StringBuilder("seconds,cpu busy (s),read completions,write completions\n");
        for (int row = 0; row < 12; row++) {
            int read = random.nextInt(12_000);
            int write = random.nextInt(12_000);
            csv.append("600," + (600 * background + read * reads + write * writes) + "," + read + "," + write + "\n");
        }
        Path file = Files.writeString(Files.createTempFile("export", ".csv"), csv);

        Center cpu = Baseline.of(Exports.read(List.of(file), ReadOptions.defaults()), Setup.defaults())
                .model()
                .centers()
                .get(0);
        Files.delete(file);

        assertThat(cpu.demand("read")).isCloseTo(reads, withinPercentage(0.01));
        assertThat(cpu.demand("write")).isCloseTo(writes, withinPercentage(0.01));
        assertThat(cpu.background()).isCloseTo(background, withinPercentage(0.01));
    }

    @Test
    void usersMakeATerminalClassWithTheThinkTimeOfTheResponseTimeLaw() throws IOException {
        var baseline = baseline(
                "seconds,cpu utilization (%),tso completions,tso response (s),tso users", "1000,28.35,450,30,23");

        var closed = (Intensity.Closed) intensity(baseline);
        assertThat(closed.population()).isEqualTo(23);
        assertThat(closed.thinkTime()).isCloseTo(21.1, within(0.05));
        assertThat(baseline.model().centers().get(0).demand("tso")).isCloseTo(0.63, within(1e-9));
    }

    @Test
    void usersWhoNeverThinkAreABatchClass() throws IOException {
        var baseline =
                baseline("seconds,cpu utilization (%),job completions,job response (s),job users", "100,90,200,2,4");

        assertThat(intensity(baseline)).isEqualTo(new Intensity.Closed(4, 0));
    }

    @Test
    void withNoResponseTimeTheThinkTimeLeavesRoomForTheModelsOwn() throws IOException {
        // One user never queues, so a cycle of 4 s with 1 s of service leaves 3 s.
        var baseline = baseline("seconds,cpu busy (s),job completions,job users", "400,100,100,1");

        assertThat(((Intensity.Closed) intensity(baseline)).thinkTime()).isCloseTo(3, within(1e-9));
    }

    @Test
    void theBasePeriodIsTheBusiestPlateauAndRampsAreLeftOut() throws IOException {
        List<String> lines = new ArrayList<>(List.of("seconds,cpu busy (s),web completions"));
        // The ramps and the spike cost three times as much a request, as cold caches do.
        IntStream.of(500, 1000, 1500).forEach(count -> lines.add("10," + count * 0.003 + "," + count));
        IntStream.range(0, 20).forEach(row -> lines.add("10,2,2000"));
        IntStream.of(2400, 2800, 3200).forEach(count -> lines.add("10," + count * 0.003 + "," + count));
        IntStream.range(0, 20).forEach(row -> lines.add("10,4,4000"));
        IntStream.of(3000, 2000, 1000).forEach(count -> lines.add("10," + count * 0.003 + "," + count));

        var baseline = baseline(lines.toArray(String[]::new));

        assertThat(baseline.periods().base().extent()).isEqualTo(new Span(260, 460));
        assertThat(baseline.periods().leftOut()).isEqualTo(90);
        assertThat(intensity(baseline)).isEqualTo(new Intensity.Open(400));
        assertThat(baseline.model().centers().get(0).demand("web")).isCloseTo(0.001, withinPercentage(0.01));
    }

    @Property(tries = 30, seed = "3")
    void randomArrivalsAtOneRateAreOneSteadyStretch(@ForAll long seed) throws IOException {
        var counts = new PoissonDistribution(25);
        counts.reseedRandomGenerator(seed);
        var csv = new StringBuilder("seconds,cpu busy (s),web completions\n");
        Arrays.stream(counts.sample(120)).forEach(count -> csv.append("5," + count * 0.05 + "," + count + "\n"));
        Path file = Files.writeString(Files.createTempFile("export", ".csv"), csv);

        var baseline = Baseline.of(Exports.read(List.of(file), ReadOptions.defaults()), Setup.defaults());
        Files.delete(file);

        assertThat(baseline.periods().base().seconds()).isGreaterThan(500);
    }

    @Test
    void accountedTimeIsRaisedByTheCaptureRatioAndUnendingWorkIsBackground() throws IOException {
        var baseline = baseline(
                "seconds,cpu busy (s),a completions,a cpu busy (s),b completions,b cpu busy (s),monitor completions,monitor cpu busy (s)",
                "3600,3000,100,1200,600,600,0,200");

        Center cpu = baseline.model().centers().get(0);
        assertThat(cpu.demand("a")).isCloseTo(1.5 * 1200 / 100, within(1e-9));
        assertThat(cpu.demand("b")).isCloseTo(1.5 * 600 / 600, within(1e-9));
        assertThat(cpu.background()).isCloseTo(1.5 * 200 / 3600, within(1e-9));
    }

    @Test
    void aMixThatNeverVariesIsNotPassedOffAsDetermined() throws IOException {
        var baseline = baseline(
                "seconds,cpu busy (s),a completions,b completions",
                "600,100,1000,2000",
                "600,200,2000,4000",
                "600,300,3000,6000");

        assertThat(baseline.warnings()).extracting(Warning::code).contains("undetermined-demand");
    }
}
