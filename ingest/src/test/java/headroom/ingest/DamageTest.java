package headroom.ingest;

import static headroom.ingest.Samples.ROOT;
import static headroom.ingest.Samples.SAR_BANNER;
import static headroom.ingest.Samples.SAR_CPU;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.values;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DamageTest {
    private static final List<String> INSERTS =
            List.of("", "\n", "\"", ",", ";", "-", " ", ".", ":", "0", "99", "9999999999", "e9", "/", "x", "%");

    private static List<String> exports() throws IOException {
        return List.of(
                Files.readString(ROOT.resolve("fixtures/mvs-rmf/rmf.txt")),
                SAR_BANNER + "10:00:00 " + SAR_CPU + "10:00:05 all 5.00 0 0 0 0 95.00\n10:00:05 0 5.00 0 0 0 0 95.00\n"
                        + "10:00:00 DEV tps %util\n10:00:05 sda 1.00 2.00\n10:00:10 sda1 1.00 2.00\n",
                "timeStamp,elapsed,label,threadName,success,grpThreads\n1772445600000,10,a,A 1-1,true,2\n1772445603000,20,b,A 1-2,false,2\n",
                "time,seconds,cpu busy,a completions,a response (ms),a mpl\n2026-03-02 10:15:00,900,412.7,10,184,2\n2026-03-02 10:30:00,900,12,0,,3\n",
                "time,name,metric,value\n60,cpu,utilization,0.5\n60,a,completions,5\n120,cpu,utilization,0.5\n120,a,completions,5\n0,a,mpl,1\n");
    }

    @Property(seed = "17", tries = 400)
    void aDamagedExportGivesMeasurementsOrAnErrorWithItsPlace(@ForAll @IntRange(max = 4) int format, @ForAll long seed)
            throws IOException {
        assertSurvivesDamage(exports().get(format), new Random(seed));
    }

    @Property(seed = "17", tries = 300)
    void soDoesAHostMonitorWhoseLinesAreOutOfOrderToo(@ForAll long seed) throws IOException {
        assertSurvivesDisorder(HostExports.ALL, seed);
    }

    @Property(seed = "17", tries = 300)
    void soDoesALoadLog(@ForAll long seed) throws IOException {
        assertSurvivesDisorder(LoadLogs.all(), seed);
    }

    private static void assertSurvivesDisorder(List<String> exports, long seed) throws IOException {
        var random = new Random(seed);
        String export = exports.get(Math.floorMod(seed, exports.size()));
        List<String> lines = new ArrayList<>(export.lines().toList());
        if (random.nextBoolean()) {
            Collections.swap(lines, random.nextInt(lines.size()), random.nextInt(lines.size()));
        }
        assertSurvivesDamage(String.join("\n", lines) + "\n", random);
    }

    @Property(seed = "17", tries = 300)
    void soDoPrometheusAndGrafana(@ForAll long seed) throws IOException {
        String grafana =
                "sep=;\nSeries;Time;Value\na throughput;2026-03-02 10:01:00;1.2K req/s\na throughput;2026-03-02 10:02:00;null\n";
        assertSurvivesDamage(seed % 4 == 0 ? grafana : PrometheusJsonTest.EVERY_KIND, new Random(seed));
    }

    @Property(seed = "17", tries = 200)
    void soDoesAReportOfZos(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        String name = List.of("cpu.txt", "dasd.txt", "workload.txt", "").get(Math.floorMod(seed, 4));
        String export = name.isEmpty() ? ZosRmfTest.XML : Files.readString(ROOT.resolve("fixtures/zos-rmf/" + name));
        List<String> lines = new ArrayList<>(export.lines().limit(100).toList());
        if (random.nextBoolean()) {
            Collections.swap(lines, random.nextInt(lines.size()), random.nextInt(lines.size()));
        }
        assertSurvivesDamage(String.join("\n", lines) + "\n", random);
    }

    private static void assertSurvivesDamage(String export, Random random) throws IOException {
        var text = new StringBuilder(export);
        for (int edits = random.nextInt(3); edits >= 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), INSERTS.get(random.nextInt(INSERTS.size())));
        }
        text.setLength(random.nextInt(4) == 0 ? random.nextInt(text.length()) : text.length());
        Path file = Files.writeString(Files.createTempFile("damaged", ".txt"), text);
        try {
            Measurements read = read(file);
            assertThat(read.describe(read.sources().get(0).span())).contains(" to ");
            assertThat(read.resources())
                    .allSatisfy(resource -> assertThat(values(resource.get(Resource.Metric.UTILIZATION)))
                            .allMatch(busy -> busy >= 0 && busy <= 1));
        } catch (ExportException e) {
            assertThat(e).hasMessageMatching(Pattern.quote(file.toString()) + ":\\d+: .*");
        } finally {
            Files.delete(file);
        }
    }

    @Property(seed = "17", tries = 200)
    void fillingGapsKeepsTheFirstSeriesAndAddsOnlyWhatItLacks(@ForAll long seed) {
        var random = new Random(seed);
        Series first = steps(random);
        Series second = steps(random);

        Series both = first.orElse(second);

        for (int time = 0; time < 60; time++) {
            var tick = List.of(new Span(time, time + 1));
            assertThat(both.mean(tick)).isEqualTo(first.mean(tick).isPresent() ? first.mean(tick) : second.mean(tick));
        }
    }

    private static Series steps(Random random) {
        var series = new Series.Builder();
        for (int start = random.nextInt(5), end; start < 50; start = end + random.nextInt(3)) {
            end = start + 1 + random.nextInt(8);
            series.add(start, end, random.nextInt(100));
        }
        return series.build();
    }
}
