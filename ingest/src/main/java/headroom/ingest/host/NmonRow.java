package headroom.ingest.host;

import headroom.ingest.Resource;
import headroom.ingest.Span;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A row of nmon under its section's header: a tag, a snapshot, and then the figures. */
record NmonRow(Export export, List<String> header, List<String> cells, long line) {
    private static final int FIRST_FIGURE = 2;

    boolean isSharedPartition() {
        return find("virtualCPUs").isPresent() && !find("SharedCPU").orElse("1").equals("0");
    }

    void addProcessor(Host host, OptionalInt stated, Span span) {
        double busy = Host.fraction(number("User%") + number("Sys%"), "User% + Sys%");
        if (busy + number("Wait%") + number("Idle%") == 0) {
            export.skip("all zeros: a bad sample or an offline processor");
            return;
        }
        OptionalDouble steal = find("Steal%").isPresent()
                ? OptionalDouble.of(Math.min(1, Host.fraction(number("Steal%"), "Steal%")))
                : OptionalDouble.empty();
        String id = cells.get(0).substring("CPU".length());
        if (Numbers.isDigits(id)) {
            // nmon counts from one.
            host.core(String.valueOf(Integer.parseInt(id) - 1), span, Math.min(1, busy), steal);
        } else {
            OptionalInt count = find("CPUs")
                    .or(() -> find("PhysicalCPUs"))
                    .map(text -> OptionalInt.of(Host.count(text)))
                    .orElse(stated);
            host.allProcessors(count, span, Math.min(1, busy), steal, line);
        }
        export.useRow();
    }

    /** A shared partition's percentages are of a capacity that changes with its load; its physical use is not. */
    void addPartition(Host host, Span span) {
        int virtual = Host.count(text("virtualCPUs"));
        double busy = Host.fraction(100 * number("PhysicalCPU") / virtual, "PhysicalCPU, in per cent of virtualCPUs,");
        host.allProcessors(OptionalInt.of(virtual), span, Math.min(1, busy), OptionalDouble.empty(), line);
        export.notice(
                "shared-partition",
                line,
                "cpu is the physical use of " + virtual + " virtual processors in a shared pool. "
                        + (find("Capped").orElse("0").equals("0")
                                ? "Only " + Numbers.show(number("entitled")) + " are guaranteed"
                                : "The partition is capped at " + Numbers.show(number("entitled")))
                        + ", so projections beyond that may be too good.");
        export.useRow();
    }

    void addDisks(Host host, Span span) {
        boolean busy = cells.get(0).toUpperCase(Locale.ROOT).startsWith("DISKBUSY");
        for (int i = FIRST_FIGURE; i < header.size(); i++) {
            String disk = Names.clean(header.get(i));
            if (isMeasured(cells.get(i))) {
                double value = Numbers.UNGROUPED.parse(cells.get(i), disk);
                host.disk(
                        disk,
                        span,
                        busy
                                ? Map.of(Resource.Metric.UTILIZATION, Host.fraction(value, disk))
                                : Map.of(Resource.Metric.OPERATIONS, value),
                        line);
            }
        }
        export.useRow();
    }

    private double number(String column) {
        return Numbers.UNGROUPED.parse(text(column), column);
    }

    private String text(String column) {
        return find(column).orElseThrow(() -> new BadValue("the row has no " + column + ". Complete it or remove it."));
    }

    private Optional<String> find(String column) {
        return IntStream.range(FIRST_FIGURE, Math.min(header.size(), cells.size()))
                .filter(i -> header.get(i).equalsIgnoreCase(column))
                .mapToObj(cells::get)
                .filter(NmonRow::isMeasured)
                .findFirst();
    }

    private static boolean isMeasured(String cell) {
        return !cell.isEmpty() && !cell.toLowerCase(Locale.ROOT).contains("nan");
    }
}
