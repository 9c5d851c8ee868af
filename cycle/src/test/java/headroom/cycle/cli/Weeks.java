package headroom.cycle.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Made-up weeks of hourly measurements, from Monday 2026-01-05. */
final class Weeks {
    static final LocalDate FIRST = LocalDate.of(2026, 1, 5);

    /** Wednesday is the busiest. */
    static final double[] WEEKDAYS = {0.9, 0.94, 1, 0.92, 0.85, 0.5, 0.4};

    /** An hour, and its day counted from the first. */
    record Hour(int day, int hour) {
        double weekday() {
            return WEEKDAYS[day % 7];
        }

        boolean afternoon() {
            return Math.abs(hour - 14) <= 1;
        }

        /** A share of the day's peak, which lies in the given hour. */
        double around(int peak) {
            int apart = Math.min(Math.abs(hour - peak), 24 - Math.abs(hour - peak));
            return 0.15 + 0.85 * Math.exp(-apart * apart / 12.0);
        }
    }

    private Weeks() {}

    static String csv(String columns, int days, Predicate<Hour> measured, Function<Hour, double[]> cells) {
        List<String> lines = new ArrayList<>(List.of("time,seconds," + columns));
        for (int index = 0; index < 24 * days; index++) {
            var hour = new Hour(index / 24, index % 24);
            LocalDateTime end = FIRST.atStartOfDay().plusHours(index + 1);
            var line = new StringBuilder(end.toString().replace('T', ' ') + ",3600");
            for (double cell : cells.apply(hour)) {
                line.append(String.format(Locale.ROOT, ",%.4g", cell));
            }
            if (measured.test(hour)) {
                lines.add(line.toString());
            }
        }
        return String.join("\n", lines) + "\n";
    }

    /**
     * The fixture {@code growth}: six weeks of two open classes on processor-sharing servers. Web requests take 40 ms of cpu and
     * 15 ms of db, and grow by 8% a month from a peak of 10 a second; api requests take 10 and 30 ms, and grow by 3% from 6.
     * Monday 2026-01-19 is a holiday, and the monitor was down from the morning of 2026-01-28.
     */
    static String fixture() {
        var random = new Random(1);
        double[] days = IntStream.range(0, 42)
                .mapToDouble(day -> (day == 14 ? 0.45 : 1) * (1 + 0.015 * random.nextGaussian()))
                .toArray();
        return csv(
                "cpu utilization,db utilization,web throughput,web response (ms),api throughput,api response (ms)",
                days.length,
                hour -> hour.day() != 23 || hour.hour() < 9,
                hour -> {
                    double level = days[hour.day()] * hour.weekday();
                    double web = 10 * Math.pow(1.08, hour.day() / 30.4375) * level * hour.around(14) * near1(random);
                    double api = 6 * Math.pow(1.03, hour.day() / 30.4375) * level * hour.around(13) * near1(random);
                    double cpu = 0.04 * web + 0.01 * api;
                    double db = 0.015 * web + 0.03 * api;
                    return new double[] {
                        cpu * near1(random),
                        db * near1(random),
                        web,
                        (40 / (1 - cpu) + 15 / (1 - db)) * near1(random),
                        api,
                        (10 / (1 - cpu) + 30 / (1 - db)) * near1(random)
                    };
                });
    }

    /** Writes the fixture anew, from the root of the checkout. */
    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of("fixtures/growth/hourly.csv"), fixture());
    }

    private static double near1(Random random) {
        return 1 + 0.01 * random.nextGaussian();
    }
}
