package headroom.solve.tail;

import headroom.solve.model.Domain;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The wait for a domain. The domain is taken as one load-dependent server, and a request that finds it full waits for one
 * departure more than there are customers in the queue. Those that wait also find it at its slowest once they are in.
 *
 * @param chance that a request waits
 * @param variance of the wait, in square seconds
 * @param slowdown of the time inside, for those that waited, against the mean
 */
record Entry(double mean, double chance, double variance, double slowdown) {
    static Entry of(Census census, int own, Domain domain) {
        double throughput = 0;
        double ahead = 0;
        double work = 0;
        double squares = 0;
        double admitted = 0;
        int rank = domain.rank(census.owner(own).name());
        for (int c : census.classes().toArray()) {
            if (census.admission(c, domain).mpl() > 0) {
                throughput += census.throughput(c);
                ahead += domain.rank(census.owner(c).name()) < rank ? census.throughput(c) : 0;
                work += census.throughput(c) * census.demandInside(c, domain);
                squares += census.throughput(c) * census.squaredDemandInside(c, domain);
                admitted += census.admission(c, domain).mpl();
            }
        }
        double wait = census.admission(own, domain).admissionWait();
        if (!(work > 0)) {
            return new Entry(wait, 1, wait * wait, 1);
        }
        int limit = domain.limit();
        double met = othersInside(census.solution.domain(domain.name()).distribution(), admitted);
        double meanStretch = Math.max(1, admitted / work);
        // The time inside grows by this fraction of the demand with each other resident.
        double crowding = met > 1e-9 ? (meanStretch - 1) / met : 0;
        DoubleUnaryOperator stretch = others -> {
            double inside = Math.min(others + 1, limit);
            return (others + 1) / inside * (1 + (inside - 1) * crowding);
        };
        double fullStretch = Math.max(meanStretch, 1 + (limit - 1) * crowding);
        double gap = work / throughput * fullStretch / limit;
        double usualWait = census.solution.domain(domain.name()).admissionWait();
        double departures = (domain.priority().isEmpty() || Double.isInfinite(usualWait) ? wait : usualWait) / gap;
        DoubleUnaryOperator awaited = others -> Math.max(0, others + 1 - limit);
        Crowd crowd = Crowd.of(census.at(own, domain), stretch, awaited, departures);
        double found = crowd.mean(awaited);
        if (!(found > 0)) {
            return new Entry(wait, Math.min(1, departures), wait * Math.max(wait, 2 * gap), 1);
        }
        double chance = crowd.mean(others -> Math.min(1, awaited.applyAsDouble(others)));
        // Departures are as irregular as the demands inside.
        // Those of higher rank who come meanwhile go first, so the wait is a busy period of theirs.
        double scv = (crowd.variance(awaited) + found * Math.max(0, squares * throughput / (work * work) - 1))
                        / (found * found)
                + 2 * ahead / throughput;
        double slowdown = Math.min(fullStretch, (meanStretch - (1 - chance)) / chance) / meanStretch;
        return new Entry(wait, chance, scv * wait * wait, slowdown);
    }

    /** For one kind of request in a mix, which bears more of its class's wait where other kinds pass the domain by. */
    Entry withMean(double wait) {
        return new Entry(wait, chance, variance * Math.pow(wait / mean, 2), slowdown);
    }

    /** The time from coming to the domain to leaving it, given the time inside, in the same unit of seconds. */
    Spread around(Spread inside, double unit) {
        double waiting = mean / chance;
        double scv = Math.max(0, chance * (1 + variance / (mean * mean)) - 1);
        var time = new Spread.Builder().add(Spread.gamma(waiting / unit, scv).plus(inside.times(slowdown)), chance);
        if (chance < 1 - 1e-9) {
            time.add(inside.times((1 - chance * slowdown) / (1 - chance)), 1 - chance);
        }
        return time.build();
    }

    /** The mean number of other residents that a resident has. */
    private static double othersInside(List<Double> distribution, double admitted) {
        double mean = 0;
        double squares = 0;
        for (int n = 0; n < distribution.size(); n++) {
            mean += n * distribution.get(n);
            squares += (double) n * n * distribution.get(n);
        }
        return mean > 0 ? squares / mean - 1 : admitted;
    }
}
