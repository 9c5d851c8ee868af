package headroom.ingest.host;

import headroom.ingest.text.Export;
import java.util.stream.Stream;

/** The lines by which a monitor's output is recognised, which leave room for a title above it. */
final class Opening {
    private static final int LINES = 30;

    private Opening() {}

    static Stream<String> of(Export export) {
        return export.head().stream().filter(line -> !line.isBlank()).limit(LINES);
    }
}
