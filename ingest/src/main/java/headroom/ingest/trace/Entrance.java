package headroom.ingest.trace;

import headroom.ingest.Trace;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Tells whether a place at which requests begin is a queue for admission. If it is, jobs wait there only while one and the
 * same number of their classes' requests are beyond it, and there are never more. Its time is then no demand.
 *
 * <p>The slowest stage of a regular pipeline looks much the same, but keeps a job as long when there is room beyond it.
 */
final class Entrance {
    /** A real queue hands a place on after a moment, for which the number is one short. */
    private static final double MOSTLY = 0.9;

    private static final double HARDLY_EVER = 0.01;

    /** With fewer waits, a center could look so by chance. */
    private static final int FEWEST_WAITS = 20;

    /** With room beyond it, a queue keeps a job for less than this share of the time between two admissions. */
    private static final double PROMPTLY = 0.25;

    /** Where there is never room, places must be handed on within this share of that time, and waits vary by this cv. */
    private static final double AT_ONCE = 0.001;

    private static final double VARIED = 0.05;

    private static final int WHILE_WAITING = 0;
    private static final int ALWAYS = 1;

    /** The jobs that found nobody there, and their seconds, by the number beyond it when they came. */
    private static final int LONE_JOBS = 2;

    private static final int LONE_SECONDS = 3;

    private final Station station;
    private final Set<Tally.Load> loads = new LinkedHashSet<>();

    /** Seconds by the number of requests beyond it. */
    private final Grid beyond = new Grid();

    private int most;
    private int foundByLoneJob;
    private long loneJobLeavesAfter = -1;
    private boolean isFirst = true;

    Entrance(Station station) {
        this.station = station;
    }

    /** Notes a visit, and whether the request had been anywhere before. */
    void visit(Tally.Load load, boolean first) {
        loads.add(load);
        isFirst &= first;
        if (isFirst && station.present() == 0) {
            foundByLoneJob = inside() - 1;
            loneJobLeavesAfter = station.completions;
            beyond.add(LONE_JOBS, foundByLoneJob, 1);
        }
    }

    private int inside() {
        int inside = -station.present();
        for (Tally.Load load : loads) {
            inside += load.inProgress();
        }
        return inside;
    }

    void pass(double seconds) {
        if (isFirst) {
            int inside = inside();
            most = Math.max(most, inside);
            beyond.add(ALWAYS, inside, seconds);
            beyond.add(WHILE_WAITING, inside, station.present() > 0 ? seconds : 0);
            beyond.add(LONE_SECONDS, foundByLoneJob, station.completions == loneJobLeavesAfter ? seconds : 0);
        }
    }

    Optional<Trace.Admission> admission() {
        int limit = IntStream.rangeClosed(0, most)
                .boxed()
                .max(Comparator.comparingDouble(inside -> beyond.get(WHILE_WAITING, inside)))
                .orElse(0);
        double waiting = beyond.row(WHILE_WAITING, inside -> 1);
        boolean limits = isFirst
                && limit >= 1
                && station.waits >= FEWEST_WAITS
                && beyond.get(WHILE_WAITING, limit) >= MOSTLY * waiting
                && beyond.row(ALWAYS, inside -> inside > limit ? 1 : 0) <= HARDLY_EVER * beyond.get(ALWAYS, limit)
                && servesNobody(limit, waiting);
        return limits
                ? Optional.of(new Trace.Admission(
                        station.name, loads.stream().map(load -> load.name).toList(), limit))
                : Optional.empty();
    }

    private boolean servesNobody(int limit, double waiting) {
        IntToDoubleFunction withRoom = inside -> inside < limit ? 1 : 0;
        double unused = beyond.row(ALWAYS, withRoom) - beyond.row(WHILE_WAITING, withRoom);
        if (unused > HARDLY_EVER * beyond.row(ALWAYS, inside -> 1)) {
            double kept = beyond.row(LONE_SECONDS, withRoom);
            double admissions = (double) station.waits - (kept > 0 ? beyond.row(LONE_JOBS, withRoom) : 0);
            return kept * Math.max(1, admissions) <= PROMPTLY * waiting * beyond.row(LONE_JOBS, withRoom);
        }
        double sum = station.stays.column(Station.SUM);
        double spread = station.stays.column(Station.SQUARES) * station.stays.column(Station.COUNT) / (sum * sum) - 1;
        return beyond.row(WHILE_WAITING, withRoom) <= AT_ONCE * waiting && spread > VARIED * VARIED;
    }

    Set<Tally.Load> loads() {
        return loads;
    }
}
