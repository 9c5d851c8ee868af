package headroom.ingest.metrics;

import headroom.ingest.Span;
import headroom.ingest.host.Host;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * One host's processor time by core and mode.
 *
 * <p>Busy time is taken as a share of all modes, as sar takes it, which holds however the query summed, averaged or
 * scaled them. Only where modes are missing is it a share of the time that passed.
 */
final class Processors {
    private static final String IDLE = "idle";

    private interface Share {
        void accept(Span span, double busy, OptionalDouble steal);
    }

    /** Seconds a second; {@code series} counts those that went into the sums. */
    private record Modes(Steps all, Steps notBusy, Steps steal, Steps series) {
        static final Modes NONE = new Modes(Steps.NONE, Steps.NONE, Steps.NONE, Steps.NONE);

        Modes plus(Modes other) {
            return new Modes(
                    all.plus(other.all),
                    notBusy.plus(other.notBusy),
                    steal.plus(other.steal),
                    series.plus(other.series));
        }
    }

    private final Map<String, Modes> cores = new LinkedHashMap<>();
    private final Set<String> modes = new HashSet<>();
    private boolean counters;

    void add(Labels labels, Steps steps, boolean counter) {
        String mode = labels.first("mode");
        // Old versions list a guest's time, which user time already holds.
        if (mode.startsWith("guest")) {
            return;
        }
        if (mode.isEmpty()) {
            throw new BadValue("a series of processor time has no mode. Keep the labels mode and cpu in the query.");
        }
        modes.add(mode);
        counters |= counter;
        String core = labels.first("cpu").replaceFirst("^cpu", "");
        var one = new Modes(
                steps,
                mode.matches("idle|iowait|steal") ? steps : Steps.NONE,
                mode.equals("steal") ? steps : Steps.NONE,
                steps.map(value -> 1));
        cores.put(core, Reading.named(cores, core, () -> Modes.NONE).plus(one));
    }

    void addTo(Host host, String name, Reading reading) {
        if (cores.isEmpty()) {
            return;
        }
        boolean byCore = !cores.containsKey("");
        Modes whole =
                byCore ? cores.values().stream().reduce(Modes.NONE, Modes::plus) : cores.getOrDefault("", Modes.NONE);
        check(whole, byCore, reading);
        OptionalInt count = byCore ? OptionalInt.of(cores.size()) : inferredCount(whole, name, reading);
        shares(whole, (span, busy, steal) -> host.allProcessors(count, span, busy, steal, 1));
        if (byCore) {
            cores.forEach((core, own) -> shares(own, (span, busy, steal) -> host.core(core, span, busy, steal)));
        }
    }

    private boolean hasWork() {
        return modes.contains("user") && modes.contains("system");
    }

    private boolean complete() {
        return modes.contains(IDLE) && hasWork();
    }

    private void check(Modes whole, boolean byCore, Reading reading) {
        double[] totals = whole.all.known().toArray();
        if (!counters
                && totals.length > 1
                && IntStream.range(1, totals.length).allMatch(i -> totals[i] >= totals[i - 1] + 0.5)) {
            throw new BadValue("the series with no name only grow, so they are counters and not rates. "
                    + "Query node_cpu_seconds_total bare, or its rate().");
        }
        if (complete()) {
            return;
        }
        if (!byCore) {
            throw new BadValue("with neither all modes nor the label cpu, the series could be a sum or a mean over "
                    + "the cores. Query node_cpu_seconds_total with all its modes.");
        }
        Nodes.utilization(whole.all, cores.size(), "cpu");
        if (modes.contains(IDLE) || !hasWork()) {
            reading.export()
                    .notice(
                            "missing-modes",
                            1,
                            "the only processor modes here are " + String.join(", ", new TreeSet<>(modes))
                                    + ", so all others count as " + (modes.contains(IDLE) ? "busy" : "idle")
                                    + ". Query node_cpu_seconds_total with all its modes.");
        }
    }

    /** Summed over the cores, the modes add up to their number; averaged, to 1 or to 100. */
    private static OptionalInt inferredCount(Modes whole, String host, Reading reading) {
        long count = Math.round(whole.all.known().average().orElse(0));
        boolean stated = reading.statedServers(host + "/cpu")
                .or(() -> reading.statedServers("cpu"))
                .isPresent();
        if (stated || count <= 1 || count > 10_000 || (count >= 98 && count <= 102)) {
            return OptionalInt.empty();
        }
        reading.export()
                .notice(
                        "unknown-servers",
                        1,
                        "the series name no cores. Their modes add up to " + count + ", which is taken as the count. "
                                + "If it is not, state it in the study, like `centers: {cpu: {servers: 4}}`.");
        return OptionalInt.of((int) count);
    }

    private void shares(Modes sums, Share share) {
        sums.all.forEachKnown((span, all) -> {
            double online = sums.series.in(span) / modes.size();
            double capacity = complete() ? all : online;
            // A core that lacks a mode in this step has no known share.
            if (capacity > 0 && online == Math.rint(online)) {
                double busy = ((modes.contains(IDLE) ? capacity : all) - sums.notBusy.in(span)) / capacity;
                share.accept(
                        span,
                        Math.max(0, Math.min(1, busy)),
                        modes.contains("steal")
                                ? OptionalDouble.of(sums.steal.in(span) / capacity)
                                : OptionalDouble.empty());
            }
        });
    }
}
