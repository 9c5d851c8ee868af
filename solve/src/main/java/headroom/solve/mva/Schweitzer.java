package headroom.solve.mva;

/**
 * Schweitzer's approximate MVA (Lazowska et al. 1984, Algorithm 7.3): an arriving customer finds the mean queues, less
 * its own part in them.
 */
final class Schweitzer extends Approximation {
    private static final double SECONDS_PER_CELL = 1e-7;

    /** Each so many customers take as many steps again, up to a population whose fixed point is all but the fluid one. */
    private static final double CUSTOMERS_TO_DOUBLE = 1000;

    private static final double FLUID_CUSTOMERS = 1e7;

    /** Of one iteration to its fixed point, at fixed rates. */
    static double seconds(Network network) {
        double customers = Math.min(network.mostCustomers(), FLUID_CUSTOMERS);
        return SECONDS_PER_CELL * network.cells() * (1 + customers / CUSTOMERS_TO_DOUBLE);
    }

    @Override
    public String name() {
        return "schweitzer";
    }

    @Override
    public Cost cost(Network network) {
        return new Cost(seconds(network) + Crowding.seconds(network), 48 * network.cells());
    }

    @Override
    double iterate(FixedPoint point, Effort effort) {
        double[][] noCorrections = new double[point.queues.length][point.totals.length];
        return new Crowding(point).settle(noCorrections, effort);
    }
}
