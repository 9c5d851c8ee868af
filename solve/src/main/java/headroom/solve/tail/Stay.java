package headroom.solve.tail;

import headroom.solve.model.Center;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Service;
import headroom.solve.mva.Speeds;

/**
 * The time that one kind of request spends at one center.
 *
 * <p>Under processor sharing it is the demand times the stretch averaged over that demand, whose variance is that of
 * Coffman, Muntz and Trotter (1970) for M/M/1. One visit in turn is a service time after a wait. Many visits in turn
 * tend to processor sharing, and a geometric number lies between the two.
 *
 * @param k the center's position
 * @param residence the mean, over all requests of the kind
 */
record Stay(int k, Center center, String kind, double visits, double residence) {
    /** The points of a demand's distribution that share one distribution of stretch. */
    private static final int BAND = 16;

    /** The shortest demands share one too. */
    private static final double SHORTEST = 0.05;

    double meanStretch() {
        return residence / Census.demand(kind, center);
    }

    /** Close enough to rank the stays, and for those that hardly matter. */
    double roughVariance() {
        double sharing = center.scheduling() == Scheduling.PS ? Math.max(0, 1 - 1 / meanStretch()) : 0;
        return residence * residence * ((1 + scv()) * (1 + sharing / 2) / coming() - 1);
    }

    /** The standard deviation of the part that the queue found on arrival decides. */
    double exposure(Stretch stretch) {
        double lasting = inOneTurn() + (1 - inOneTurn()) * Math.sqrt(stretch.persistence(demand()));
        return coming() * demand() * Math.sqrt(stretch.variance()) * lasting;
    }

    /** The variance that is due to the stretch. */
    double queueingVariance(Stretch stretch) {
        double shared = (1 + scv()) * stretch.persistence(demand() * (1 + scv()));
        return coming() * demand() * demand() * stretch.variance() * (inOneTurn() + (1 - inOneTurn()) * shared);
    }

    /** In the given unit of seconds, with the stretch's variance multiplied by a factor. */
    Spread spread(Stretch stretch, double factor, double unit) {
        var time = new Spread.Builder().add(0, 1 - coming());
        if (inOneTurn() > 0) {
            time.add(inTurn(stretch, factor, demand() / unit), coming() * inOneTurn());
        }
        if (inOneTurn() < 1) {
            time.add(shared(stretch, factor * stretch.variance(), unit), coming() * (1 - inOneTurn()));
        }
        return time.build();
    }

    private Spread inTurn(Stretch stretch, double factor, double service) {
        double variance = factor * stretch.variance();
        double mean = stretch.least() + stretch.excess();
        if (center.service() instanceof Service.LoadDependent) {
            // The one server works through the queue that was found, and then the request.
            return Spread.gamma(service * mean, variance / (mean * mean) + 1 / stretch.queue());
        }
        double wait = mean - 1;
        double servers = new Speeds(center.service()).highest();
        double calm = stretch.least() > 1 ? 0 : factor * stretch.calm();
        return Spread.gamma(service, scv())
                .plus(new Spread.Builder()
                        .addWait(0, service * wait, service * service * (variance + wait / servers), calm, 1)
                        .build());
    }

    private Spread shared(Stretch stretch, double variance, double unit) {
        if (stretch.excess() == 0) {
            return Spread.gamma(demand() * stretch.least() / unit, scv());
        }
        // The demand is taken at its mean stretch, so that both factors stay well inside the grid.
        double mean = stretch.least() + stretch.excess();
        Spread demand = Spread.gamma(demand() * mean / unit, scv());
        var time = new Spread.Builder();
        double before = 0;
        for (int from = 0, to = BAND; to <= Spread.SIZE; to += BAND) {
            double chance = 0;
            double sum = 0;
            for (int i = from; i < to; i++) {
                chance += demand.chance(i);
                sum += demand.chance(i) * Spread.point(i);
            }
            if (chance > 0 && before + chance > SHORTEST) {
                double seconds = sum / chance * unit / mean;
                Spread average = new Spread.Builder()
                        .addWait(
                                stretch.least() / mean,
                                stretch.excess() / mean,
                                variance * stretch.persistence(seconds) / (mean * mean),
                                stretch.calm() * Math.exp(-seconds * stretch.escapes()),
                                1)
                        .build();
                for (int i = from; i < to; i++) {
                    time.addTimes(average, i, demand.chance(i));
                }
                before += chance;
                from = to;
            }
        }
        return time.build();
    }

    /** The share of the requests that come. */
    private double coming() {
        return Math.min(1, visits);
    }

    /** The mean demand of those. */
    private double demand() {
        return Census.demand(kind, center) / coming();
    }

    private double scv() {
        return Math.pow(center.cv(kind), 2);
    }

    /** The weight of a single visit in turn; the rest goes to processor sharing. */
    private double inOneTurn() {
        return center.scheduling() == Scheduling.FCFS ? Math.min(1, 1 / visits) : 0;
    }
}
