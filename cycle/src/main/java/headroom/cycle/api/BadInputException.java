package headroom.cycle.api;

import headroom.ingest.ExportException;
import headroom.solve.model.ModelException;
import java.util.function.Supplier;

/** What the command line reports with exit status 2. The message gives the place, the cause and the way out. */
public final class BadInputException extends RuntimeException {
    BadInputException(String message) {
        super(message);
    }

    private BadInputException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }

    /** Does some work, and gives each module's own kind of refusal as this one. */
    static <T> T from(Supplier<T> work) {
        try {
            return work.get();
        } catch (ModelException | ExportException refusal) {
            throw new BadInputException(refusal);
        }
    }
}
