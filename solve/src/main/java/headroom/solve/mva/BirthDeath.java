package headroom.solve.mva;

/**
 * A station's closed queue as a birth-and-death process that a finite number of sources feed, each while it is not at
 * the station. That is exact for one class at one station and a delay. The sources' rate is not given but found, so
 * that the queue has a given mean.
 */
final class BirthDeath {
    private static final double NEGLIGIBLE = 1e-17;
    private static final double RESCALE_ABOVE = 1e150;

    /** How close the mean may come to either end of its range, where the sources' rate would be zero or infinite. */
    private static final double MARGIN = 1e-9;

    private static final int MOST_STEPS = 100;
    private static final double LONGEST_STEP = 8;

    private final Station station;

    /** The logarithm of the work that arrives at the mean queue, kept as the start of the next fit. */
    private double logLoad;

    static BirthDeath[] ofEach(Network network) {
        return network.stations().stream().map(BirthDeath::new).toArray(BirthDeath[]::new);
    }

    private BirthDeath(Station station) {
        this.station = station;
        logLoad = Math.log(station.spare());
    }

    /**
     * The process that has the mean asked for.
     *
     * @param stretch that of an outsider, who finds the queue as it is over time
     * @param slope how that grows with the mean queue, and zero if it falls
     * @param steadySlope the same, but no steeper than at a fixed rate, since an iteration runs away from a steeper line
     * @param ownStretch that of the process's own arrivals
     * @param work the effort that the fit took
     */
    record Fit(double stretch, double slope, double steadySlope, double ownStretch, double variance, double work) {}

    /** With so many sources, but never more than {@code most} customers. Both may be fractional. */
    Fit fit(double queue, double sources, double most) {
        double longest = Math.ceil(most - MARGIN);
        if (longest < 1) {
            return new Fit(station.stretch(0), 0, 0, station.stretch(0), 0, 1);
        }
        double mean = Math.max(MARGIN, Math.min(queue, longest * (1 - MARGIN)));
        double feeding = Math.max(sources, mean * (1 + MARGIN));
        longest = Math.min(longest, Math.ceil(feeding));
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double work = 0;
        for (int steps = 1; ; steps++) {
            var sums = new Sums(mean, feeding, longest);
            work += 4.0 * sums.states;
            double excess = sums.offset / sums.weight;
            double variance = Math.max(Double.MIN_NORMAL, sums.squares / sums.weight - excess * excess);
            if (Math.abs(excess) <= 1e-11 * (variance + MARGIN * mean) || high - low < 1e-14 || steps == MOST_STEPS) {
                double stretch = sums.stretch / sums.weight;
                double slope = Math.max(0, (sums.stretchOffset / sums.weight - stretch * excess) / variance);
                double ownStretch = (mean + excess) * sums.weight / sums.speed;
                return new Fit(stretch, slope, Math.min(slope, stretch / (1 + mean)), ownStretch, variance, work);
            }
            low = excess < 0 ? logLoad : low;
            high = excess > 0 ? logLoad : high;
            double next = logLoad + newtonStep(mean, mean + excess, variance, longest);
            logLoad = next > low && next < high ? next : within(low, high);
        }
    }

    /** On the log odds of the mean, which is linear in the log of the load if nobody waits. */
    private static double newtonStep(double wanted, double mean, double variance, double longest) {
        double odds = wanted * (longest - mean) / (mean * (longest - wanted));
        double step = Math.log(odds) * mean * (longest - mean) / (variance * longest);
        return Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, step));
    }

    private static double within(double low, double high) {
        if (Double.isInfinite(high - low)) {
            return Double.isFinite(low) ? low + LONGEST_STEP : high - LONGEST_STEP;
        }
        return (low + high) / 2;
    }

    /** Sums over the queue lengths, each weighted by its unnormalized chance. Offsets are from the mean asked for. */
    private final class Sums {
        double weight;
        double offset;
        double squares;
        double stretch;
        double stretchOffset;
        double speed;
        long states;

        Sums(double mean, double sources, double longest) {
            double perSource = Math.exp(logLoad) / (sources - mean + 1);
            int steady = station.speeds.steadyFrom();
            for (double chance = 1; ; states++) {
                double found = station.stretch(states);
                double away = states - mean;
                weight += chance;
                offset += chance * away;
                squares += chance * away * away;
                stretch += chance * found;
                stretchOffset += chance * found * away;
                if (states >= longest || (chance < NEGLIGIBLE * weight && away > 1 && states >= steady)) {
                    return;
                }
                double arriving = chance * perSource * (sources - states);
                speed += arriving;
                chance = arriving * found / (states + 1);
                if (chance > RESCALE_ABOVE) {
                    divideBy(chance);
                    chance = 1;
                }
            }
        }

        private void divideBy(double scale) {
            weight /= scale;
            offset /= scale;
            squares /= scale;
            stretch /= scale;
            stretchOffset /= scale;
            speed /= scale;
        }
    }
}
