package headroom.ingest.requests;

import headroom.ingest.read.Format;
import java.util.List;

/** The logs of load generators and servers, the most specific first. */
public final class LoadFormats {
    public static final List<Format> ALL = List.of(new JmeterCsv());

    private LoadFormats() {}
}
