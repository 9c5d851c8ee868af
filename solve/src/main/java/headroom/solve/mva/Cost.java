package headroom.solve.mva;

import headroom.solve.model.ModelException;

/**
 * What a method would take. The time comes from a count of operations and not from a clock, so that the same model gets
 * the same method on a busy machine and on an idle one.
 */
record Cost(double seconds, double bytes) {
    static final double LONGEST_SECONDS = 120;

    /** Half of the heap, and no more than one array can hold. */
    private static final double MOST_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 2.0, 8.0 * Integer.MAX_VALUE);

    boolean fits(double allowedSeconds) {
        return secondsIfItFits() <= Math.min(allowedSeconds, LONGEST_SECONDS);
    }

    double secondsIfItFits() {
        return bytes <= MOST_BYTES ? seconds : Double.POSITIVE_INFINITY;
    }

    void require(String method) {
        if (!fits(LONGEST_SECONDS)) {
            throw new ModelException("the " + method + " method would need too much "
                    + (seconds > LONGEST_SECONDS ? "time" : "memory")
                    + " for these classes and populations. Use the method auto or schweitzer.");
        }
    }
}
