package headroom.solve.model;

/** How a center serves the customers that are at it. */
public sealed interface Service {
    /** Nobody waits. */
    record Delay() implements Service {}

    /** Equal servers with one queue. */
    record Queueing(int servers) implements Service {
        public Queueing {
            if (servers < 1) {
                throw new ModelException("a center needs at least one server, but has " + servers + ".");
            }
        }
    }
}
