package headroom.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagingRatesTest {
    @ParameterizedTest
    @CsvSource({"sar/el5-restart-24h.txt, 0.09", "sar/f39-new-columns.txt, 0.09", "sadf/sysstat-j.json, 0"})
    void majorFaultsAndPagesSwappedInAreIndicators(String sample, double firstFaults) {
        Measurements read = Exports.read(List.of(Samples.shared("samples/" + sample)), ReadOptions.defaults());

        Resource faults = Samples.resource(read, Resource.PAGE_FAULTS);
        assertThat(faults.kind()).isEqualTo(Resource.Kind.INDICATOR);
        assertThat(faults.get(Resource.Metric.OPERATIONS).value(0)).isEqualTo(firstFaults);
        assertThat(Samples.resource(read, Resource.SWAPPED_IN)
                        .get(Resource.Metric.OPERATIONS)
                        .value(0))
                .isZero();
    }
}
