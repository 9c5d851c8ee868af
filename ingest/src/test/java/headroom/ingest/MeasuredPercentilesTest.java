package headroom.ingest;

import static headroom.ingest.Samples.TEN;
import static headroom.ingest.Samples.codes;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasuredPercentilesTest {
    private static final String JMETER = "timeStamp,elapsed,label,success\n";
    private static final String LOCUST = "Timestamp,User Count,Type,Name,50%,95%,100%,Total Request Count,"
            + "Total Failure Count,Total Average Response Time\n";

    @TempDir
    Path folder;

    @Test
    void anyWindowAgreesWithItsSortedRequests() {
        var random = new Random(1);
        long[] ends = random.longs(5000, 0, 100_000).toArray();
        long[] millis = Arrays.stream(ends)
                .map(end -> Math.round(Math.exp(4 + end / 50_000.0 + random.nextGaussian())))
                .toArray();
        Measurements read = read(
                folder,
                JMETER
                        + rows(
                                ends.length,
                                i -> (TEN * 1000 + ends[i] - millis[i]) + "," + millis[i] + ",p" + i % 3 + ",true"));

        for (int trial = 0; trial < 50; trial++) {
            int from = random.nextInt(90);
            int to = from + 1 + random.nextInt(10);
            int percent = 1 + random.nextInt(99);
            long[] sorted = IntStream.range(0, ends.length)
                    .filter(i -> ends[i] >= 1000L * from && ends[i] < 1000L * to)
                    .mapToLong(i -> millis[i])
                    .sorted()
                    .toArray();

            assertThat(percentile(read, from, to, percent / 100.0).orElseThrow())
                    .isCloseTo(sorted[(sorted.length * percent + 99) / 100 - 1] / 1000.0, withinPercentage(0.8));
        }
    }

    @Test
    void slotsWidenInALongLogAndLoseNoRequest() {
        // A slot for each of these seconds would take more than the memory allowed.
        Measurements read =
                read(folder, JMETER + rows(80_000, i -> (TEN + i) * 1000 + "," + (i < 40_000 ? 10 : 100) + ",a,true"));

        assertThat(percentile(read, 0, 80_000, 0.5)).hasValue(0.010);
        assertThat(percentile(read, 0, 80_000, 0.50001)).hasValue(0.100);
        assertThat(percentile(read, 40_001, 40_002, 0.5)).hasValue(0.100);
    }

    @Test
    void aCountTooLargeForOneEntryIsKept() {
        var histogram = new Histogram.Builder();
        IntStream.range(0, 600_000).forEach(i -> histogram.add(7));
        double[] counts = new double[Histogram.BINS];
        new Histogram.Builder().add(7).addAll(histogram).build().addTo(counts, 1);

        assertThat(Arrays.stream(counts).filter(count -> count > 0).toArray()).containsExactly(600_001);
    }

    @Test
    void failuresAndSecondViewsAreLeftOutAndLaterFilesAreAdded() {
        Measurements read = read(
                write(
                        folder,
                        "a.jtl",
                        JMETER + rows(20, i -> (TEN + i) * 1000 + (i % 2 == 0 ? ",10,a,true" : ",900,a,false"))),
                write(folder, "b.jtl", JMETER + rows(30, i -> (TEN + i) * 1000 + ",50,a,true")));

        assertThat(percentile(read, 0, 20, 0.99)).hasValue(0.010);
        assertThat(percentile(read, 0, 30, 0.5)).hasValue(0.010);
        assertThat(percentile(read, 0, 30, 0.51)).hasValue(0.050);
    }

    @Test
    void aLogWithoutDurationsHasNone() {
        Measurements read = read(
                folder, rows(5, i -> "10.0.0.1 - - [02/Mar/2026:10:00:0" + i + " +0000] \"GET /a HTTP/1.1\" 200 12"));

        assertThat(percentile(read, 0, 5, 0.95)).isEmpty();
    }

    @Test
    void statedPercentilesArePooledByTheirTailsAndNotAveraged() {
        Measurements read = read(folder, """
                time,seconds,orders completions,orders P95 (ms),disk p95 (ms),cpu p95 (%),orders p75
                2026-03-02 10:01:00,60,600,100,4,80,1
                2026-03-02 10:02:00,60,600,200,4,80,1
                """);
        // With y = 0.05^(t / 200 ms), the two tails leave (y * y + y) / 2 = 0.05.
        double expected = 0.2 * Math.log((Math.sqrt(1.4) - 1) / 2) / Math.log(0.05);

        assertThat(percentile(read, 0, 60, 0.95)).hasValue(0.1);
        assertThat(percentile(read, 0, 120, 0.95).orElseThrow()).isCloseTo(expected, within(1e-9));
        assertThat(percentile(read, 0, 30, 0.95)).isEmpty();
        assertThat(percentile(read, 0, 120, 0.99)).isEmpty();
        assertThat(read.workloads()).extracting(Workload::name).containsExactly("orders");
        assertThat(codes(read)).containsOnly("unknown-column");
    }

    @Test
    void locustsCumulativeColumnsStandForTheWholeRunAlone() {
        Measurements read = read(
                folder,
                LOCUST + rows(61, i -> (TEN + i) + ",5,,Aggregated,9," + (100 + i) + ",500," + 50 * i + ",0,20"));

        assertThat(percentile(read, 0, 60, 0.95)).hasValue(0.16);
        assertThat(percentile(read, 30, 60, 0.95)).isEmpty();
    }

    @Test
    void locustsSlidingColumnsCountWhereTheyHoldEnoughRequests() {
        IntFunction<Measurements> atRate = rate -> read(
                folder,
                LOCUST
                        + rows(
                                61,
                                i -> (TEN + i) + ",5,GET,/a,9," + (i <= 35 ? "300,400," : "80,90,") + rate * i
                                        + ",0,20"));

        assertThat(percentile(atRate.apply(50), 0, 30, 0.95)).hasValue(0.3);
        assertThat(percentile(atRate.apply(50), 30, 60, 0.95)).hasValue(0.08);
        assertThat(percentile(atRate.apply(1), 30, 60, 0.95)).isEmpty();
        assertThat(percentile(atRate.apply(1), 30, 60, 0.5)).hasValue(0.009);
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    private static OptionalDouble percentile(Measurements read, double from, double to, double share) {
        return MeasuredPercentiles.of(read.workloads(), List.of(new Span(TEN + from, TEN + to)), share);
    }
}
