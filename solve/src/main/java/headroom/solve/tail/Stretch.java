package headroom.solve.tail;

import headroom.solve.model.Service;
import headroom.solve.mva.Speeds;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The seconds that a second of a request's demand takes at a queueing center: a least value, and an excess that comes and
 * goes with the other customers. Its mean is the solution's; the {@link Crowd} gives its shape.
 *
 * @param excess the mean above the least
 * @param variance at one instant
 * @param calm the chance that it is at its least
 * @param memory the integral of its autocorrelation, in seconds of the request's demand
 * @param escapes how often it leaves its least, for each second of demand served there
 * @param queue the mean number at the center, the request included, when the request comes
 */
record Stretch(double least, double excess, double variance, double calm, double memory, double escapes, double queue) {
    private static final double NO_QUEUEING = 1e-7;

    static Stretch of(Census census, int own, int k, double mean) {
        Service service = census.center(k).service();
        var speeds = new Speeds(service);
        DoubleUnaryOperator stretch = others -> (others + 1) / speed(speeds, others + 1);
        Company company = census.at(own, k);
        int varying = service instanceof Service.LoadDependent ? speeds.steadyFrom() : 0;
        boolean rises = IntStream.range(0, varying)
                .allMatch(n -> stretch.applyAsDouble(n + 1) >= stretch.applyAsDouble(n) * (1 - NO_QUEUEING));
        double least = Math.min(
                mean,
                IntStream.rangeClosed(0, rises ? 0 : varying)
                        .mapToDouble(n -> stretch.applyAsDouble(company.permanent() + n))
                        .min()
                        .orElseThrow());
        if (service instanceof Service.Delay || mean - least < NO_QUEUEING * mean) {
            return new Stretch(mean, 0, 0, 1, 0, 0, company.mean() + 1);
        }
        DoubleUnaryOperator excess = others -> {
            double above = stretch.applyAsDouble(others) - least;
            return above > NO_QUEUEING * least ? above : 0;
        };
        Crowd crowd = rises
                ? Crowd.of(company, stretch, excess, mean - least)
                : Crowd.of(company, stretch, others -> others, company.mean());
        double found = crowd.mean(excess);
        double stay = census.remainingDemand(own, k);
        return new Stretch(
                least,
                mean - least,
                found > 0 ? crowd.variance(excess) * Math.pow((mean - least) / Math.max(found, mean - least), 2) : 0,
                crowd.mean(others -> excess.applyAsDouble(others) > 0 ? 0 : 1),
                stay * crowd.memory(excess),
                stay > 0 ? crowd.escapes(excess) / stay : 0,
                crowd.mean(others -> others + 1));
    }

    /** The part of the variance that is left in the average over so much demand, if the autocorrelation is exponential. */
    double persistence(double demand) {
        double spans = demand / memory;
        return spans < 1e-4 ? 1 : memory > 0 ? 2 * (spans + Math.expm1(-spans)) / (spans * spans) : 0;
    }

    /** Between whole numbers of customers, on a straight line. */
    private static double speed(Speeds speeds, double customers) {
        int below = (int) Math.min(customers, Integer.MAX_VALUE - 1.0);
        return speeds.at(below) + Math.min(1, customers - below) * (speeds.at(below + 1) - speeds.at(below));
    }
}
