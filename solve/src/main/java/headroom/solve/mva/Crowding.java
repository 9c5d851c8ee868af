package headroom.solve.mva;

/**
 * Load-dependent stations in Schweitzer's method and Linearizer. These know only the mean queue that an arrival finds,
 * but with several servers its spread matters too, so it is taken to be that of a {@link BirthDeath} process.
 */
final class Crowding {
    private static final double SECONDS_PER_STATE = 2e-7;

    private final FixedPoint point;
    private final int chains;
    private final BirthDeath[] processes;

    Crowding(FixedPoint point) {
        this.point = point;
        chains = point.queues.length;
        processes = BirthDeath.ofEach(point.network);
    }

    static double seconds(Network network) {
        double customers = network.mostCustomers();
        double states = 0;
        for (Station station : network.stations()) {
            states += station.isLoadDependent() ? 50 + Math.min(customers, longQueue(station)) : 0;
        }
        return states * SECONDS_PER_STATE;
    }

    /**
     * Finds the fixed point, and returns the last relative change.
     *
     * @param corrections by chain and station, the customers that an arrival finds beyond Schweitzer's estimate
     */
    double settle(double[][] corrections, Effort effort) {
        for (int c = 0; c < chains; c++) {
            point.drawFixedRate(c, corrections[c]);
        }
        if (point.network.isFixedRate()) {
            return point.settle(effort);
        }
        return Approximation.inRounds(point, effort, () -> {
            for (int k = 0; k < processes.length; k++) {
                if (point.network.stations().get(k).isLoadDependent()) {
                    redraw(k, corrections, effort);
                }
            }
        });
    }

    double outsidersStretch(int k) {
        Station station = point.network.stations().get(k);
        double queue = point.totals[k];
        return !station.isLoadDependent() || queue > longQueue(station)
                ? (queue + 1) / station.spare()
                : processes[k].fit(queue, sources(k), point.visitors(k)).stretch();
    }

    /** The tangent at the queue that the station's arrivals find on average. */
    private void redraw(int k, double[][] corrections, Effort effort) {
        Station station = point.network.stations().get(k);
        double[] found = new double[chains];
        for (int c = 0; c < chains; c++) {
            found[c] = point.found(c, k) + corrections[c][k];
        }
        double mean = Math.max(0, point.overArrivals(k, found));
        double stretch = (mean + 1) / station.spare();
        double slope = 1 / station.spare();
        double drawn = slope;
        if (mean <= longQueue(station)) {
            BirthDeath.Fit fit = processes[k].fit(mean, sources(k) - 1, point.visitors(k) - 1);
            effort.spend(fit.work());
            stretch = fit.stretch();
            slope = fit.slope();
            drawn = fit.steadySlope();
        }
        double[] stretches = new double[chains];
        for (int c = 0; c < chains; c++) {
            stretches[c] = stretch + slope * (found[c] - mean);
        }
        point.draw(k, drawn, stretches);
    }

    /**
     * The sources that feed a station. Each chain counts by its share of the queue, and customers who wait elsewhere
     * count as many, since a queue there goes on feeding this one as it shrinks.
     */
    private double sources(int k) {
        double reciprocal = 0;
        for (int c = 0; c < chains; c++) {
            double share = point.totals[k] > 0 ? point.queues[c][k] / point.totals[k] : 0;
            double sources = Math.max(1, point.populations[c]);
            double[] demands = point.network.chains().get(c).demands;
            for (int other = 0; other < demands.length; other++) {
                double waiting = point.queues[c][other] - point.throughputs[c] * demands[other];
                sources += other == k || waiting < 0 ? 0 : waiting * waiting;
            }
            reciprocal += share * share / sources;
        }
        return reciprocal > 0 ? 1 / reciprocal : 1;
    }

    /** Beyond this mean queue, the times when the speed is not steady change the stretch by under a millionth. */
    private static double longQueue(Station station) {
        return station.speeds.steadyFrom() + 1000 * Math.sqrt(station.speeds.steadyFrom());
    }
}
