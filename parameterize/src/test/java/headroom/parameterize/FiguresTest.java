package headroom.parameterize;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0.0123456|12.3 ms", "0.1|100 ms", "0.9996|1.00 s", "103.36|103 s", "900|15.0 min", "0|0 s"})
    void timesHaveThreeDigitsAndAFittingUnit(double seconds, String written) {
        assertThat(Figures.seconds(seconds)).isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"7.03|7.03/s", "0.0263|1.58/min", "0.001|3.60/h", "12345|12,300/s"})
    void ratesHaveThreeDigitsAndAFittingUnit(double perSecond, String written) {
        assertThat(Figures.rate(perSecond)).isEqualTo(written);
    }
}
