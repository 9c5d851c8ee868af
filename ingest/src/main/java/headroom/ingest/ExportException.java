package headroom.ingest;

/** An export that cannot be used. The message names the file, the line, the cause and the way out. */
public final class ExportException extends RuntimeException {
    public ExportException(String message) {
        super(message);
    }
}
