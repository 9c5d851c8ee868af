package headroom.ingest.read;

import headroom.ingest.ReadOptions;
import headroom.ingest.text.Export;
import java.io.IOException;
import java.util.Optional;

/** One kind of export. A new format is one implementation, and one entry in {@link Formats}. */
public interface Format {
    /** The name that reports show. */
    String name();

    /** Decides by the export's head alone. */
    boolean recognises(Export export, ReadOptions options);

    /** Makes one pass over a recognised export. */
    void read(Reading reading) throws IOException;

    /** Whether an export of the other format, where it covers the same time, holds the same work under other names. */
    default boolean yieldsTo(Format other) {
        return false;
    }

    /** For an export that no format recognises: why this one came close, as {@code file:line: cause. Way out.} */
    default Optional<String> nearMiss(Export export, ReadOptions options) {
        return Optional.empty();
    }
}
