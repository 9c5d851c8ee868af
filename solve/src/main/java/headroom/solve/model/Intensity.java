package headroom.solve.model;

/** How a class's customers arrive. */
public sealed interface Intensity {
    /** Whether no customer ever comes. */
    default boolean isIdle() {
        return amount() == 0;
    }

    /** The population or the arrival rate: what a factor on the load multiplies. */
    default double amount() {
        return this instanceof Closed closed ? closed.population() : ((Open) this).arrivalRate();
    }

    /** A transaction class. */
    record Open(double arrivalRate) implements Intensity {
        public Open {
            Checks.nonNegative(arrivalRate, "an arrival rate");
        }
    }

    /** A terminal class or, with no think time, a batch class. The population may be fractional. */
    record Closed(double population, double thinkTime) implements Intensity {
        public Closed {
            Checks.nonNegative(population, "a population");
            Checks.nonNegative(thinkTime, "a think time");
        }
    }
}
