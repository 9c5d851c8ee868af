package headroom.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VmstatTest {
    private static final String HEADER = " r b swpd free buff cache si so bi bo in cs us sy id wa st gu";
    private static final String MEMORY = " 0 0 0 1 1 1 0 0 0 0 9 9 ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"long.txt,0.00777778,36", "at-timestamps.txt,0,15"})
    void readsThePublicSamples(String file, double busy, double seconds) {
        Measurements read = Samples.read(Samples.shared("samples/vmstat/" + file));
        assertThat(Samples.utilization(read, "cpu")).isCloseTo(busy, within(1e-8));
        assertThat(read.sources().get(0).span().seconds()).isEqualTo(seconds);
    }

    @Test
    void countsGuestsAsBusyAndKeepsStealApart() {
        Measurements read = Samples.read(
                folder,
                HEADER + " UTC\n" + MEMORY + "90 0 10 0 0 0 2026-03-02 10:00:00\n" + MEMORY
                        + "10 20 40 5 15 10 2026-03-02 10:00:05\n" + MEMORY + "10 2");
        assertThat(Samples.utilization(read, "cpu")).isEqualTo(0.4);
        assertThat(Samples.values(Samples.resource(read, "cpu").get(Resource.Metric.STEAL)))
                .containsExactly(0.15);
        assertThat(read.intervals()).containsExactly(new Span(Samples.TEN, Samples.TEN + 5.0));
        assertThat(Samples.codes(read)).containsExactly("cut-off", "unknown-servers");
    }

    @Test
    void alignsEachRunOfTheWebServerWithItsOwnLog() {
        Measurements read = Samples.read(Samples.shared("systems/web-server"));
        List<Span> intervals = read.intervals();
        List<Double> published = List.of(.131, .333, .412, .499, .576, .764, .910, .977, .994, .995);
        List<Source> logs = read.sources().stream()
                .filter(source -> source.file().endsWith("results.csv"))
                .toList();
        Series busy = Samples.resource(read, "cpu").get(Resource.Metric.UTILIZATION);
        assertThat(logs).hasSameSizeAs(published);
        for (int run = 0; run < logs.size(); run++) {
            Span log = logs.get(run).span();
            List<Span> own = intervals.stream().filter(log::overlaps).toList();
            assertThat(own.stream().mapToDouble(Span::seconds).sum()).isCloseTo(log.seconds(), within(2.0));
            assertThat(busy.mean(own).orElseThrow()).isCloseTo(published.get(run), within(0.005));
        }
        assertThat(Samples.codes(read)).containsExactly("unknown-servers");
    }

    @ParameterizedTest
    @CsvSource({"1,7,4", "5,15,10", "5,400,300", "10,20,30"})
    void findsTheIntervalAndTheStart(int interval, int lead, int tail) {
        writeRun(interval, lead, tail, true);
        Measurements read = Samples.read(folder);
        assertThat(read.sources().get(1).span())
                .isEqualTo(new Span(Samples.TEN - (double) lead, Samples.TEN + 600.0 + tail));
        assertThat(Samples.codes(read)).containsExactly("unknown-servers");
    }

    @Test
    void saysWhatItAssumesWhereBusyTimeDoesNotFollowTheLoad() {
        writeRun(5, 10, 10, false);
        assertThat(Samples.read(folder).notices().get(0).message()).contains("5 s apart", "10 s before");
    }

    @Test
    void shiftsANamedFileAndTheRowsThatFollowIt() {
        writeRun(1, 7, 4, true);
        Measurements read = shifted(Map.of(folder.getFileName() + "/log.csv", -90.0, "vmstat.txt", 2.0));
        assertThat(read.sources())
                .extracting(source -> source.span().start() - Samples.TEN)
                .containsExactly(-90.0, -95.0);
        assertThat(Samples.resource(read, "cpu").servers()).isEqualTo(4);
        assertThat(read.notices()).isEmpty();
        assertThatThrownBy(() -> shifted(Map.of("og.csv", 1.0)))
                .isInstanceOf(ExportException.class)
                .hasMessageContaining("none of the exports");
    }

    private Measurements shifted(Map<String, Double> shifts) {
        return Exports.read(List.of(folder), new ReadOptions(Map.of(), Optional.empty(), Map.of("cpu", 4), shifts));
    }

    /** Ten minutes of requests of 5% of a second each, and vmstat's rows with a spike in the first. */
    private void writeRun(int interval, int lead, int tail, boolean related) {
        var random = new Random(1);
        int[] requests = random.ints(600, 1, 15).toArray();
        var log = new StringBuilder("timeStamp,elapsed\n");
        var rows = new StringBuilder(HEADER + "\n" + MEMORY + "1 1 98 0 0 0\n");
        for (int second = 0; second < requests.length; second++) {
            log.append(((Samples.TEN + second) * 1000 + ",50\n").repeat(requests[second]));
        }
        for (int start = -lead; start < requests.length + tail; start += interval) {
            int work = 0;
            for (int second = Math.max(0, start); second < Math.min(requests.length, start + interval); second++) {
                work += 5 * requests[second];
            }
            int busy = start == -lead ? 60 : related ? work / interval : random.nextInt(100);
            rows.append(MEMORY + busy + " 0 " + (100 - busy) + " 0 0 0\n");
        }
        Samples.write(folder, "log.csv", log.toString());
        Samples.write(folder, "vmstat.txt", rows.toString());
    }
}
