package headroom.ingest.read;

import headroom.ingest.Span;
import headroom.ingest.text.Times;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the zone of a file in local time from the files that state theirs, where the study states none. */
final class ZoneSettling {
    static final int WIDEST_OFFSET = 14 * 3600;

    private static final int STEP = 1800;

    /** Monitors of one run share nearly all of the shorter one's time; half will do if no other offset shares any. */
    private static final double NEARLY_ALL = 0.9;

    private static final double HALF = 0.5;

    private ZoneSettling() {}

    static void settle(List<Reading> readings) {
        List<Reading> dated = readings.stream()
                .filter(reading -> reading.times().clock() == Times.Clock.DATED
                        && reading.span().isPresent())
                .toList();
        // A history goes last, since it may meet a monitor only until that is moved.
        dated.stream()
                .filter(reading -> reading.times().isLocal() && reading.statedShift == 0)
                .filter(reading -> reading.resources.isEmpty() || reading.workloads.isEmpty())
                .sorted(Comparator.comparing(ZoneSettling::isHistory))
                .forEachOrdered(local -> settle(
                        local,
                        dated.stream().filter(other -> completes(other, local)).toList()));
    }

    private static void settle(Reading local, List<Reading> partners) {
        List<Reading> zoned =
                partners.stream().filter(other -> !other.times().isLocal()).toList();
        List<Integer> fitting = offsets(local, zoned, NEARLY_ALL);
        if (shared(local, 0, partners) > 0) {
            if (shared(local, 0, zoned) > 0 && fitting.stream().anyMatch(offset -> offset != 0)) {
                notice(local, "assumed-zone", "are read as UTC, though other zones fit the other exports too");
            }
            return;
        }
        if (fitting.isEmpty() && offsets(local, zoned, 0).size() == 1) {
            fitting = offsets(local, zoned, HALF);
        }
        if (fitting.size() == 1) {
            int offset = fitting.get(0);
            local.statedShift = -offset;
            notice(
                    local,
                    "inferred-zone",
                    "are read as UTC" + ZoneOffset.ofTotalSeconds(offset)
                            + ", the only offset at which they meet the other exports");
        }
    }

    /** Two monitors of resources may be of two runs, but resources need workloads of the same time, and the reverse. */
    private static boolean completes(Reading other, Reading local) {
        return isHistory(local)
                ? !isHistory(other)
                : !(local.resources.isEmpty() ? other.resources : other.workloads).isEmpty();
    }

    private static boolean isHistory(Reading reading) {
        return reading.resources.isEmpty() && reading.workloads.isEmpty();
    }

    private static List<Integer> offsets(Reading local, List<Reading> zoned, double share) {
        return IntStream.iterate(-WIDEST_OFFSET, offset -> offset <= WIDEST_OFFSET, offset -> offset + STEP)
                .filter(offset -> shared(local, offset, zoned) > share)
                .boxed()
                .toList();
    }

    /** At that offset from UTC, the most that the file has in common with another, as a share of the shorter. */
    private static double shared(Reading local, int offset, List<Reading> others) {
        Span own = local.span().orElseThrow().shifted(-offset);
        return others.stream()
                .flatMap(other -> other.statedSpan().stream())
                .mapToDouble(span ->
                        own.shared(span).map(Span::seconds).orElse(0.0) / Math.min(own.seconds(), span.seconds()))
                .max()
                .orElse(0);
    }

    private static void notice(Reading local, String code, String finding) {
        local.export()
                .notice(
                        code,
                        1,
                        "the times have no zone, and " + finding
                                + ". State the zone in the study, like `timezone: Europe/Berlin`.");
    }
}
