package headroom.ingest;

import static headroom.ingest.HostExports.IOSTAT;
import static headroom.ingest.HostExports.NMON;
import static headroom.ingest.HostExports.PERFMON;
import static headroom.ingest.HostExports.SADF_CSV;
import static headroom.ingest.HostExports.perfmon;
import static headroom.ingest.Samples.SAR_BANNER;
import static headroom.ingest.Samples.SAR_CPU;
import static headroom.ingest.Samples.TEN;
import static headroom.ingest.Samples.codes;
import static headroom.ingest.Samples.completions;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.resource;
import static headroom.ingest.Samples.utilization;
import static headroom.ingest.Samples.values;
import static headroom.ingest.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HostMonitorsTest {
    @TempDir
    Path folder;

    static Stream<String> spellingsOfOneRun() {
        return Stream.concat(
                HostExports.ALL.stream(),
                Stream.of(
                        SADF_CSV.replace('.', ','),
                        SADF_CSV.replace("2026-03-02 10:00:10 UTC", "" + (TEN + 10))
                                .replace(" UTC", ""),
                        IOSTAT.replace("2026-03-02T", "Time: ")
                                .replace("+0000", " AM")
                                .replace("Device", "Device:"),
                        IOSTAT.replace("2026-03-02T", "02.03.2026 ")
                                .replace("+0000", "")
                                .replace("sda ", "sda\n "),
                        IOSTAT.replace("Device r/s rrqm/s w/s aqu-sz %util", "r/s rrqm/s Device")
                                .replaceAll(
                                        "sda 3.00 0.00 5.00 0.50 (.*)",
                                        "3.00 0.00 sda\n\nw/s wrqm/s Device\n5.00 0.00 sda\n\naqu-sz %util Device\n0.50 $1% sda"),
                        NMON.lines().sorted().collect(Collectors.joining("\n", "", "\n")),
                        PERFMON.replace("\",\"", "\"\t\"").replace("CSV", "TSV"),
                        perfmon(
                                "Prozessorinformationen",
                                "Prozessorzeit (%)",
                                "Physikalischer Datenträger",
                                "Leerlaufzeit (%)",
                                "Übertragungen/s"),
                        perfmon(
                                "Processeur",
                                "% temps processeur",
                                "Disque physique",
                                "% d'inactivité",
                                "Transferts disque/s"),
                        perfmon(
                                "Процессор",
                                "% загруженности процессора",
                                "Физический диск",
                                "Процент времени бездействия",
                                "Обращений к диску/с")));
    }

    @ParameterizedTest
    @MethodSource("spellingsOfOneRun")
    void everyMonitorGivesTheSameRun(String export) {
        assertIsTheRun(read(write(folder, "export", export.getBytes(StandardCharsets.UTF_16))));
    }

    @Test
    void aMonitorThatIsCutOffAnywhereGivesNoWrongValue() {
        for (String export : HostExports.ALL) {
            Measurements uncut = read(folder, export);
            for (int length = export.length() - 120; length < export.length(); length++) {
                try {
                    for (Resource resource :
                            read(folder, export.substring(0, length)).resources()) {
                        List<Double> whole =
                                values(resource(uncut, resource.name()).get(Resource.Metric.UTILIZATION));
                        assertThat(values(resource.get(Resource.Metric.UTILIZATION)))
                                .as(export.substring(0, length))
                                .isSubsetOf(whole);
                    }
                } catch (ExportException e) {
                    assertThat(e).hasMessageMatching("(?s).*export.csv:\\d+: .*");
                }
            }
        }
    }

    @Test
    void otherLanguagesAndCountersAreMapped() {
        Path file = write(
                folder,
                "it.csv",
                perfmon("Processore", "% Tempo processore", "Disco", "% Tempo inattività", "Trasferimenti/sec"));
        var columns = new HashMap<>(Map.of(
                "% Tempo processore", "cpu utilization (%)",
                "Disco\\% Tempo inattività", "disk idle (%)",
                "Trasferimenti/sec", "disk operations (/s)"));

        assertThatThrownBy(() -> read(file)).hasMessageContaining("under `columns:`");
        assertIsTheRun(Exports.read(List.of(file), new ReadOptions(columns, Optional.empty(), Map.of())));
        columns.put("\\\\web\\Disco(0 C:)\\Trasferimenti/sec", "orders throughput (/min)");
        assertThat(completions(
                        Exports.read(List.of(file), new ReadOptions(columns, Optional.empty(), Map.of())), "orders"))
                .isCloseTo(8 * 20 / 60.0, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"00:10.0, lost digits", "3/2/2026 11:00, lost its seconds"})
    void timesThatASpreadsheetCutAreRefused(String time, String cause) {
        assertThatThrownBy(() -> read(folder, PERFMON.replace("03/02/2026 11:00:10.000", time)))
                .hasMessageContainingAll("export.csv:3: ", cause, "spreadsheet");
    }

    @Test
    void russianCountersReadInTheirCodePage() {
        String log = perfmon(
                "Процессор",
                "% загруженности процессора",
                "Физический диск",
                "Процент времени бездействия",
                "Обращений к диску/с");

        var read = read(write(folder, "ru.csv", log.getBytes(Charset.forName("windows-1251"))));

        assertThat(utilization(read, "cpu")).isCloseTo(0.3, within(1e-12));
        assertThat(utilization(read, "0 C:")).isCloseTo(0.2, within(1e-12));
    }

    @Test
    void aBlankCounterIsNotZero() {
        var read = read(folder, PERFMON.replace("\"10\",\"30\",\"90\"", "\" \",\"30\",\" \""));

        assertThat(utilization(read, "0 C:")).isCloseTo(0.3, within(1e-12));
        assertThat(utilization(read, "cpu")).isCloseTo(0.3, within(1e-12));
    }

    @Test
    void aReportWithoutDevicesIsIdle() {
        var read = read(folder, IOSTAT.replace("sda 3.00 0.00 5.00 0.50 10.00\n", ""));

        assertThat(values(resource(read, "sda").get(Resource.Metric.UTILIZATION)))
                .containsExactly(0.0, 0.3);
    }

    @Test
    void iostatWithoutTimesIsAlignedWithTheLog() throws IOException {
        Path timed = Samples.shared("systems/shop/baseline/iostat.txt");
        Path untimed = write(folder, "iostat.txt", Files.readString(timed).replaceAll("(?m)^\\d\\d/.*\n", ""));

        Span found = read(untimed, timed.resolveSibling("results.jtl"))
                .sources()
                .get(0)
                .span();

        Span stamped = read(timed).sources().get(0).span();
        assertThat(found.start()).isCloseTo(stamped.start(), within(5.0));
        assertThat(found.end()).isCloseTo(stamped.end(), within(5.0));
    }

    @Test
    void chosenProcessorsAreNotTakenForAllThatAreOnline() {
        var read = read(folder, SAR_BANNER + "10:00:00 " + SAR_CPU + """
                10:00:10 all 30 0 0 0 0 70
                10:00:10 0 10 0 0 0 0 90
                10:00:20 all 30 0 0 0 0 70
                10:00:20 0 10 0 0 0 0 90
                """);

        assertThat(utilization(read, "cpu")).isCloseTo(0.3, within(1e-12));
        assertThat(codes(read)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"WEB|-1|0|1", "web|-1.0|0.0|1.0", "web|-1,00|0,00|1,00"})
    void sadfRowsKeepTheirHostAndProcessorAsASpreadsheetSpellsThem(
            String host, String all, String first, String second) {
        var read = read(folder, """
                # hostname;interval;timestamp;CPU;%%user;%%idle
                web;10;2026-03-02 10:00:10 UTC;%s;30.00;70.00
                web;10;2026-03-02 10:00:10 UTC;%s;10.00;90.00
                %s;10;2026-03-02 10:00:10 UTC;%s;50.00;50.00
                """.formatted(all, first, host, second));

        assertThat(resource(read, "cpu").servers()).isEqualTo(2);
        assertThat(utilization(read, "cpu")).isCloseTo(0.3, within(1e-12));
        assertThat(utilization(read, "cpu1")).isCloseTo(0.5, within(1e-12));
        assertThat(codes(read)).isEmpty();
    }

    @Test
    void aRestartWithMoreProcessorsKeepsTheBusySeconds() {
        var read = read(folder, SADF_CSV + "web;-1;2026-03-02 10:00:11 UTC;LINUX-RESTART\t(4 CPU)\n");

        assertThat(resource(read, "cpu").servers()).isEqualTo(4);
        assertThat(4 * resource(read, "cpu").get(Resource.Metric.UTILIZATION).total())
                .isCloseTo(2 * 0.2 * 10 + 4 * 0.4 * 10, within(1e-9));
    }

    @Test
    void solarisListsADiskOnceAndHpuxOmitsIdleOnes() {
        String rows = """
                10:00:00 device %busy avque r+w/s
                10:00:10 fp0       40   0.5     8
                         sd5       40   0.5     8
                         sd5,a     40   0.5     8
                10:00:20
                10:00:30 sd5       20   0.5     8
                """;

        assertThat(read(folder, "SunOS db 5.11 11.1 sun4v 03/13/2026\n" + rows).resources())
                .extracting(Resource::name)
                .containsExactly("sd5");
        assertThat(utilization(read(folder, "HP-UX db B.11.31 U ia64 03/13/26\n" + rows), "sd5"))
                .isCloseTo(0.2, within(1e-12));
    }

    @Test
    void mpstatLeavesTheTopologyOfAllProcessorsBlank() {
        var read = read(folder, SAR_BANNER + """
                10:00:00 CPU CORE SOCK NODE %usr %iowait %irq %idle
                10:00:10 all                20.0     5.0  5.0  70.0
                10:00:10   0    0    0    0 10.0     0.0  0.0  90.0
                """);

        assertThat(read.sources().get(0).format()).isEqualTo("mpstat");
        assertThat(utilization(read, "cpu")).isCloseTo(0.25, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"sysstat": {"hosts": [{"date": "03/02/26"}]}} | without -o JSON
            AIX a 1 7 00F 03/13/26~10:00:00 %usr %sys %wio %idle physc %entc~ | shared partition
            hostname;interval;timestamp;CPU;%user;%idle[...]~ | without -h
            """)
    void layoutsThatCannotBeReadNameTheWayOut(String export, String wayOut) {
        assertThatThrownBy(() -> read(folder, export.replace('~', '\n')))
                .isInstanceOf(ExportException.class)
                .hasMessageContaining(wayOut);
    }

    private static void assertIsTheRun(Measurements read) {
        assertThat(read.sources().get(0).span()).isEqualTo(new Span(TEN, TEN + 20));
        assertThat(utilization(read, "cpu")).isCloseTo(0.3, within(1e-12));
        assertThat(resource(read, "cpu").servers()).isEqualTo(2);
        assertThat(read.resources())
                .filteredOn(each -> each.kind() == Resource.Kind.DISK)
                .singleElement()
                .satisfies(disk -> {
                    assertThat(utilization(read, disk.name())).isCloseTo(0.2, within(1e-12));
                    assertThat(disk.get(Resource.Metric.OPERATIONS).total()).isEqualTo(160);
                });
        assertThat(codes(read)).isSubsetOf("ambiguous-date");
    }
}
