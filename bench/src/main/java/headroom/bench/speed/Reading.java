package headroom.bench.speed;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Times {@code ./headroom inspect} on a JMeter log, in a small heap, beside awk and beside a tenth of the log.
 * Arguments: rows, runs.
 */
public final class Reading {
    private static final String HEADER = "timeStamp,elapsed,label,responseCode,responseMessage,threadName,dataType,"
            + "success,failureMessage,bytes,sentBytes,grpThreads,allThreads,URL,Latency,IdleTime,Connect\n";
    private static final List<String> LABELS = List.of("home", "browse", "search", "cart", "checkout");
    private static final int THREADS = 200;
    private static final int MILLIS_APART = 2;

    /** The least that gives each label's completions and response time. Headroom also keeps them for each second. */
    private static final String GROUP_BY =
            "NR > 1 && $8 == \"true\" { n[$3]++; s[$3] += $2 } END { for (k in n) print k, n[k], s[k] / n[k] }";

    private Reading() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        int rows = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10_000_000;
        int runs = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 3;
        Path whole = Path.of("bench", "target", "whole.jtl");
        Path tenth = Path.of("bench", "target", "tenth.jtl");
        try {
            write(whole, rows);
            write(tenth, rows / 10);
            // The first run may have to build the launcher.
            inspect(tenth);
            double[] ours = new double[runs];
            double[] awk = new double[runs];
            double[] small = new double[runs];
            for (int run = 0; run < runs; run++) {
                ours[run] = inspect(whole);
                awk[run] = Command.seconds("awk", "-F,", GROUP_BY, whole.toString());
                small[run] = inspect(tenth);
            }
            System.out.printf(
                    Locale.ROOT,
                    "%,d rows (%,d MB) with %s, the median of %d runs: %.2f s%n"
                            + "awk: %.2f s, so %.2f times as long%na tenth of the rows: %.2f s, so %.1f times as long%n",
                    rows,
                    Files.size(whole) / 1_000_000,
                    Command.HEAP,
                    runs,
                    Median.of(ours),
                    Median.of(awk),
                    Median.of(ours) / Median.of(awk),
                    Median.of(small),
                    Median.of(ours) / Median.of(small));
        } finally {
            Files.deleteIfExists(whole);
            Files.deleteIfExists(tenth);
        }
    }

    private static double inspect(Path log) throws IOException, InterruptedException {
        return Command.seconds("./headroom", "inspect", log.toString());
    }

    /** Threads take turns, and one request in a hundred fails. */
    private static void write(Path log, int rows) throws IOException {
        var random = new Random(1);
        try (Writer out = Files.newBufferedWriter(log)) {
            out.write(HEADER);
            for (int row = 0; row < rows; row++) {
                String label = LABELS.get(random.nextInt(LABELS.size()));
                int elapsed = 5 + random.nextInt(300);
                boolean success = random.nextInt(100) > 0;
                out.write((1_772_445_600_000L + (long) MILLIS_APART * row) + "," + elapsed + "," + label
                        + (success ? ",200,OK" : ",503,Service Unavailable") + ",shoppers 1-" + (1 + row % THREADS)
                        + ",text," + success + ",," + random.nextInt(20_000) + ",124," + THREADS + "," + THREADS
                        + ",http://shop.example/" + label + "," + (elapsed - 2) + ",0,1\n");
            }
        }
    }
}
