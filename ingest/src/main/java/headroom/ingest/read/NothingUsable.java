package headroom.ingest.read;

/** A sound export that holds nothing that a model can use. In a folder it is skipped, and by name it is refused. */
public final class NothingUsable extends RuntimeException {
    public NothingUsable(String message) {
        super(message);
    }
}
