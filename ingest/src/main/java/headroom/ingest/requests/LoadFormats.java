package headroom.ingest.requests;

import headroom.ingest.read.Format;
import java.util.List;
import java.util.stream.Stream;

/** The logs of load generators and servers, the most specific first. */
public final class LoadFormats {
    static final List<Format> GENERATORS =
            List.of(new JmeterXml(), new JmeterCsv(), new K6Csv(), new K6Json(), new LocustHistory(), new GatlingLog());

    public static final List<Format> ALL = Stream.concat(
                    GENERATORS.stream(), Stream.of(new RequestCsv(), new W3cLog(), new NginxJson(), new AccessLog()))
            .toList();

    private LoadFormats() {}
}
