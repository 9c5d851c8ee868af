package headroom.solve.model;

import java.util.List;

/** How a center serves the customers that are at it. */
public sealed interface Service {
    /** Nobody waits. */
    record Delay() implements Service {}

    /**
     * A center whose speed depends on how many customers are at it, and which shares that speed equally among them. Its
     * utilization is the work that it does, as a fraction of what it could do at its highest speed.
     *
     * @param speeds seconds of demand served a second with 1, 2, ... customers present; the last holds from there on
     */
    record LoadDependent(List<Double> speeds) implements Service {
        public LoadDependent {
            speeds = List.copyOf(speeds);
            if (speeds.isEmpty() || speeds.stream().anyMatch(speed -> !Double.isFinite(speed) || speed <= 0)) {
                throw new ModelException("a load-dependent center needs at least one speed, and each more than zero.");
            }
        }
    }

    /** Equal servers with one queue. */
    record Queueing(int servers) implements Service {
        public Queueing {
            if (servers < 1) {
                throw new ModelException("a center needs at least one server, but has " + servers + ".");
            }
        }
    }
}
