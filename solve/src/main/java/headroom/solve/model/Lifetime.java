package headroom.solve.model;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The processor time between a customer's page faults, by the memory that it has (Lazowska et al. 1984, Figure 9.5). */
public sealed interface Lifetime {
    double seconds(double bytes);

    /** The lifetime with this much memory. */
    record Point(double bytes, double seconds) {
        public Point {
            positive(bytes, seconds);
        }
    }

    /** A power of the memory, through one point. */
    record Power(Point through, double exponent) implements Lifetime {
        private static final double STEEPEST = 20;

        public Power {
            if (!(exponent >= 0 && exponent <= STEEPEST)) {
                throw new ModelException("a lifetime's exponent must be from 0 to 20, but is " + exponent
                        + ". More memory never shortens a lifetime.");
            }
        }

        @Override
        public double seconds(double bytes) {
            return through.seconds() * Math.pow(bytes / through.bytes(), exponent);
        }
    }

    /** Rises with the square of the memory, reaches half of the longest lifetime at {@code half} bytes, and levels off. */
    record Levelling(double longest, double half) implements Lifetime {
        public Levelling {
            positive(half, longest);
        }

        @Override
        public double seconds(double bytes) {
            return longest / (1 + Math.pow(half / bytes, 2));
        }
    }

    /**
     * Straight between the points on logarithmic scales. The first stretch goes on below them, and the last lifetime holds
     * above them, so that no gain is promised which nobody saw.
     */
    record Points(List<Point> points) implements Lifetime {
        public Points {
            points = points.stream()
                    .sorted(Comparator.comparingDouble(Point::bytes))
                    .toList();
            requireTwoSizes(points);
            for (int i = 1; i < points.size(); i++) {
                if (points.get(i).bytes() == points.get(i - 1).bytes()
                        || points.get(i).seconds() < points.get(i - 1).seconds()) {
                    throw new ModelException("each size needs one lifetime, and more memory never shortens it."
                            + " For measured points with noise, write `fit` in place of `points`.");
                }
            }
        }

        @Override
        public double seconds(double bytes) {
            for (int i = 1; i < points.size(); i++) {
                Point low = points.get(i - 1);
                Point high = points.get(i);
                if (bytes <= high.bytes()) {
                    double slope = Math.log(high.seconds() / low.seconds()) / Math.log(high.bytes() / low.bytes());
                    return low.seconds() * Math.pow(bytes / low.bytes(), slope);
                }
            }
            return points.get(points.size() - 1).seconds();
        }
    }

    /** The formula with the least squared error in the logarithms of the lifetimes. Two points give a power. */
    static Lifetime fitted(List<Point> points) {
        requireTwoSizes(points);
        double x = mean(points, Math::log, unused -> 1);
        double y = mean(points, unused -> 1, Math::log);
        double spread = mean(points, bytes -> Math.pow(Math.log(bytes) - x, 2), unused -> 1);
        double slope = mean(points, bytes -> Math.log(bytes) - x, seconds -> Math.log(seconds) - y) / spread;
        Lifetime power = new Power(new Point(Math.exp(x), Math.exp(y)), slope);
        if (points.size() == 2) {
            return power;
        }
        // The knee is sought in steps of 0.1%, up to 50 times either side of the points' middle.
        Lifetime levelling = IntStream.rangeClosed(-4000, 4000)
                .mapToDouble(step -> Math.exp(x + step / 1000.0))
                .<Lifetime>mapToObj(half -> new Levelling(
                        Math.exp(y + mean(points, bytes -> Math.log1p(Math.pow(half / bytes, 2)), unused -> 1)), half))
                .min(Comparator.comparingDouble(curve -> error(curve, points)))
                .orElseThrow();
        return error(levelling, points) < error(power, points) ? levelling : power;
    }

    private static double mean(List<Point> points, DoubleUnaryOperator ofBytes, DoubleUnaryOperator ofSeconds) {
        return points.stream()
                        .mapToDouble(point ->
                                ofBytes.applyAsDouble(point.bytes()) * ofSeconds.applyAsDouble(point.seconds()))
                        .sum()
                / points.size();
    }

    private static double error(Lifetime curve, List<Point> points) {
        return points.stream()
                .mapToDouble(point -> Math.pow(Math.log(curve.seconds(point.bytes()) / point.seconds()), 2))
                .sum();
    }

    private static void requireTwoSizes(List<Point> points) {
        if (points.stream().mapToDouble(Point::bytes).distinct().count() < 2) {
            throw new ModelException("a lifetime curve needs points at two sizes of memory or more.");
        }
    }

    private static void positive(double bytes, double seconds) {
        if (!(bytes > 0 && seconds > 0 && Double.isFinite(bytes + seconds))) {
            throw new ModelException("a lifetime and its size of memory must be more than zero.");
        }
    }
}
