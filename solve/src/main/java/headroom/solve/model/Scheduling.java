package headroom.solve.model;

/** The order in which a center serves its customers. */
public enum Scheduling {
    /** Processor sharing: all that are present are served at once, each at the same speed. */
    PS,

    /** First come first served, with visits of one exponential length for all, which gives the means of {@link #PS}. */
    FCFS
}
