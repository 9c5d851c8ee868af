package headroom.ingest.host;

import headroom.ingest.Resource;
import headroom.ingest.Span;
import headroom.ingest.read.Reading;
import headroom.ingest.read.ResourceDraft;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * A host's processors. Monitors give busy time as a share of the processors that are online, while a demand needs it
 * as a share of one fixed number, so the total is held back until that number is known.
 */
final class Processors {
    private static final String CPU = "cpu";

    private record Total(OptionalInt count, Span span, double busy, OptionalDouble steal, long line) {}

    private final Reading reading;
    private final String host;
    private final List<Total> totals = new ArrayList<>();
    private final Map<String, Integer> cores = new HashMap<>();
    private final NavigableMap<Double, BitSet> listedByEnd = new TreeMap<>();
    private final NavigableMap<Double, Integer> countSince = new TreeMap<>();

    Processors(Reading reading, String host) {
        this.reading = reading;
        this.host = host;
    }

    void total(OptionalInt count, Span span, double busy, OptionalDouble steal, long line) {
        all();
        totals.add(new Total(count, span, busy, steal, line));
    }

    void core(String number, Span span, double busy, OptionalDouble steal) {
        ResourceDraft core = reading.resource(host, CPU + number, Resource.Kind.CPU);
        core.partOf(CPU);
        add(core, span, busy, steal, 1);
        cores.putIfAbsent(number, cores.size());
        listedByEnd.computeIfAbsent(span.end(), end -> new BitSet()).set(cores.getOrDefault(number, 0));
    }

    void restart(double time, int count) {
        countSince.put(time, count);
    }

    void finish() {
        if (totals.isEmpty()) {
            return;
        }
        long line = totals.get(0).line;
        Optional<Integer> known = servers();
        known.ifPresentOrElse(
                all()::servers, () -> all().uncounted(reading.export().place(line)));
        int servers = known.orElse(1);
        int scaled = 0;
        for (Total total : totals) {
            int online = online(total, servers);
            add(all(), total.span, total.busy, total.steal, (double) online / servers);
            if (online < servers) {
                all().tracks().get(Resource.Metric.ONLINE).add(total.span, (double) online / servers);
                scaled++;
            }
        }
        if (scaled > 0) {
            reading.export()
                    .notice(
                            "processors-offline",
                            line,
                            "fewer than " + servers + " processors were online in " + scaled + " of " + totals.size()
                                    + " intervals. There a model takes cpu's utilization as a share of all " + servers
                                    + ": demands are right, but requests queued more than the model's will.");
        }
    }

    private Optional<Integer> servers() {
        return totals.stream()
                .flatMap(total -> count(total).stream().boxed())
                .max(Comparator.naturalOrder())
                .map(most -> Math.max(most, cores.size()))
                .or(() -> reading.statedServers(host + "/" + CPU))
                .or(() -> reading.statedServers(CPU))
                .or(() -> cores.isEmpty() ? Optional.empty() : Optional.of(cores.size()));
    }

    private OptionalInt count(Total total) {
        Map.Entry<Double, Integer> restart = countSince.lowerEntry(total.span.end());
        return restart == null ? total.count : OptionalInt.of(restart.getValue());
    }

    /** A missing row means an offline processor only where the monitor was asked for all of them. */
    private int online(Total total, int servers) {
        int count = count(total).orElse(servers);
        BitSet listed = listedByEnd.get(total.span.end());
        if (listed == null || cores.size() < count) {
            return count;
        }
        int online = listed.cardinality();
        if (listedByEnd.higherKey(total.span.end()) == null) {
            // The last interval may lack rows only because the file ends.
            Map.Entry<Double, BitSet> before = listedByEnd.lowerEntry(total.span.end());
            online = Math.max(online, before == null ? count : before.getValue().cardinality());
        }
        return cores.size() > servers ? count : online;
    }

    private ResourceDraft all() {
        return reading.resource(host, CPU, Resource.Kind.CPU);
    }

    private static void add(ResourceDraft to, Span span, double busy, OptionalDouble steal, double share) {
        to.tracks().get(Resource.Metric.UTILIZATION).add(span, share * busy);
        steal.ifPresent(stolen -> to.tracks().get(Resource.Metric.STEAL).add(span, share * stolen));
    }
}
