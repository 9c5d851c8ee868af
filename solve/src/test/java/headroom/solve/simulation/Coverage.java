package headroom.solve.simulation;

import headroom.solve.Solution;

/** Counts how often a simulation's 95% intervals hold the exact throughputs and response times. */
final class Coverage {
    private int intervals;
    private int held;
    private double farthest;

    void add(Solution simulated, Solution exact) {
        simulated.confidence().forEach((name, halfWidths) -> {
            add(simulated.throughput(name), exact.throughput(name), halfWidths.throughput());
            add(simulated.responseTime(name), exact.responseTime(name), halfWidths.response());
        });
    }

    private void add(double simulated, double exact, double halfWidth) {
        double distance = Math.abs(simulated - exact);
        double rounding = 1e-9 * exact;
        // A value that no chance enters must be right, but would flatter the count.
        if (halfWidth > rounding || distance > rounding) {
            intervals++;
            held += distance <= halfWidth ? 1 : 0;
            farthest = Math.max(farthest, distance / halfWidth);
        }
    }

    int intervals() {
        return intervals;
    }

    double fraction() {
        return (double) held / intervals;
    }

    /** The largest error, in half-widths. */
    double farthest() {
        return farthest;
    }
}
