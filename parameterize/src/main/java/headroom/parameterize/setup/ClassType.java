package headroom.parameterize.setup;

import headroom.solve.model.Intensity;
import java.util.Locale;

/** The three ways to state a class's intensity (Lazowska et al. 1984, section 4.2). */
public enum ClassType {
    /** Requests arrive at a rate. */
    TRANSACTION,
    /** A number of jobs is always in progress. */
    BATCH,
    /** Users think, send a request and wait for it. */
    TERMINAL;

    public static ClassType of(Intensity intensity) {
        if (intensity instanceof Intensity.Closed closed) {
            return closed.thinkTime() > 0 ? TERMINAL : BATCH;
        }
        return TRANSACTION;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
