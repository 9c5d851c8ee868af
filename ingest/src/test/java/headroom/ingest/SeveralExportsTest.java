package headroom.ingest;

import static headroom.ingest.Samples.SAR_BANNER;
import static headroom.ingest.Samples.SAR_CPU;
import static headroom.ingest.Samples.TEN;
import static headroom.ingest.Samples.codes;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.shared;
import static headroom.ingest.Samples.utilization;
import static headroom.ingest.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveralExportsTest {
    private static final String BUSY = "time,seconds,cpu utilization\n2026-03-02T10:10:00Z,600,";

    @TempDir
    Path folder;

    private Path sar(String file, String host) {
        return write(
                folder,
                file,
                SAR_BANNER.replace("web", host) + "10:00:00 " + SAR_CPU + "10:10:00 all 5.00 0 0 0 0 95.00\n");
    }

    private Path log(String file, String end, int seconds) {
        return write(folder, file, "time,seconds,a completions\n" + end + "," + seconds + ",12\n");
    }

    private static List<String> names(Measurements read) {
        return read.resources().stream().map(Resource::name).toList();
    }

    @Test
    void theShopsMonitorsGiveOneProcessorAndItsLogsOneSetOfClasses() {
        Path baseline = shared("systems/shop/baseline");

        Measurements all = read(baseline);

        assertThat(names(all)).filteredOn(name -> name.contains("cpu")).containsExactly("cpu", "cpu0", "cpu1");
        assertThat(utilization(all, "cpu"))
                .isCloseTo(utilization(read(baseline.resolve("sar.txt")), "cpu"), withinPercentage(3));
        assertThat(all.workloads())
                .extracting(Workload::name)
                .containsExactlyInAnyOrder("browse", "search", "checkout");
        assertThat(all.intervals()).hasSizeGreaterThan(100);
    }

    @ParameterizedTest
    @CsvSource({
        "web, WEB.example.org, cpu",
        "web:9100, web.example.org, cpu",
        "localhost, web, cpu",
        "web.example.org, db, web/cpu db/cpu",
        "web.eu, web.us, web.eu/cpu web.us/cpu",
        "10.0.0.1, 10.0.0.2, 10.0.0.1/cpu 10.0.0.2/cpu"
    })
    void spellingsOfOneHostAreOneHost(String one, String other, String resources) {
        assertThat(String.join(" ", names(read(sar("a", one), sar("b", other)))))
                .isEqualTo(resources);
    }

    @Test
    void anAddressBesideANameIsInDoubt() {
        assertThat(codes(read(sar("a", "web"), sar("b", "10.0.0.1")))).containsExactly("assumed-hosts");
    }

    @Test
    void simultaneousMonitorsWithoutAHostTakeTheirFolders() {
        Measurements read =
                read(write(folder, "web/logs/a", BUSY + "0.2\n"), write(folder, "db/logs/a", BUSY + "0.7\n"));

        assertThat(utilization(read, "web/cpu")).isCloseTo(0.2, within(1e-9));
        assertThat(utilization(read, "db/cpu")).isCloseTo(0.7, within(1e-9));
    }

    @Test
    void aStudyNamesAndRenamesHosts() {
        Path db = write(folder, "x/a", BUSY + "0.7\n");
        Path front = sar("b", "vm");
        var options =
                ReadOptions.defaults().withHosts(Map.of("db", List.of(folder.resolve("x")), "front", List.of(front)));

        assertThat(names(Exports.read(List.of(db, front, sar("c", "vm")), options)))
                .containsExactlyInAnyOrder("db/cpu", "front/cpu");
    }

    @Test
    void theViewWithStealGoesFirst() {
        assertThat(utilization(read(write(folder, "a", BUSY + "0.06\n"), sar("b", "web")), "cpu"))
                .isCloseTo(0.05, within(1e-9));
    }

    @Test
    void aServersLogCountsOnlyWhereTheGeneratorsDoesNot() {
        String line = "h - - [02/Mar/2026:10:%s +0000] \"GET /%s HTTP/1.1\" 200 1 \"-\" \"-\" 0.010\n";
        Path access = write(folder, "access.log", line.formatted("00:00", "a") + line.formatted("05:00", "later"));
        Path results = write(folder, "r.jtl", "timeStamp,elapsed,label\n" + 1000 * TEN + ",10,a\n");

        assertThat(read(access, results).workloads()).extracting(Workload::name).containsExactly("a", "/later");
    }

    @ParameterizedTest
    @CsvSource({"2026-03-02T09:09:00Z, +01:00", "2026-03-02T04:39:00Z, +05:30", "2026-03-02T18:09:00Z, -08:00"})
    void aZonedFileSettlesALocalOne(String end, String offset) {
        Measurements read = read(sar("a", "web"), log("b", end, 480));

        assertThat(read.sources().get(0).span().overlaps(read.sources().get(1).span()))
                .isTrue();
        assertThat(read.notices())
                .singleElement()
                .extracting(Notice::message)
                .asString()
                .contains("UTC" + offset);
    }

    @Test
    void aZoneThatNothingSettlesIsAskedFor() {
        assertThatThrownBy(read(sar("a", "web"), log("b", "2026-03-02T08:00:00Z", 7200))::intervals)
                .hasMessageContaining("timezone:");
        assertThat(codes(read(sar("a", "web"), log("b", "2026-03-02T12:00:00Z", 14_400))))
                .containsExactly("assumed-zone");
    }

    @Test
    void oneCertainDateSettlesAllInDoubt() {
        Measurements read = read(log("a", "02/03/2026 10:10", 600), log("b", "02/03/2026 10:10", 600), sar("c", "web"));

        assertThat(read.sources()).allMatch(source -> source.span().start() == (double) TEN);
    }

    @Test
    void datesThatMatterInspectButNeedTheStudy() {
        Path file = write(folder, "a", "time,a completions\n01/02/26,1\n05/07/26,1\n");
        Measurements stated = Exports.read(List.of(file), ReadOptions.defaults().withDates(DateOrder.DAY_FIRST));

        assertThatThrownBy(read(file)::intervals).hasMessageContaining("dates: day-first");
        assertThat(stated.describe(stated.intervals().get(1)))
                .isEqualTo("2026-02-01 00:00:00 to 2026-07-05 00:00:00 UTC");
    }

    @Test
    void timesOfOneMinuteReadAsTheyDoAlone() {
        Measurements read = read(folder, "time,a completions\n2026-03-02 10:00:07.250,1\n2026-03-02 10:00:59.750,1\n");

        assertThat(read.sources().get(0).span().end()).isEqualTo(TEN + 59.75);
        assertThatThrownBy(() -> read(folder, "time,a completions\n10:00:07,1\n10:00:67,1\n"))
                .hasMessageContaining("not a time");
    }
}
