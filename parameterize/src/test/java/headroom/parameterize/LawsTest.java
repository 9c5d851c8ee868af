package headroom.parameterize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked examples of chapter 3 of Lazowska et al. 1984. */
class LawsTest {
    @Test
    void aDiskServingFortyRequestsASecondIsNinetyPerCentBusy() {
        assertThat(Laws.utilization(40, 0.0225, 1)).isCloseTo(0.90, within(1e-12));
    }

    @Test
    void theTimesharingSystemWithAMemoryConstraint() {
        assertThat(Laws.thinkTime(23, 0.45, 30)).isCloseTo(21, within(0.5));
        assertThat(Laws.population(0.45, 30)).isCloseTo(13.5, within(1e-12));
        assertThat(Laws.utilization(0.45, 0.63, 1)).isCloseTo(0.28, within(0.005));
    }

    @Test
    void twentyFiveTerminalsAndOneDiskAgreeByAllTheLaws() {
        assertThat(Laws.visits(12, 0.6)).isCloseTo(20, within(1e-12));
        assertThat(Laws.demand(0.30, 0.6)).isCloseTo(20 * 0.025, within(1e-12));
        assertThat(Laws.thinkTime(25, 0.6, 23.7)).isCloseTo(18, within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"480, 2.0, 0.27", "120, 11.9, 0.40", "600, 0.5, 0.08"})
    void flowBalanceGivesEachClassItsShareOfTheProcessor(double perHour, double demand, double printed) {
        assertThat(Laws.utilization(perHour / 3600, demand, 1)).isCloseTo(printed, within(0.005));
    }
}
