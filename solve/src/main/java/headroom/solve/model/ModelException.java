package headroom.solve.model;

/** A model, or a file or request about one, that cannot be used. The message gives the cause and the way out. */
public final class ModelException extends RuntimeException {
    public ModelException(String message) {
        super(message);
    }
}
