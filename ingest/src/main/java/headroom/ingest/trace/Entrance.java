package headroom.ingest.trace;

import headroom.ingest.Trace;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Tells whether a place at which requests begin is a queue for admission. If it is, jobs wait there only while one and the
 * same number of their classes' requests are beyond it, and there are never more. Its time is then no demand.
 */
final class Entrance {
    /** A real queue hands a place on after a moment, for which the number is one short. */
    private static final double MOSTLY = 0.9;

    private static final double HARDLY_EVER = 0.01;

    /** With fewer waits, a center could look so by chance. */
    private static final int FEWEST_WAITS = 20;

    private static final int WHILE_WAITING = 0;
    private static final int ALWAYS = 1;

    private final Station station;
    private final Set<Tally.Load> loads = new LinkedHashSet<>();

    /** Seconds by the number of requests beyond it. */
    private final Grid beyond = new Grid();

    private int most;
    private boolean isFirst = true;

    Entrance(Station station) {
        this.station = station;
    }

    /** Notes a visit, and whether the request had been anywhere before. */
    void visit(Tally.Load load, boolean first) {
        loads.add(load);
        isFirst &= first;
    }

    void pass(double seconds) {
        if (isFirst) {
            int inside = -station.present();
            for (Tally.Load load : loads) {
                inside += load.inProgress();
            }
            most = Math.max(most, inside);
            beyond.add(ALWAYS, inside, seconds);
            beyond.add(WHILE_WAITING, inside, station.present() > 0 ? seconds : 0);
        }
    }

    Optional<Trace.Admission> admission() {
        int limit = IntStream.rangeClosed(0, most)
                .boxed()
                .max(Comparator.comparingDouble(inside -> beyond.get(WHILE_WAITING, inside)))
                .orElse(0);
        boolean limits = isFirst
                && limit >= 1
                && station.waits >= FEWEST_WAITS
                && beyond.get(WHILE_WAITING, limit) >= MOSTLY * beyond.row(WHILE_WAITING, inside -> 1)
                && beyond.row(ALWAYS, inside -> inside > limit ? 1 : 0) <= HARDLY_EVER * beyond.get(ALWAYS, limit);
        return limits
                ? Optional.of(new Trace.Admission(
                        station.name, loads.stream().map(load -> load.name).toList(), limit))
                : Optional.empty();
    }

    Set<Tally.Load> loads() {
        return loads;
    }
}
