package headroom.ingest;

import static headroom.ingest.Samples.TEN;
import static headroom.ingest.Samples.codes;
import static headroom.ingest.Samples.completions;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.shared;
import static headroom.ingest.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClockTest {
    @TempDir
    Path folder;

    /** A file of equal rows that follow each other from a time after ten o'clock. */
    private Path rows(String name, String column, int from, int... lengths) {
        var csv = new StringBuilder("time,seconds," + column + "\n");
        long time = TEN + from;
        for (int length : lengths) {
            time += length;
            csv.append(time).append(',').append(length).append(",1\n");
        }
        return write(folder, name, csv.toString());
    }

    private static List<String> fromTen(Measurements read) {
        return read.intervals().stream()
                .map(span -> Math.round(span.start() - TEN) + "-" + Math.round(span.end() - TEN))
                .toList();
    }

    @Test
    void theShopsClockIsSarsRowsWithinTheLoad() {
        var read = read(shared("systems/shop/baseline/sar.txt"), shared("systems/shop/baseline/results.jtl"));

        assertThat(read.intervals()).hasSize(107).allMatch(span -> span.seconds() == 5);
        assertThat(read.describe(read.intervals().get(0))).isEqualTo("2026-12-20 01:39:12 to 01:39:17 UTC");
    }

    @Test
    void theCoarsestSourceLendsItsWhollyCoveredRows() {
        assertThat(fromTen(read(
                        rows("a", "cpu utilization", 5, 10, 10, 10, 10, 10, 10),
                        rows("b", "x completions", 0, 20, 20, 20, 20))))
                .containsExactly("20-40", "40-60");
    }

    @Test
    void unevenRowsAreNeverFinerThanTheOtherSource() {
        assertThat(fromTen(read(
                        rows("a", "cpu utilization", 0, 10, 10, 10, 150),
                        rows("b", "x completions", 0, 30, 30, 30, 30, 30, 30))))
                .containsExactly("0-30", "30-180");
    }

    @Test
    void runsConcatenateAndTwoViewsAreNotSummed() {
        var read = read(
                rows("late", "x completions", 500, 60),
                rows("early", "x completions", 0, 60),
                rows("again", "X completions", 0, 30, 30, 30));

        assertThat(fromTen(read)).containsExactly("0-60", "60-90", "500-560");
        assertThat(completions(read, "x")).isCloseTo(3, within(1e-12));
        assertThat(codes(read)).containsExactly("overlap");
    }

    @Test
    void sourcesThatDoNotMeetAreReadButHaveNoClock() {
        var read = read(rows("a", "cpu utilization", 7210, 60), rows("b", "x completions", 0, 60));

        assertThatThrownBy(read::intervals)
                .isInstanceOf(ExportException.class)
                .hasMessageContainingAll(
                        "12:00:10 to 12:01:10 UTC", "10:00:00 to 10:01:00 UTC", "2 h apart", "timezone:");
    }

    @Test
    void anOverlapShorterThanAnIntervalIsRefused() {
        assertThatThrownBy(read(rows("a", "cpu utilization", 0, 600), rows("b", "x completions", 10, 60))::intervals)
                .hasMessageContaining("one whole interval");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "seconds,x completions\n60,1\n60,1\n",
                "time,x completions\n10:01,1\n10:02,1\n",
                "time,x completions\n02/03/2026 10:01,1\n02/03/2026 10:02,1\n"
            })
    void aDatedSourcePlacesTheOthers(String csv) {
        var read = read(write(folder, "b", csv), rows("a", "cpu utilization", 0, 60, 60));

        assertThat(fromTen(read)).containsExactly("0-60", "60-120");
        assertThat(read.notices()).isEmpty();
    }

    @Test
    void datesOnBothSidesOfMidnightSettleTheirOrder() {
        var read = read(folder, "time,x completions\n01/03/2026 23:00,1\n02/03/2026 00:00,1\n");

        assertThat(read.describe(read.sources().get(0).span()))
                .isEqualTo("2026-03-01 22:00:00 to 2026-03-02 00:00:00 UTC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-03-02 11:05", "2026-03-02T10:05:00Z", "02/03/2026 11:05", "11:05:00", "300", "5min"})
    void aStudysTimesAreInItsZone(String time) {
        var options = new ReadOptions(Map.of(), Optional.of(ZoneId.of("Europe/Berlin")), Map.of());

        assertThat(Exports.read(List.of(rows("a", "x completions", 0, 600)), options)
                        .timeOf(time))
                .isEqualTo(TEN + 300.0);
    }
}
