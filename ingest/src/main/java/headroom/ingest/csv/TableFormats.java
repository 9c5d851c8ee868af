package headroom.ingest.csv;

import headroom.ingest.metrics.PrometheusJson;
import headroom.ingest.read.Format;
import java.util.List;

/** The general tables and metrics, which are tried last, the most specific first. */
public final class TableFormats {
    public static final List<Format> ALL = List.of(new PrometheusJson(), new MeasurementCsv());

    private TableFormats() {}
}
