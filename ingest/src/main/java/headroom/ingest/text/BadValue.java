package headroom.ingest.text;

/** A cause and its way out, thrown by code that does not know its place. The loop over lines adds file and line. */
public final class BadValue extends RuntimeException {
    public BadValue(String message) {
        super(message);
    }
}
