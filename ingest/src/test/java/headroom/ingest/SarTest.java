package headroom.ingest;

import static headroom.ingest.Samples.SAR_BANNER;
import static headroom.ingest.Samples.SAR_CPU;
import static headroom.ingest.Samples.TEN;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.resource;
import static headroom.ingest.Samples.utilization;
import static headroom.ingest.Samples.values;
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
import org.junit.jupiter.params.provider.CsvSource;

class SarTest {
    @TempDir
    Path folder;

    @Test
    void timePassesMidnightButStartsAgainWithEachSection() {
        var read = read(folder, SAR_BANNER + "11:59:50 PM " + SAR_CPU + """
                12:00:00 AM all 40.00 0.00 10.00 5.00 5.00 40.00
                12:00:30 AM all 10.00 0.00 0.00 0.00 0.00 90.00
                Durchschn.: all 17.50 0.00 2.50 1.25 1.25 77.50

                11:59:50 PM DEV tps aqu-sz %util
                12:00:00 AM sda 8.00 0.50 20.00
                12:00:30 AM sda 8.00 0.50 20.00
                """);

        assertThat(read.describe(read.sources().get(0).span()))
                .isEqualTo("2026-03-02 23:59:50 to 2026-03-03 00:00:30 UTC");
        assertThat(utilization(read, "cpu")).isCloseTo((10 * 0.5 + 30 * 0.1) / 40, within(1e-12));
        assertThat(resource(read, "cpu").get(Resource.Metric.STEAL).total()).isCloseTo(0.5, within(1e-12));
        assertThat(resource(read, "cpu").servers()).isEqualTo(2);
        assertThat(resource(read, "sda").get(Resource.Metric.OPERATIONS).total())
                .isEqualTo(320);
    }

    @Test
    void restartsAndRowsOfZerosLeaveGaps() {
        var read = read(folder, SAR_BANNER + "10:00:00 " + SAR_CPU + """
                10:10:00 all 50.00 0.00 0.00 0.00 0.00 50.00
                10:20:00 all 0.00 0.00 0.00 0.00 0.00 0.00
                10:25:00 LINUX RESTART (2 CPU)
                10:30:00 all 99.00 0.00 0.00 0.00 0.00 1.00
                10:40:00 all 30.00 0.00 0.00 0.00 0.00 70.00
                """);

        assertThat(read.intervals()).containsExactly(new Span(TEN, TEN + 600), new Span(TEN + 1800, TEN + 2400));
    }

    @Test
    void theHourThatAClockRepeatsIsNotANewDay() {
        Path file = write(folder, "sar", SAR_BANNER.replace("2026-03-02", "2026-10-25") + "02:30:00 " + SAR_CPU + """
                02:50:00 all 50.00 0.00 0.00 0.00 0.00 50.00
                02:10:00 all 50.00 0.00 0.00 0.00 0.00 50.00
                03:10:00 all 50.00 0.00 0.00 0.00 0.00 50.00
                """);
        var berlin = new ReadOptions(Map.of(), Optional.of(ZoneId.of("Europe/Berlin")), Map.of());

        assertThat(Exports.read(List.of(file), berlin).intervals())
                .extracting(Span::seconds)
                .containsExactly(1200.0, 1200.0, 3600.0);
    }

    @Test
    void partitionsAndVolumesBelongToADiskAndOmittedDevicesAreIdle() {
        var read = read(folder, SAR_BANNER + """
                10:00:00 tps aqu-sz %util DEV
                10:00:10 9.00 0.10 30.00 nvme0n1
                10:00:10 9.00 0.10 30.00 nvme0n1p2
                10:00:10 9.00 0.10 30.00 vg-root
                10:00:20 9.00 0.10 30.00 nvme0n1
                10:00:20 2.00 0.10 100.40 sdb
                """);

        assertThat(read.resources())
                .extracting(disk -> disk.whole().orElse(""))
                .containsExactly("", "nvme0n1", "nvme0n1", "");
        assertThat(values(resource(read, "sdb").get(Resource.Metric.UTILIZATION)))
                .containsExactly(0.0, 1.0);
    }

    @Test
    void severalHostsQualifyTheirNames() {
        String web = SAR_BANNER + "10:00:00 " + SAR_CPU + "10:00:05 all 5 0 0 0 0 95\n10:00:05 0 10 0 0 0 0 90\n";

        var read = read(write(folder, "a", web), write(folder, "b", web.replace("web", "db")));

        assertThat(read.resources())
                .extracting(Resource::name)
                .containsExactly("web/cpu", "web/cpu0", "db/cpu", "db/cpu0");
        assertThat(resource(read, "db/cpu0").whole()).contains("db/cpu");
    }

    @Test
    void aLastValueThatLostDigitsIsLeftOut() {
        var read = read(
                folder,
                SAR_BANNER + "10:00:00 " + SAR_CPU
                        + "10:00:05 all 5.00 0.00 0.00 0.00 0.00 95.00\n10:00:10 all 5.00 0.00 0.00 0.00 0.00 9");

        assertThat(utilization(read, "cpu")).isCloseTo(0.05, within(1e-12));
        assertThat(read.notices())
                .singleElement()
                .extracting(Notice::message)
                .asString()
                .contains("export.csv:5: the file is cut off");
    }

    @ParameterizedTest
    @CsvSource({
        "150.00 0 0 0 0 0, %user is 150.00",
        "5 0 0 0 0 -95, cannot be negative",
        "5 0 0 0 0 nan, not a finite number",
        "5 0 0, 4 values for 7 columns"
    })
    void badRowsAreRefusedWithTheirLine(String values, String cause) {
        assertThatThrownBy(() -> read(folder, SAR_BANNER + "10:00:00 " + SAR_CPU + "10:00:05 all " + values + "\n"))
                .isInstanceOf(ExportException.class)
                .hasMessageContainingAll("export.csv:4: ", cause);
    }
}
