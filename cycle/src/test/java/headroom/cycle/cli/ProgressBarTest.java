package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void onlyALongReadShowsABarAndItIsWipedAtTheEnd() {
        var terminal = new StringWriter();
        var nanos = new AtomicLong();
        var bar = new ProgressBar(new PrintWriter(terminal), nanos::get);

        bar.update("big.jtl", 10, 100);
        assertThat(terminal.toString()).isEmpty();

        nanos.set(2_000_000_000L);
        bar.update("big.jtl", 50, 100);
        bar.update("big.jtl", 100, 100);
        assertThat(terminal.toString())
                .isEqualTo("\r\033[K[" + "#".repeat(15) + " ".repeat(15) + "] 50% big.jtl\r\033[K");
    }
}
