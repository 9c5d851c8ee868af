package headroom.cycle.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/**
 * A disk with Poisson arrivals and one operation a request, as sar and a table of requests show it.
 *
 * @param sorting whether a longer queue shortens an operation, as the sorting of seeks does
 */
record SimulatedDisk(int servers, boolean constant, boolean sorting) {
    static final double OPERATION = 0.01;

    private static final int SECONDS = 10;
    private static final int INTERVALS_A_LOAD = 30;

    SimulatedDisk(int servers) {
        this(servers, false, false);
    }

    /** Writes a folder of exports, with a stretch at each rate. */
    Path measured(Path folder, double... rates) throws IOException {
        var random = new SplittableRandom(7);
        var sar = new StringBuilder("""
                Linux 6.1.0 (db) \t2026-03-02 \t_x86_64_\t(4 CPU)

                10:00:00 DEV tps rkB/s wkB/s areq-sz aqu-sz await %util
                """);
        var requests = new StringBuilder("time,seconds,reads completions,reads response (s)\n");
        var free = new PriorityQueue<Double>(Comparator.naturalOrder());
        List<Double> present = new ArrayList<>();
        double now = 0;
        double lastEnd = 0;
        for (int interval = 1; interval <= rates.length * INTERVALS_A_LOAD; interval++) {
            int count = 0;
            double responses = 0;
            double idle = 0;
            while (now < interval * SECONDS) {
                double arrival = now;
                present.removeIf(end -> end <= arrival);
                double start = free.size() < servers ? now : Math.max(now, free.remove());
                double mean = sorting ? OPERATION * (0.5 + 0.5 / Math.sqrt(1 + present.size())) : OPERATION;
                double end = start + (constant ? mean : mean * random.nextExponential());
                free.add(end);
                present.add(end);
                idle += Math.max(0, now - lastEnd);
                lastEnd = Math.max(lastEnd, end);
                responses += end - now;
                count++;
                now += random.nextExponential() / rates[(interval - 1) / INTERVALS_A_LOAD];
            }
            sar.append(String.format(
                    Locale.ROOT,
                    "%s sda %.2f 0.00 0.00 4.00 %.2f %.2f %.2f%n",
                    time(interval),
                    (double) count / SECONDS,
                    responses / SECONDS,
                    1000 * responses / count,
                    100 * (1 - idle / SECONDS)));
            requests.append(String.format(
                    Locale.ROOT, "2026-03-02 %s,%d,%d,%.6f%n", time(interval), SECONDS, count, responses / count));
        }
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("sar.txt"), sar);
        Files.writeString(folder.resolve("requests.csv"), requests);
        return folder;
    }

    private static String time(int interval) {
        return LocalTime.of(10, 0).plusSeconds((long) interval * SECONDS).format(DateTimeFormatter.ISO_LOCAL_TIME);
    }
}
