package headroom.bench.speed;

import java.io.IOException;
import java.util.Locale;

/** Times {@code ./headroom sweep} of the shop study from start to exit, beside a sweep of one point. Argument: runs. */
public final class Sweeping {
    private Sweeping() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        int runs = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 5;
        // The first run may have to build the launcher.
        seconds("all.load=1");
        double[] one = new double[runs];
        double[] thousand = new double[runs];
        for (int run = 0; run < runs; run++) {
            one[run] = seconds("all.load=1");
            thousand[run] = seconds("all.load=0.1..3 in 1000 points");
        }
        System.out.printf(
                Locale.ROOT,
                "With %s, the median of %d runs: one point %.2f s, 1,000 points %.2f s, %.1f times as long%n",
                Command.HEAP,
                runs,
                Median.of(one),
                Median.of(thousand),
                Median.of(thousand) / Median.of(one));
    }

    private static double seconds(String range) throws IOException, InterruptedException {
        return Command.seconds("./headroom", "sweep", "fixtures/shop/study.yaml", "--vary", range);
    }
}
