package headroom.parameterize.change;

/**
 * How a center's demands change with its load (Lazowska et al. 1984, Algorithm 13.1). A load is the utilization that the
 * requests would cause at the base period's demands.
 *
 * @param slope the change of the demands, as a share of the base period's, for a load higher by the whole capacity
 * @param base the base period's load
 * @param lowest the lowest load that was measured
 * @param highest the highest
 * @param reach a factor on the slope beyond those
 */
public record Drift(double slope, double base, double lowest, double highest, double reach) {
    /** Beyond the measured loads, a trend that flatters is believed by half. */
    private static final double CAUTION = 0.5;

    private static final double LEAST_FACTOR = 0.25;

    /** The factor on the base period's demands at this load. */
    public double factor(double load) {
        double measured = Math.max(lowest, Math.min(highest, load));
        double beyond = slope * reach * (Math.min(load, 1) - Math.min(measured, 1));
        return Math.max(LEAST_FACTOR, 1 + slope * (measured - base) + (beyond < 0 ? CAUTION * beyond : beyond));
    }

    public Drift withSlope(double changed) {
        return new Drift(changed, base, lowest, highest, reach);
    }

    public Drift withReach(double changed) {
        return new Drift(slope, base, lowest, highest, changed);
    }
}
