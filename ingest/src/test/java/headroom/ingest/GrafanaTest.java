package headroom.ingest;

import static headroom.ingest.PrometheusJsonTest.expected;
import static headroom.ingest.PrometheusJsonTest.mapped;
import static headroom.ingest.Samples.TEN;
import static headroom.ingest.Samples.completions;
import static headroom.ingest.Samples.read;
import static headroom.ingest.Samples.resource;
import static headroom.ingest.Samples.response;
import static headroom.ingest.Samples.shared;
import static headroom.ingest.Samples.utilization;
import static headroom.ingest.Samples.values;
import static headroom.ingest.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrafanaTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            series-as-rows.csv    | net.out_packets_sec.value(device=eth0,hostname=mini-mon,service=monitoring,)
            excel-bom-sep.csv     | C.Gas_boiler_supply
            """)
    void aPublicSampleReadsWithTheMappingThatItsRefusalShows(String name, String series) throws IOException {
        Path file = shared("samples/grafana/" + name);

        assertThatThrownBy(() -> read(file)).hasMessageContaining("'" + series + "': <name> <metric> (<unit>)");
        List<Double> values =
                values(resource(mapped(file, series, "link queue"), "link").get(Resource.Metric.QUEUE));
        assertThat(values.stream().mapToDouble(Double::doubleValue).average().orElseThrow())
                .isCloseTo(expected("grafana/" + name, "mean_value"), withinPercentage(0.001));
    }

    @Test
    void theWideSampleWithTwoValuesForOneTimeIsRefused() {
        Path file = shared("samples/grafana/series-as-columns.csv");

        assertThatThrownBy(() -> read(file)).hasMessageContaining("'1024': <name> <metric> (<unit>), '128': ");
        assertThatThrownBy(() -> mapped(file, "1024", "link queue"))
                .hasMessageContaining(":1348: line 1340 has the same time");
    }

    @Test
    void formattedValuesAndTheBrowsersZoneAreRead() {
        Path file = write(folder, "panel.csv", """
                sep=,
                "Time","cpu utilization","web throughput","web response","jobs throughput"
                2026-03-02 11:01:00,40%,1.20K req/s,500 ms,30 ops/m
                2026-03-02 11:02:00,NaN,800 req/s,1.5 s,90 ops/m
                """);

        Measurements read = Exports.read(
                List.of(file), new ReadOptions(Map.of(), Optional.of(ZoneId.of("Europe/Berlin")), Map.of()));

        assertThat(read.sources().get(0).span()).isEqualTo(new Span(TEN, TEN + 120));
        assertThat(utilization(read, "cpu")).isCloseTo(0.4, within(1e-9));
        assertThat(completions(read, "web")).isCloseTo(120_000, within(1e-6));
        assertThat(response(read, "web")).isCloseTo(0.9, within(1e-9));
        assertThat(completions(read, "jobs")).isCloseTo(120, within(1e-9));
    }

    @Test
    void seriesAsRowsAreNamedLikeColumns() {
        Measurements read = read(folder, """
                Series;Time;Value
                cpu utilization (%);2026-03-02T10:01:00.000Z;20
                cpu utilization (%);2026-03-02T10:02:00.000Z;40
                cpu utilization (%);2026-03-02T10:03:00.000Z;null
                """);

        assertThat(values(resource(read, "cpu").get(Resource.Metric.UTILIZATION)))
                .containsExactly(0.2, 0.4);
    }
}
