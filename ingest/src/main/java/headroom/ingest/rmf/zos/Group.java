package headroom.ingest.rmf.zos;

import headroom.ingest.Workload;
import headroom.ingest.text.BadValue;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** What a workload report prints for one service class, report class or performance group, or a period of one. */
final class Group {
    enum Kind {
        SERVICE_CLASS,
        REPORT_CLASS,
        PERFORMANCE_GROUP
    }

    enum Figure {
        ACTIVE,
        ENDED,
        SWAPS,
        RESPONSE,
        IO_RATE,
        /** On all types of processor. */
        CPU_SECONDS,
        CP_PERCENT,
        IIP_PERCENT,
        AAP_PERCENT
    }

    /** The most of an engine that an APPL% of 0.00 hides. */
    private static final double UNPRINTED = 0.00005;

    final Heading heading;
    final long line;
    final Kind kind;
    final String name;

    /** Empty for the whole class. */
    final String period;

    final Set<String> served = new LinkedHashSet<>();
    private final Map<Figure, OptionalDouble> figures = new EnumMap<>(Figure.class);

    Group(Heading heading, long line, Kind kind, String name, String period) {
        this.heading = heading;
        this.line = line;
        this.kind = kind;
        this.name = name;
        this.period = period;
    }

    boolean has(Figure figure) {
        return figures.containsKey(figure);
    }

    boolean isBlank() {
        return figures.isEmpty();
    }

    void put(Figure figure, String text, int decimals) {
        figures.put(
                figure,
                figure == Figure.RESPONSE
                        ? Printed.duration(text, decimals)
                        : Printed.number(
                                text, figure.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
    }

    /** An idle class has no figures, and one of CICS or IMS transactions has none of resources. Any other has both. */
    void requireWhole() {
        boolean counted = get(Figure.ENDED).isPresent() && has(Figure.RESPONSE) && has(Figure.ACTIVE);
        boolean runs =
                get(Figure.ACTIVE).orElse(0) > 0 || get(Figure.CPU_SECONDS).orElse(0) > 0;
        if (!isBlank() && (!counted || (runs && get(Figure.CP_PERCENT).isEmpty()))) {
            throw new BadValue(name + " lacks its " + (counted ? "APPL% CP" : "AVG, ENDED or ACTUAL time")
                    + ", so the report may be cut off. Export it again with its whole lines.");
        }
    }

    /** Each is a rate or a level, so that periods add up to their class. */
    Map<Workload.Metric, Double> rates(double seconds) {
        double throughput = get(Figure.ENDED).orElse(0) / seconds;
        Map<Workload.Metric, Double> rates = new EnumMap<>(Workload.Metric.class);
        rates.put(Workload.Metric.THROUGHPUT, throughput);
        if (throughput == 0 || get(Figure.RESPONSE).isPresent()) {
            rates.put(
                    Workload.Metric.RESPONSE_SUM,
                    throughput * get(Figure.RESPONSE).orElse(0));
        }
        rates.put(Workload.Metric.ACTIVE, get(Figure.ACTIVE).orElse(0));
        rates.put(Workload.Metric.SWAPS, get(Figure.SWAPS).orElse(0) / seconds);
        rates.put(Workload.Metric.LOGICAL_IO, get(Figure.IO_RATE).orElse(0));
        return rates;
    }

    /** The engines kept busy. CPU seconds hold zIIP time too, so they count only where APPL% rounds to nothing. */
    double engines(Engine engine, double seconds) {
        Figure figure =
                switch (engine) {
                    case CP -> Figure.CP_PERCENT;
                    case IIP -> Figure.IIP_PERCENT;
                    case AAP -> Figure.AAP_PERCENT;
                };
        double engines = get(figure).orElse(0) / 100;
        return engines == 0 && engine == Engine.CP
                ? Math.min(UNPRINTED, get(Figure.CPU_SECONDS).orElse(0) / seconds)
                : engines;
    }

    private OptionalDouble get(Figure figure) {
        return figures.getOrDefault(figure, OptionalDouble.empty());
    }
}
