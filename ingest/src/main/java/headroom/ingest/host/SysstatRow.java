package headroom.ingest.host;

import headroom.ingest.Resource;
import headroom.ingest.Span;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A processor's or a device's figures by the names of their columns, which sar, mpstat, sadf and iostat share. */
record SysstatRow(Export export, Map<String, String> cells, long line) {
    static final String MAJOR_FAULTS = "majflt/s";
    static final String SWAPPED_IN = "pswpin/s";

    /** A spreadsheet may give a processor's number decimals, and the row would pass for the total. */
    private static final Pattern ZERO_DECIMALS = Pattern.compile("[.,]0++$");

    /** Empty if the file is cut off in this row. */
    static Optional<SysstatRow> of(Export export, List<String> columns, List<String> values, long line) {
        int width = columns.size();
        if (values.size() != width) {
            export.incomplete(line, "the row has " + values.size() + " values for " + width + " columns");
            return Optional.empty();
        }
        if (export.endsInside(line)
                && width > 1
                && Numbers.lostDecimals(values.get(width - 1), values.get(width - 2))) {
            export.incomplete(line, "its last value has lost digits");
            return Optional.empty();
        }
        Map<String, String> cells = new LinkedHashMap<>();
        for (int i = 0; i < width; i++) {
            cells.putIfAbsent(columns.get(i).toLowerCase(Locale.ROOT), values.get(i));
        }
        return Optional.of(new SysstatRow(export, cells, line));
    }

    /** Adds the row as one processor's if it has a number, and else as that of them all. */
    void addProcessor(Host host, OptionalInt count, Span span) {
        double total = cells.keySet().stream()
                .filter(column -> column.startsWith("%"))
                .mapToDouble(this::fraction)
                .sum();
        if (total == 0) {
            export.skip("all zeros: a bad sample or an offline processor");
            return;
        }
        double steal = fraction("%steal");
        double notBusy = Host.fraction(number("%idle"), "%idle") + fraction("%iowait") + steal;
        if (notBusy > Host.MOST_SAMPLED) {
            throw new BadValue("%idle, %iowait and %steal add up to more than 100%. Correct or remove the row.");
        }
        String id = ZERO_DECIMALS.matcher(cells.getOrDefault("cpu", "all")).replaceFirst("");
        OptionalDouble stolen = has("%steal") ? OptionalDouble.of(Math.min(1, steal)) : OptionalDouble.empty();
        if (Numbers.isDigits(id)) {
            host.core(id, span, Math.max(0, 1 - notBusy), stolen);
        } else {
            host.allProcessors(count, span, Math.max(0, 1 - notBusy), stolen, line);
        }
        export.useRow();
    }

    void addDevice(Host host, Span span) {
        Map<Resource.Metric, Double> metrics = new EnumMap<>(Resource.Metric.class);
        if (has("tps")) {
            metrics.put(Resource.Metric.OPERATIONS, number("tps"));
        } else if (has("r/s") && has("w/s")) {
            // sar's tps counts discards too.
            metrics.put(Resource.Metric.OPERATIONS, number("r/s") + number("w/s") + (has("d/s") ? number("d/s") : 0));
        }
        if (has("%util")) {
            metrics.put(Resource.Metric.UTILIZATION, fraction("%util"));
        }
        Stream.of("aqu-sz", "avgqu-sz")
                .filter(this::has)
                .findFirst()
                .ifPresent(column -> metrics.put(Resource.Metric.QUEUE, number(column)));
        host.disk(device(), span, metrics, line);
        host.otherDisksIdle(span);
        export.useRow();
    }

    /** The rates of sar -B and -W. Minor faults need no disk, and pgpgin counts all that is read from files. */
    void addPaging(Host host, Span span) {
        if (has(MAJOR_FAULTS)) {
            host.indicator(Resource.PAGE_FAULTS, span, number(MAJOR_FAULTS));
        }
        if (has(SWAPPED_IN)) {
            host.indicator(Resource.SWAPPED_IN, span, number(SWAPPED_IN));
        }
        export.useRow();
    }

    boolean isPaging() {
        return has(MAJOR_FAULTS) || has(SWAPPED_IN);
    }

    String device() {
        return Names.clean(text("dev"));
    }

    /** One row from this and the same device's row in a further table. */
    SysstatRow with(SysstatRow more) {
        Map<String, String> both = new LinkedHashMap<>(more.cells);
        both.putAll(cells);
        return new SysstatRow(export, both, more.line);
    }

    boolean has(String column) {
        return cells.containsKey(column);
    }

    String text(String column) {
        String text = cells.getOrDefault(column, "");
        if (text.isEmpty()) {
            throw new BadValue("the row has no " + column + ". Complete it or remove it.");
        }
        return text;
    }

    double number(String column) {
        return Numbers.UNGROUPED.parse(text(column).replace("%", ""), column);
    }

    /** Zero if this version of sysstat lacks the column. */
    private double fraction(String column) {
        return has(column) ? Host.fraction(number(column), column) : 0;
    }
}
