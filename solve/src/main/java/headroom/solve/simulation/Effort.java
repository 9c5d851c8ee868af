package headroom.solve.simulation;

/** The time and memory that a run has used. Time is counted in events, so that a seed always gives the same numbers. */
final class Effort {
    /** About what one event takes on a shared cloud core. */
    static final double EVENT_SECONDS = 1.5e-7;

    static final long MOST_EVENTS = 150_000_000;

    private final double mostPresent;
    private long allowed;
    private long spent;
    private long present;

    Effort(double mostPresent) {
        this.mostPresent = mostPresent;
    }

    void allow(long events) {
        allowed = events;
    }

    void spend(long events) {
        spent += events;
    }

    long spent() {
        return spent;
    }

    /** Counts the requests in progress, which are all that grows in an unstable model. */
    void addPresent(int change) {
        present += change;
    }

    boolean isCrowded() {
        return present > mostPresent;
    }

    boolean isExhausted() {
        return spent >= allowed || isCrowded();
    }

    /** The events that are estimated to take so long, up to the most that any run gets. */
    static long events(double seconds) {
        return (long) Math.min((double) MOST_EVENTS, seconds / EVENT_SECONDS);
    }
}
