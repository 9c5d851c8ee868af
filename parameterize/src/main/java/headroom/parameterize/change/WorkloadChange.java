package headroom.parameterize.change;

import headroom.solve.model.CustomerClass;

/** A change to the classes (section 13.2). */
public non-sealed interface WorkloadChange extends Change {
    /** Whether it states the class's population or rate, so that measurements of the changed system do not. */
    default boolean setsLoadOf(CustomerClass one) {
        return false;
    }

    /** Whether it builds on the class's population, so that a target throughput must have been met before. */
    default boolean needsLoadOf(CustomerClass one) {
        return setsLoadOf(one);
    }
}
