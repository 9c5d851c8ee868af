package headroom.bench.speed;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The median of the known values, or NaN if none is. Commons Math's would give NaN beside an unbounded value. */
public final class Median {
    private Median() {}

    public static double of(double[] values) {
        return of(Arrays.stream(values));
    }

    public static double of(DoubleStream values) {
        double[] known = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
        return known.length == 0 ? Double.NaN : (known[(known.length - 1) / 2] + known[known.length / 2]) / 2;
    }
}
