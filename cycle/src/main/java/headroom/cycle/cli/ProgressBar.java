package headroom.cycle.cli;

import headroom.ingest.Progress;
import headroom.report.document.Terminal;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;

/** A bar on one line of a terminal, for a file that takes more than a moment. It leaves nothing behind. */
final class ProgressBar implements Progress {
    private static final long PATIENCE_NANOS = 700_000_000;
    private static final int WIDTH = 30;
    private static final int LONGEST_NAME = 35;
    private static final String CLEAR_LINE = "\r\033[K";

    private final PrintWriter terminal;
    private final LongSupplier nanos;
    private final long started;
    private boolean shown;

    ProgressBar(PrintWriter terminal, LongSupplier nanos) {
        this.terminal = terminal;
        this.nanos = nanos;
        this.started = nanos.getAsLong();
    }

    @Override
    public void update(String file, long done, long total) {
        if (done >= total) {
            clear();
        } else if (nanos.getAsLong() - started > PATIENCE_NANOS) {
            String name = Terminal.safe(file);
            int filled = (int) (WIDTH * done / total);
            terminal.printf(
                    Locale.ROOT,
                    "%s[%s%s] %2d%% %s",
                    CLEAR_LINE,
                    "#".repeat(filled),
                    " ".repeat(WIDTH - filled),
                    100 * done / total,
                    name.substring(Math.max(0, name.length() - LONGEST_NAME)));
            terminal.flush();
            shown = true;
        }
    }

    void clear() {
        if (shown) {
            terminal.print(CLEAR_LINE);
            terminal.flush();
            shown = false;
        }
    }
}
