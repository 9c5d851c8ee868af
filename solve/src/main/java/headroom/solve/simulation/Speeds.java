package headroom.solve.simulation;

import headroom.solve.model.Center;
import headroom.solve.model.Service;
import java.util.Collections;

/**
 * The seconds of demand that a center serves in a second. Where the order of service matters, background load has no
 * stated place in it, and so slows all service as steal does.
 */
final class Speeds {
    /** With 1, 2, ... customers, for a load-dependent center; empty for another. */
    private final double[] table;

    private final double capacity;
    private final double unstolen;

    Speeds(Center center) {
        unstolen = 1 - center.steal() - (center.isSeparable() ? 0 : center.background());
        if (center.service() instanceof Service.LoadDependent dependent) {
            table = dependent.speeds().stream().mapToDouble(Double::doubleValue).toArray();
            capacity = Collections.max(dependent.speeds());
        } else {
            table = new double[0];
            capacity = center.service() instanceof Service.Queueing queueing
                    ? queueing.servers()
                    : Double.POSITIVE_INFINITY;
        }
    }

    /** What utilization is a fraction of: the highest speed, if nothing were stolen. */
    double capacity() {
        return capacity;
    }

    /** A load-dependent center that serves in turn gives all its speed to the first. */
    int servers() {
        return table.length > 0 ? 1 : (int) capacity;
    }

    /** The speed for each of so many customers, if they share it equally. */
    double each(int count) {
        double together = table.length > 0 ? table[Math.min(count, table.length) - 1] : Math.min(count, capacity);
        return unstolen * together / count;
    }
}
