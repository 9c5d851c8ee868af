package headroom.solve.model;

import java.util.List;

/** A model, or a file or request about one, that cannot be used. The message gives the cause and the way out. */
public final class ModelException extends RuntimeException {
    private final List<String> path;

    public ModelException(String message) {
        this(message, List.of());
    }

    ModelException(String message, List<String> path) {
        super(message);
        this.path = path;
    }

    /** The keys and list positions that lead to the fault in the model's file; empty if it has no one place. */
    public List<String> path() {
        return path;
    }
}
