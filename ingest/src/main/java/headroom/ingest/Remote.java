package headroom.ingest;

import java.io.IOException;
import java.io.Writer;

/** A source that reduces its data where that lives, and sends only interval totals. */
public interface Remote {
    /** What reports and errors call it. It holds no secret. */
    String name();

    /**
     * Fetches the totals, as the text of an export in some known format.
     *
     * @throws ExportException if the source cannot be reached or refuses
     */
    void fetch(Writer export) throws IOException;
}
