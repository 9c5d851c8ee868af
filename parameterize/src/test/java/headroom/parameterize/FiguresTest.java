package headroom.parameterize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @Test
    void writesWhatTheLibraryFormatterDoes() {
        var random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            double digits = i % 2 == 0
                    ? 1000 + 9000 * random.nextDouble()
                    : i % 10 == 1 ? 9995 : 1000 + 5 * random.nextInt(1800);
            double value =
                    Double.parseDouble((random.nextBoolean() ? "-" : "") + digits + "e" + (random.nextInt(17) - 8));
            BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
            int decimals = Math.max(0, rounded.scale() + 3 - rounded.precision());
            assertEquals(String.format(Locale.ROOT, "%,." + decimals + "f", rounded), Figures.plain(value));
            assertEquals(String.format(Locale.ROOT, "%,d", (long) value), Figures.count((double) (long) value));
        }
    }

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
