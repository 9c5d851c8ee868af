package headroom.solve.memory;

import headroom.solve.model.Intensity;

/**
 * Customers as a class of a low-level model: those inside a domain, or those of a class that are outside it.
 *
 * <p>Its array is by center, and nothing writes to it.
 */
final class Part {
    final Intensity intensity;
    final double[] demands;

    Part(Intensity intensity, double[] demands) {
        this.intensity = intensity;
        this.demands = demands;
    }

    static Part closed(double population, double thinkTime, double[] demands) {
        return new Part(new Intensity.Closed(population, thinkTime), demands);
    }

    boolean needsService() {
        for (double demand : demands) {
            if (demand > 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether it has closed customers who queue where the other does. */
    boolean rivals(Part other) {
        for (int k = 0; k < demands.length; k++) {
            if (demands[k] > 0 && other.demands[k] > 0 && intensity instanceof Intensity.Closed) {
                return true;
            }
        }
        return false;
    }
}
