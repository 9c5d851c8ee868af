package headroom.solve.mva;

import java.util.Arrays;

/**
 * Solves each station as a {@link BirthDeath} process, with the rest of the network as its {@link Sources}.
 *
 * <p>Schweitzer's method and Linearizer know only means, and at the knee of a large population they miss a queue by 25%
 * and 11%, because there it is the queue's whole distribution that counts. This keeps that distribution for one station
 * at a time, and only means and covariances for the others, as expectation propagation does.
 *
 * <p>Covariances describe small populations badly. The {@code linearized} form finds the error that is left as Linearizer
 * does, by solving the network without one customer of each chain in turn.
 */
final class FiniteSource extends Approximation {
    private static final double SECONDS_PER_PRODUCT = 3e-8;
    private static final double SECONDS_PER_STATE = 2e-7;

    private final Schweitzer start = new Schweitzer();
    private final boolean linearized;

    FiniteSource(boolean linearized) {
        this.linearized = linearized;
    }

    @Override
    public String name() {
        return linearized ? "finite-source-linearizer" : "finite-source";
    }

    @Override
    public Cost cost(Network network) {
        double chains = network.chains().size();
        double products = chains * (network.cells() + chains * chains);
        double states = network.mostCustomers();
        for (Station station : network.stations()) {
            states += Math.min(station.speeds.steadyFrom() + 50, network.mostCustomers());
        }
        Cost started = start.cost(network);
        double once = 4 * started.seconds() + products * SECONDS_PER_PRODUCT + states * SECONDS_PER_STATE;
        return new Cost(once * (linearized ? chains + 2 : 1), 2 * started.bytes() + 32 * chains * chains);
    }

    @Override
    double iterate(FixedPoint point, Effort effort) {
        double change = start.iterate(point, effort);
        if (point.totals.length == 0) {
            return change;
        }
        var sources = new Sources(point, effort);
        double[][] none = new double[point.totals.length][point.queues.length];
        change = inRounds(point, effort, () -> sources.redraw(none));
        if (!linearized || !effort.isLeft()) {
            return change;
        }

        // An arrival finds what an outsider would in the network without it.
        double[][] full = copy(point.queues);
        double[][] errors = copy(sources.ofChains);
        for (int c = 0; c < full.length; c++) {
            double population = point.populations[c];
            point.populations[c] = Math.max(0, population - 1);
            change = Math.max(change, inRounds(point, effort, () -> sources.redraw(none)));
            for (int k = 0; k < errors.length; k++) {
                errors[k][c] = sources.ofOutsider[k] - errors[k][c];
            }
            point.populations[c] = population;
            point.moveTo(full);
        }
        // Errors from a network that did not settle are worse than none.
        double[][] corrections = change <= UNSETTLED ? errors : none;
        return inRounds(point, effort, () -> sources.redraw(corrections));
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }
}
