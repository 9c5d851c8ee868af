package headroom.ingest;

import static headroom.ingest.Samples.ROOT;
import static headroom.ingest.Samples.codes;
import static headroom.ingest.Samples.completions;
import static headroom.ingest.Samples.mean;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.resource;
import static headroom.ingest.Samples.shared;
import static headroom.ingest.Samples.utilization;
import static headroom.ingest.Samples.workload;
import static headroom.ingest.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZosRmfTest {
    private static final Path FIXTURE = ROOT.resolve("fixtures/zos-rmf");
    private static final String HEADING = """
              z/OS V2R4      SYSTEM ID SYSA     DATE 03/02/2026     INTERVAL 14.59.999
                             RPT VERSION V2R4 RMF    TIME 10.00.00  CYCLE 1.000 SECONDS
            """;

    /** A made-up interval: one period of a class, and its system's processor. */
    static final String XML = """
            <ddsml><postprocessor><resource><resname>PLEX</resname><restype>SYSPLEX</restype></resource>
            <time-data><display-start>03/02/2026-10.00.00</display-start><report-interval>14:59:998</report-interval></time-data>
            <segment><name>Service Class TSO Period 1</name>
            <part><var><name>Policy</name><value>P</value></var><var><name>Service Class</name><value>TSO</value></var></part>
            <part><name>Transactions</name><var><name>Average</name><value>0.50</value></var>
            <var><name>Ended</name><value>1,800</value></var></part>
            <part><name>Transaction Time (HHH.MM.SS.FFFFFF)</name><var><name>Actual</name><value>250000</value></var></part>
            <part><name>Application Time %</name><var><name>CP</name><value>12.50</value></var></part>
            </segment></postprocessor>
            <postprocessor><resource><resname>SYSA</resname><restype>SYSTEM</restype></resource>
            <time-data><display-start>03/02/2026-10.00.00</display-start><report-interval>15:00:002</report-interval></time-data>
            <segment><name>CPU Activity</name><part><table>
            <column-headers><col>CPU Number</col><col>CPU Type</col><col>Time% Online</col><col>Time% LPAR Busy</col></column-headers>
            <row><col>0</col><col>CP</col><col>100.00</col><col>15.00</col></row>
            <row><col>TOTAL/AVERAGE</col><col>CP</col><col/><col>15.00</col></row>
            </table></part></segment></postprocessor></ddsml>
            """;

    @TempDir
    Path folder;

    private static Measurements sample(String name) {
        ReadOptions options = new ReadOptions(
                Map.of("APPLC", "SYSSTC cpu busy", "TRANSC", "SYSSTC throughput", "RTIMEC", "SYSSTC response"),
                Optional.empty(),
                Map.of());
        return Exports.read(List.of(shared("samples/rmf/" + name)), options);
    }

    @Test
    void everyExpectedValueThatIsUsedIsRead() throws IOException {
        Map<String, Measurements> samples = new HashMap<>();
        int checked = 0;
        for (String line : Files.readAllLines(shared("samples/expected.tsv"))) {
            String[] cells = line.split("\t", -1);
            Optional<ToDoubleFunction<Measurements>> figure = line.startsWith("rmf/") && !line.contains("-cics.txt")
                    ? figure(cells[1], cells[2], line.contains("overview"))
                    : Optional.empty();
            if (figure.isPresent()) {
                double expected = Double.parseDouble(cells[3]);
                assertThat(figure.get()
                                .applyAsDouble(samples.computeIfAbsent(cells[0].substring(4), ZosRmfTest::sample)))
                        .as(line)
                        .isCloseTo(expected, within(1e-3 * expected + 1e-12));
                checked++;
            }
        }
        assertThat(checked).isEqualTo(44);
    }

    private static Optional<ToDoubleFunction<Measurements>> figure(String object, String metric, boolean overview) {
        String name =
                object.replaceFirst("^class_", "").replaceFirst("^PGN_", "000").replace("_period_", ".");
        ToDoubleFunction<Series> value = series -> overview ? series.value(5) : mean(series);
        BiFunction<String, Resource.Metric, ToDoubleFunction<Measurements>> ofResource = (resource, which) ->
                read -> value.applyAsDouble(resource(read, resource).get(which));
        Function<Workload.Metric, ToDoubleFunction<Measurements>> ofWorkload =
                which -> read -> value.applyAsDouble(workload(read, name).get(which));
        ToDoubleFunction<Measurements> throughput = ofWorkload.apply(Workload.Metric.THROUGHPUT);
        ToDoubleFunction<Measurements> response = read ->
                ofWorkload.apply(Workload.Metric.RESPONSE_SUM).applyAsDouble(read) / throughput.applyAsDouble(read);
        ToDoubleFunction<Measurements> operations = ofResource.apply(name, Resource.Metric.OPERATIONS);
        return Optional.ofNullable(
                switch (metric) {
                    case "lpar_busy", "cpu_busy" ->
                        object.matches("CP_\\d")
                                ? null
                                : ofResource.apply(
                                        object.startsWith("IIP") ? "ziip" : "cpu", Resource.Metric.UTILIZATION);
                    case "ended" -> read -> completions(read, name);
                    case "ended_per_s" -> throughput;
                    case "execution_s" -> overview ? response : null;
                    case "avg_active" -> ofWorkload.apply(Workload.Metric.ACTIVE);
                    case "ssch_per_s" -> ofWorkload.apply(Workload.Metric.LOGICAL_IO);
                    case "appl_cp_engines" ->
                        read -> value.applyAsDouble(
                                workload(read, name).accounted().get("cpu"));
                    case "ziip_s" ->
                        read -> workload(read, name).accounted().get("ziip").total();
                    case "response_s" ->
                        object.contains("_")
                                ? response
                                : read -> mean(resource(read, name).get(Resource.Metric.QUEUE))
                                        / operations.applyAsDouble(read);
                    case "io_per_s" -> object.startsWith("LCU") ? null : operations;
                    case "pav" -> read -> resource(read, name).servers();
                    case "util_total" -> ofResource.apply("ch10", Resource.Metric.UTILIZATION);
                    case "io_count" ->
                        read -> resource(read, "cache-5000")
                                .get(Resource.Metric.OPERATIONS)
                                .total();
                    case "misses" ->
                        read -> resource(read, "cache-5000-misses")
                                .get(Resource.Metric.OPERATIONS)
                                .total();
                    case "page_faults_per_s" -> ofResource.apply("page-faults", Resource.Metric.OPERATIONS);
                    case "io_requests" -> ofResource.apply("page-data-sets", Resource.Metric.OPERATIONS);
                    default -> null;
                });
    }

    @Test
    void aVolumesServiceIsPendDiscAndConnOverItsExposures() {
        var read = sample("static-pp-device.xml");

        assertThat(utilization(read, "VISHR1")).isCloseTo(1.378 * (0.000075 + 0.000341) / 3, withinPercentage(0.1));
        // RMF prints 16.69% for this one, nearly all of it reserve time.
        assertThat(utilization(read, "Z22IPL")).isLessThan(0.01);
        assertThat(read.resources()).extracting(Resource::name).doesNotContain("LCU");
    }

    @Test
    void aVolumeSharesLinksWithItsChannelsAndItsCache() {
        Measurements read = Exports.read(
                Stream.of("device", "ioq", "cache")
                        .map(report -> shared("samples/rmf/static-pp-" + report + ".xml"))
                        .toList(),
                ReadOptions.defaults());

        Set<String> links = resource(read, "ZCAT25").links();
        assertThat(read.resources())
                .filteredOn(other -> other.kind() != Resource.Kind.DISK && !Collections.disjoint(other.links(), links))
                .extracting(Resource::name)
                .containsExactlyInAnyOrder("ch10", "ch41", "ch14", "ch40", "cache-5000");
    }

    @ParameterizedTest
    @CsvSource({
        "zebra-pp-error.xml, GPM0739E: Invalid DDS request parameter",
        "static-pp-sdevice-nodata.xml, GPM0745E: No reportable data",
        "zebra-pp-empty.xml, holds no RMF report",
        "excerpt-wlm-mvsesa51-cics.txt, without the heading"
    })
    void whatHoldsNoMeasurementIsRefusedWithItsCause(String file, String cause) {
        // Outside the lambda, where a skip is not taken for the refusal.
        var path = shared("samples/rmf/" + file);

        assertThatThrownBy(() -> Exports.read(List.of(path), ReadOptions.defaults()))
                .isInstanceOf(ExportException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theReportsOfOneXmlFileShareTheirInterval() {
        var read = read(folder, XML);

        assertThat(read.intervals()).containsExactly(new Span(Samples.TEN, Samples.TEN + 900));
        assertThat(workload(read, "TSO.1").whole()).contains("TSO");
        assertThat(Samples.response(read, "TSO")).isEqualTo(0.25);
        assertThat(mean(workload(read, "TSO").accounted().get("cpu"))).isEqualTo(0.125);
    }

    @Test
    void aPartitionThatWaitsForEnginesIsWarnedOf() {
        assertThat(codes(sample("excerpt-cpu-v1r9-asa.txt"))).containsExactly("shared-processors");
    }

    @Test
    void periodsAddUpToTheirClassAndRolesAreKept() {
        var read = read(FIXTURE.resolve("workload.txt"));

        assertThat(workload(read, "TSO.2").whole()).contains("TSO");
        assertThat(completions(read, "TSO"))
                .isCloseTo(completions(read, "TSO.1") + completions(read, "TSO.2"), within(1e-6));
        assertThat(workload(read, "RDDF").role().secondView()).isTrue();
        assertThat(workload(read, "CICSRGN").role().serves()).containsExactly("CICSHI");
        assertThat(read.intervals()).hasSize(6);
        assertThat(read.notices()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpu.txt", "dasd.txt", "workload.txt"})
    void carriageControlAndSpacingMakeNoDifference(String name) throws IOException {
        String text = Files.readString(FIXTURE.resolve(name));

        assertThat(figures(read(folder, text.replaceAll("(?m)^. *", "").replaceAll(" +", " "))))
                .isEqualTo(figures(read(FIXTURE.resolve(name))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpu.txt", "dasd.txt", "workload.txt"})
    void aReportLeftInEbcdicReadsAlike(String name) throws IOException {
        String text = Files.readString(FIXTURE.resolve(name));
        String records = text.lines().map("%-133s"::formatted).collect(Collectors.joining());

        assertThat(List.of(text, records))
                .allSatisfy(form -> assertThat(
                                figures(read(write(folder, name, form.getBytes(Charset.forName("IBM1047"))))))
                        .isEqualTo(figures(read(FIXTURE.resolve(name)))));
    }

    @Test
    void aHyperPavVolumeHasTheMostExposuresOfAnyFile() {
        String report =
                "DIRECT ACCESS DEVICE ACTIVITY\n" + HEADING + " NUM TYPE ACTIVITY RESP IOSQ CMR DB PEND DISC CONN\n"
                        + " SG1 05003 3390A 65667 VOL001 %s 0061 500.000S 1.50 .500 .000 .000 .100 .400 .500 1.0\n"
                        + "     05004 3390A 65667 VOL002 1.0H 0061 DEVICE DYNAMICALLY DELETED\n";

        var read = read(
                write(folder, "a.txt", report.formatted("1.0H")),
                write(folder, "b.txt", report.formatted("1.4H").replace("10.00.00", "10.15.00")));

        assertThat(resource(read, "VOL001").servers()).isEqualTo(2);
        assertThat(utilization(read, "VOL001")).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void printedChannelsCachesAndPagingAreKeptAndOtherReportsSkipped() {
        var read = read(
                folder,
                "C H A N N E L   P A T H   A C T I V I T Y\n" + HEADING
                        + " 10 FC_S  13 16G  Y   1.50  12.50  3.00  0.1 0.2\n"
                        + "C A C H E   S U B S Y S T E M   A C T I V I T Y\n" + HEADING
                        + " SUBSYSTEM 2107-01 CU-ID 7015 SSID 1760\n TOTAL I/O 9000 CACHE I/O 9000\n TOTAL H/R 0.900\n"
                        + "X C F   A C T I V I T Y\n" + HEADING + " 11 AB 1.00 2.00\n"
                        + "P A G I N G   A C T I V I T Y\n" + HEADING + " PAGE-IN EVENTS (PAGE FAULT RATE)   2.50\n");

        assertThat(read.resources())
                .extracting(Resource::name)
                .containsExactly("ch10", "cache-1760", "cache-1760-misses", "page-faults");
        assertThat(utilization(read, "ch10")).isEqualTo(0.125);
        assertThat(resource(read, "cache-1760-misses")
                        .get(Resource.Metric.OPERATIONS)
                        .total())
                .isCloseTo(900, within(1e-6));
    }

    @Property(seed = "17", tries = 150)
    void aCutReportGivesOnlyFiguresOfTheWholeOneOrAnError(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        Path whole =
                FIXTURE.resolve(List.of("cpu.txt", "dasd.txt", "workload.txt").get(random.nextInt(3)));
        String text = Files.readString(whole);
        Path file = Files.writeString(
                Files.createTempFile("cut", ".txt"), text.substring(0, random.nextInt(text.length())));
        try {
            // A class whose later periods are lost cannot be told from one that has none.
            assertThat(figures(read(file)).stream().filter(figure -> !figure.startsWith("TSO ")))
                    .isSubsetOf(figures(read(whole)));
        } catch (ExportException e) {
            assertThat(e).hasMessageMatching(Pattern.quote(file.toString()) + ":\\d+: .*");
        } finally {
            Files.delete(file);
        }
    }

    private static Set<String> figures(Measurements read) {
        Set<String> figures = new TreeSet<>();
        BiConsumer<String, Series> add = (name, series) -> IntStream.range(0, series.size())
                .forEach(i -> figures.add(name + " " + series.span(i) + " " + series.value(i)));
        read.resources()
                .forEach(one ->
                        one.series().forEach((metric, series) -> add.accept(one.name() + " " + metric, series)));
        for (Workload one : read.workloads()) {
            one.series().forEach((metric, series) -> add.accept(one.name() + " " + metric, series));
            one.accounted().forEach((resource, series) -> add.accept(one.name() + " " + resource, series));
        }
        return figures;
    }
}
