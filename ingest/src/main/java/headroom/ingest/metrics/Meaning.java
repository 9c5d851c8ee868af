package headroom.ingest.metrics;

import headroom.ingest.ReadOptions;
import headroom.ingest.csv.MappedSeries;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Names;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a series measures.
 *
 * @param metric the metric's name; of a mapped series, its {@code <name> <metric> (<unit>)}
 * @param counter whether the values are running totals, and not already rates or levels
 */
record Meaning(Kind kind, String metric, boolean counter) {
    private static final Pattern RATE = Pattern.compile("i?rate\\((\\w+)\\)");
    private static final Pattern MODE = Pattern.compile("idle|iowait|irq|nice|softirq|steal|system|user");
    private static final Pattern COUNTER = Pattern.compile(".*_(total|count|sum)");

    /** A client's requests are another server's work, and Spring's "active" timers are levels. */
    private static final String REQUESTS =
            "(?!.*(?:client|_active_|upstream|connect|header))(?=.*(?:http|request|grpc))\\w{1,200}_(?:milli|micro)?seconds";

    enum Kind {
        CPU("node_cpu_seconds_total|node_cpu"),
        DISK_BUSY("node_disk_io_time_seconds_total"),
        DISK_QUEUE("node_disk_io_time_weighted_seconds_total"),
        DISK_READS("node_disk_reads_completed_total"),
        DISK_WRITES("node_disk_writes_completed_total"),
        CONTAINER_CPU("container_cpu_usage_seconds_total"),
        QUOTA("container_spec_cpu_quota"),
        PERIOD("container_spec_cpu_period"),
        CORES("machine_cpu_cores"),
        REQUEST_COUNT(REQUESTS + "_count"),
        REQUEST_TIME(REQUESTS + "_sum"),
        MAPPED("(?!)");

        private final Pattern names;

        Kind(String names) {
            this.names = Pattern.compile(names);
        }

        boolean countsProcessors() {
            return this == QUOTA || this == PERIOD || this == CORES;
        }
    }

    /** The study's word for the series, its metric or its file goes before the series' own name. */
    static Optional<Meaning> of(Labels labels, String file, ReadOptions options) {
        Optional<String> mapped = Stream.of(labels.notation(), labels.name(), fileKey(file))
                .filter(key -> !key.isEmpty())
                .flatMap(key -> options.meaningOf(key).stream())
                .findFirst();
        if (mapped.isPresent()) {
            return Optional.of(known(mapped.get())
                    .or(() -> column(mapped.get(), labels))
                    .orElseThrow(() -> new BadValue("`columns:` maps a series to " + Names.quote(mapped.get())
                            + ", which names no metric. Write <name> <metric> (<unit>), like \"orders throughput\".")));
        }
        if (labels.name().isEmpty()) {
            return MODE.matcher(labels.first("mode")).matches()
                    ? known("rate(node_cpu_seconds_total)")
                    : Optional.empty();
        }
        // The live source names a series like a column; no exporter's metric has a space in its name.
        return labels.name().contains(" ") ? column(labels.name(), labels) : known(labels.name());
    }

    /** The key under which a study maps all series of a file. */
    static String fileKey(String file) {
        return file.replaceFirst(".*[/\\\\]", "");
    }

    private static Optional<Meaning> known(String written) {
        Matcher rate = RATE.matcher(written);
        boolean isRate = rate.matches();
        String metric = isRate ? rate.group(1) : written;
        return Stream.of(Kind.values())
                .filter(kind -> kind.names.matcher(metric).matches())
                .findFirst()
                .map(kind -> new Meaning(kind, metric, !isRate && !kind.countsProcessors()));
    }

    private static Optional<Meaning> column(String header, Labels labels) {
        return MappedSeries.understands(header)
                ? Optional.of(new Meaning(
                        Kind.MAPPED,
                        header,
                        COUNTER.matcher(labels.name()).matches() && MappedSeries.accumulates(header)))
                : Optional.empty();
    }
}
