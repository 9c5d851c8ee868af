package headroom.solve.hierarchy;

/** A method gives up on a model, because of its size or shape. Another method may still take it. */
public final class TooLargeException extends RuntimeException {
    /** The reason completes the sentence "This method cannot take the model:". */
    public TooLargeException(String reason) {
        super(reason, null, false, false);
    }
}
