package headroom.solve.mva;

import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.jspecify.annotations.Nullable;

/**
 * The stretch at a station when only the mean of the closed queue is known, as in approximate MVA.
 *
 * <p>With one server the mean is enough. With several, the spread matters too, and this takes the lesser of two
 * pessimistic guesses: the queue is spread as in an M/M/m with that mean, or it is all or nothing of the customers who
 * could be there. The first is right for large populations, and the second for those that cannot fill the servers.
 * Neither is below (queue + 1) / spare servers, which is what keeps an approximation within the station's capacity.
 */
final class StretchEstimate {
    private static final int POINTS = 128;

    private final Station station;
    private final double idleStretch;
    private final @Nullable PolynomialSplineFunction openStretch;
    private final double longestTabulated;

    StretchEstimate(Station station) {
        this.station = station;
        idleStretch = station.stretch(0);
        openStretch = station.isFixedRate() ? null : tabulate(station);
        longestTabulated = openStretch == null ? 0 : openStretch.getKnots()[POINTS - 1];
    }

    /** The stretch of one who finds {@code queue} closed customers on average, and never more than {@code most}. */
    double at(double queue, double most) {
        if (openStretch == null || most <= 0) {
            return idleStretch * (1 + queue);
        }
        double tabulated = Math.max(0, Math.min(queue, longestTabulated));
        double asIfOpen = openStretch.value(tabulated) + (queue - tabulated) / station.spare();
        double allOrNothing = idleStretch + (station.stretch((long) Math.ceil(most)) - idleStretch) * queue / most;
        return Math.min(asIfOpen, allOrNothing);
    }

    /** Stretch against mean queue in an M/M/m, with the points closest together near saturation, where it bends. */
    private static PolynomialSplineFunction tabulate(Station station) {
        double[] queues = new double[POINTS];
        double[] stretches = new double[POINTS];
        for (int i = 0; i < POINTS; i++) {
            double idleServers = station.spare() * Math.pow(1 - (double) i / POINTS, 2);
            stretches[i] = 1 + chanceOfWaiting(station.speeds.steadyFrom(), idleServers) / idleServers;
            queues[i] = (station.spare() - idleServers) * stretches[i];
        }
        return new LinearInterpolator().interpolate(queues, stretches);
    }

    /** Erlang's C formula, by way of the recurrence for his B formula. */
    private static double chanceOfWaiting(int servers, double idleServers) {
        double load = servers - idleServers;
        double blocking = 1;
        for (int n = 1; n <= servers && blocking > Double.MIN_NORMAL; n++) {
            blocking = load * blocking / (n + load * blocking);
        }
        return servers * blocking / (idleServers + load * blocking);
    }
}
