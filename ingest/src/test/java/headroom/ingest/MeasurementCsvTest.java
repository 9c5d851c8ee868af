package headroom.ingest;

import static headroom.ingest.Samples.ROOT;
import static headroom.ingest.Samples.TEN;
import static headroom.ingest.Samples.codes;
import static headroom.ingest.Samples.completions;
import static headroom.ingest.Samples.mean;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.resource;
import static headroom.ingest.Samples.response;
import static headroom.ingest.Samples.utilization;
import static headroom.ingest.Samples.workload;
import static headroom.ingest.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementCsvTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,seconds,cpu busy (s),orders completions,orders response (ms)\n2026-03-02 10:15:00,900,450,1800,100\n2026-03-02 10:30:00,900,225,900,400\n",
                "Weekly report\nsep=;\n\nTIME;CPU_Utilization [%];orders.throughput (/min);Orders Response Time\n02.03.2026 10:30;25,0;60;0,4\n;;;\n02.03.2026 10:15;50,0;120;0,1\nTotal;;;\n",
                "date\ttime\tcpu busy %\torders_completions\torders_response_ms\nMar 2, 2026\t10:15 AM\t50.0%\t1,800\t100\nMar 2, 2026\t10:30 AM\t25%\t900\t0.4 s",
                "time,name,metric,value\n1772446500,cpu,utilization,.5\n1772446500,orders,completions,1800\n1772446500,orders,response (ms),100\n1772447400000,CPU,busy (%),25\n2026-03-02T11:30:00+01:00,ORDERS,completions,900\n1772447400,orders,response,0.4\n"
            })
    void spellingsMakeNoDifference(String csv) {
        var read = read(folder, csv);

        assertThat(read.intervals()).containsExactly(new Span(TEN, TEN + 900), new Span(TEN + 900, TEN + 1800));
        assertThat(utilization(read, "cpu")).isCloseTo(0.375, within(1e-12));
        assertThat(completions(read, "orders")).isCloseTo(2700, within(1e-9));
        assertThat(response(read, "orders")).isCloseTo(0.2, within(1e-12));
        assertThat(read.notices()).isEmpty();
    }

    @Test
    void theStudyMapsHeadersAndStatesServers() {
        Path file = write(folder, "a.csv", "Len,Engine,Txn,Who\n60,90,30,4\n");
        var options = new ReadOptions(
                Map.of("len", "seconds", "Engine", "cpu busy (s)", "Txn", "tso completions", "Who", "tso users"),
                Optional.empty(),
                Map.of("CPU", 2));

        var read = Exports.read(List.of(file), options);

        assertThat(utilization(read, "cpu")).isEqualTo(0.75);
        assertThat(resource(read, "cpu").servers()).isEqualTo(2);
        assertThat(read.populations().get(0).workloads()).containsExactly("tso");
    }

    @Test
    void blankIsNotZeroAndAPauseIsNoInterval() {
        var read = read(folder, "time,db utilization,a completions\n60,0.5,6\n120,,6\n180,0.25,6\n9000,0.75,6\n");

        assertThat(utilization(read, "db")).isEqualTo(0.5);
        assertThat(read.sources().get(0).span()).isEqualTo(new Span(0, 9000));
        assertThat(read.intervals()).extracting(Span::seconds).containsExactly(60.0, 60.0, 60.0);
        assertThat(codes(read)).containsExactly("pause");
    }

    @Test
    void accountedTimeMayNameAClassOfAnotherFile() {
        var read = read(
                write(folder, "a.csv", "seconds,web shop cpu busy,cpu servers,cpu busy\n60,30,2,60\n"),
                write(folder, "b.csv", "seconds,Web_Shop completions\n60,5\n"));

        assertThat(read.resources()).extracting(Resource::name).containsExactly("cpu");
        assertThat(read.workloads())
                .singleElement()
                .satisfies(workload ->
                        assertThat(workload.accounted().get("cpu").total()).isEqualTo(30));
    }

    @Test
    void theBooksBenchmarkHasItsAverageLevelsAndDemands() {
        var read = read(ROOT.resolve("fixtures/mpl-history"));

        assertThat(read.histories())
                .extracting(history -> Math.round(100 * mean(history.active())))
                .containsExactly(218L, 60L, 187L);
        assertThat(workload(read, "workload3").accounted().get("disk8").total() / completions(read, "workload3"))
                .isCloseTo(0.888, within(1e-6));
        assertThat(resource(read, "disk8").kind()).isEqualTo(Resource.Kind.DISK);
        assertThat(resource(read, "disk8").series()).isEmpty();
        assertThat(read.describe(read.intervals().get(0))).isEqualTo("0 s to 2108 s");
    }

    @Test
    void theLastChangeOfLevelHoldsUntilTheOtherMeasurementsEnd() {
        var read = read(
                write(
                        folder,
                        "log.csv",
                        "time,a mpl\n2026-03-02 10:00:00,2\n2026-03-02 10:01:00,0\n2026-03-02 10:04:00,3\n"),
                write(folder, "use.csv", "time,seconds,cpu utilization\n2026-03-02 10:10:00,600,0.5\n"));

        assertThat(read.histories().get(0).active().total()).isEqualTo(2 * 60 + 3 * 360);
    }

    @Test
    void samplesOfADomainHoldForOnePeriodEach() {
        var history = read(write(folder, "pool.csv", "time,active,queued\n0,1,0\n5,2,0\n10,2,3\n"))
                .histories()
                .get(0);

        assertThat(history.name()).isEqualTo("pool");
        assertThat(history.active().total()).isEqualTo(25);
        assertThat(history.queued().total()).isEqualTo(15);
    }

    @Test
    void anUnknownColumnIsNoted() {
        assertThat(codes(read(folder, "seconds,cpu utilization,rack temperature\n60,0.5,31\n")))
                .containsExactly("unknown-column");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            seconds,cpu utilization,a completoins;60,0.5,3 | 1 | Did you mean "completions"?
            seconds,cpu utilizaton;60,0.5                  | 1 | Did you mean "utilization"?
            when,cpu utilization;60,0.5                    | 1 | no column is called time or seconds
            seconds,cpu utilization,CPU.util;60,0.5,0.5    | 1 | are the same column
            seconds,a completions,a response (kg);60,1,1   | 1 | cannot have the unit "kg"
            seconds,cpu utilization;60,0.5;60,31           | 3 | end the header with (%)
            seconds,cpu utilization (%);60,101             | 2 | above 100%
            seconds,cpu busy;60,30;60,90                   | 3 | add the column "cpu servers"
            seconds,a completions;60,-1                    | 2 | cannot be negative
            seconds,a completions;60,1e999                 | 2 | not a finite number
            seconds,a completions;60,"1,234"               | 2 | decimal or thousands
            seconds,a completions;0,1                      | 2 | above zero
            seconds,a response;60,1                        | 2 | Add the column "a completions"
            seconds,a completions;60,1,5                   | 2 | has 3 cells
            time,a completions;2026-02-30 10:00,1          | 2 | is not a date
            time,a completions;18:41.5,1                   | 2 | has lost digits
            time,a completions;60,1                        | 2 | Add a column called seconds
            time,a completions;60,1;120,1;60,2             | 4 | line 2 has the same time
            time,seconds,a completions;60,60,1;90,60,1     | 3 | ends only 30 s after line 2
            time,a completions;01/02/26,1;1/14/26,1;15/1/26,1 | 1 | some dates have the day first
            """)
    void badInputIsRefusedWithItsLineAndCause(String rows, int line, String cause) {
        assertThatThrownBy(() -> read(folder, rows.replace(';', '\n') + "\n"))
                .isInstanceOf(ExportException.class)
                .hasMessageContainingAll("export.csv:" + line + ": ", cause);
    }
}
