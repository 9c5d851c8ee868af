package headroom.bench.projection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A made-up site whose open classes grow, drawn from its seed. Its centers are processor-sharing servers, so a class's response
 * time is the sum of D / (1 - U). Days are counted from the first measured one.
 */
final class GrowingSite {
    enum Family {
        COMPOUND,
        LINEAR,
        /** Either shape, with days that err as their neighbours do. */
        CORRELATED,
        /** Either shape, with holidays, sales, lost days and part days. */
        DAMAGED,
        /** Either shape, with demands that rise or fall with the utilization. */
        DRIFTING
    }

    private static final int PEAK_HOUR = 14;

    final Family family;
    final LocalDate first;
    final int days;

    private final Random random;
    private final boolean linear;
    private final double[] rates;
    private final double[] monthly;
    private final double[] weekdays = new double[7];
    private final double[][] demands;
    private final double drift;

    GrowingSite(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        family = Family.values()[Math.floorMod(seed, Family.values().length)];
        first = LocalDate.of(2026, 1, 1).plusDays(random.nextInt(365));
        days = 21 + random.nextInt(64);
        linear = family == Family.LINEAR || (family != Family.COMPOUND && random.nextBoolean());
        drift = family == Family.DRIFTING ? between(-0.2, 0.2) : 0;
        int classes = 1 + random.nextInt(3);
        monthly = some(classes, 0.03, 0.15);
        demands = IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(center -> some(classes, 0.005, 0.05))
                .toArray(double[][]::new);
        double spread = between(0, 0.2);
        double weekend = between(0.2, 0.9);
        for (int day = 0; day < 7; day++) {
            weekdays[day] = (day < 5 ? 1 : weekend) * between(1 - spread, 1);
        }
        rates = some(classes, 0.2, 1);
        double scale = between(0.25, 0.5) / work(busiest(), loads(days, 1));
        for (int c = 0; c < classes; c++) {
            rates[c] *= scale;
        }
    }

    /** The center that the classes load most at the end of the measurements. */
    int busiest() {
        double[] loads = loads(days, 1);
        return IntStream.range(0, demands.length)
                .reduce((a, b) -> work(a, loads) >= work(b, loads) ? a : b)
                .orElseThrow();
    }

    /** The classes' arrival rates at an ordinary day's peak. */
    double[] peak(int day) {
        return loads(day, weekdays[first.plusDays(day).getDayOfWeek().getValue() - 1]);
    }

    double utilization(int center, double[] loads) {
        double work = work(center, loads);
        return work / Math.max(1e-9, 1 - drift * work);
    }

    double fullest(double[] loads) {
        return IntStream.range(0, demands.length)
                .mapToDouble(center -> utilization(center, loads))
                .max()
                .orElseThrow();
    }

    double response(int c, double[] loads) {
        return IntStream.range(0, demands.length)
                .mapToDouble(center -> {
                    double busy = utilization(center, loads);
                    return demands[center][c] * (1 + drift * busy) / Math.max(1e-9, 1 - busy);
                })
                .sum();
    }

    /** Hourly measurements from 07:00 to 21:00, with Poisson counts and a monitor's noise. */
    List<String> export() {
        var header = new StringBuilder("time,seconds");
        IntStream.range(0, demands.length).forEach(center -> header.append(",r" + center + " utilization"));
        IntStream.range(0, rates.length).forEach(c -> header.append(",c" + c + " throughput,c" + c + " response"));
        List<String> lines = new ArrayList<>(List.of(header.toString()));
        double scatter = between(0.01, 0.06);
        double noise = between(0.01, 0.05);
        double persistence = family == Family.CORRELATED ? between(0.3, 0.8) : 0;
        double shared = random.nextGaussian();
        for (int day = 0; day < days; day++) {
            shared = persistence * shared + Math.sqrt(1 - persistence * persistence) * random.nextGaussian();
            double odd = damaged(0.06) ? between(0.2, 0.7) : damaged(0.03) ? between(1.3, 1.6) : 1;
            int until = damaged(0.1) ? random.nextInt(PEAK_HOUR) : 21;
            double[] peak = peak(day);
            for (int c = 0; c < peak.length; c++) {
                peak[c] *= odd * Math.exp(scatter * (0.8 * shared + 0.6 * random.nextGaussian()));
            }
            for (int hour = 7; hour < until; hour++) {
                lines.add(first.plusDays(day).atTime(hour + 1, 0) + ",3600" + cells(peak, hour, noise));
            }
        }
        return lines;
    }

    double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private String cells(double[] peak, int hour, double noise) {
        double share = 0.2 + 0.8 * Math.exp(-Math.pow(hour - PEAK_HOUR, 2) / 14);
        double[] loads = DoubleStream.of(peak)
                .map(rate -> share * rate + Math.sqrt(share * rate / 3600) * random.nextGaussian())
                .toArray();
        DoubleStream busy = IntStream.range(0, demands.length)
                .mapToDouble(center -> Math.min(1, utilization(center, loads) * (1 + noise * random.nextGaussian())));
        DoubleStream work = IntStream.range(0, loads.length)
                .boxed()
                .flatMapToDouble(
                        c -> DoubleStream.of(loads[c], response(c, loads) * (1 + noise * random.nextGaussian())));
        var cells = new StringBuilder();
        DoubleStream.concat(busy, work).forEachOrdered(value -> cells.append(Table.format(",%.5f", value)));
        return cells.toString();
    }

    private double[] loads(int day, double weekday) {
        double months = (day - days / 2.0) / 30.4375;
        return IntStream.range(0, rates.length)
                .mapToDouble(
                        c -> weekday * rates[c] * (linear ? 1 + monthly[c] * months : Math.pow(1 + monthly[c], months)))
                .toArray();
    }

    private double work(int center, double[] loads) {
        return IntStream.range(0, loads.length)
                .mapToDouble(c -> loads[c] * demands[center][c])
                .sum();
    }

    private boolean damaged(double probability) {
        return family == Family.DAMAGED && random.nextDouble() < probability;
    }

    private double[] some(int count, double low, double high) {
        return DoubleStream.generate(() -> between(low, high)).limit(count).toArray();
    }
}
