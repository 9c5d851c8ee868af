package headroom.solve.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A server for each job in service, and a line for the rest: by rank, and within a rank by arrival. With preemption the
 * last in that order gives up its server to a higher rank, and later resumes where it stopped.
 */
final class LineStation extends Station {
    private final Order order;
    private final Comparator<Turn> precedence;
    private final Cohort serving = new Cohort();

    /** One for each kind, since a rank can change while its jobs wait; or one for all, if they rank alike. */
    private final List<ArrayDeque<Turn>> lines;

    /** Those in service, if they can be preempted. */
    private final List<Turn> exposed = new ArrayList<>();

    private long arrivals;

    private static final class Turn extends Event {
        final Event job;
        final int kind;
        final long arrival;
        double work;

        Turn(Event job, double work, int kind, long arrival) {
            this.job = job;
            this.work = work;
            this.kind = kind;
            this.arrival = arrival;
        }

        @Override
        void occur() {
            job.occur();
        }
    }

    LineStation(Order order, Speeds speeds, Clock clock) {
        super(speeds, clock);
        this.order = order;
        precedence =
                Comparator.<Turn>comparingInt(turn -> order.rank(turn.kind)).thenComparingLong(turn -> turn.arrival);
        lines = Stream.generate(ArrayDeque<Turn>::new)
                .limit(Math.max(1, order.kinds()))
                .toList();
    }

    @Override
    void add(Event job, double work, int kind) {
        line(kind).add(new Turn(job, work, kind, arrivals++));
    }

    @Override
    Event removeNext() {
        Event done = serving.removeNext();
        exposed.remove(done);
        return done;
    }

    @Override
    double reallot() {
        for (Turn first = first(); first != null && makeRoomFor(first); first = first()) {
            line(first.kind).remove();
            serving.add(first, first.work);
            if (order.preempts()) {
                exposed.add(first);
            }
        }
        double each = speeds.each(present());
        serving.speedOfEach = serving.size() == present() ? each : each * present() / serving.size();
        return serving.secondsToNext();
    }

    private boolean makeRoomFor(Turn turn) {
        if (serving.size() < speeds.servers()) {
            return true;
        }
        if (exposed.isEmpty()) {
            return false;
        }
        Turn last = Collections.max(exposed, precedence);
        if (order.rank(last.kind) <= order.rank(turn.kind)) {
            return false;
        }
        exposed.remove(last);
        last.work = serving.interrupt(last);
        line(last.kind).addFirst(last);
        return true;
    }

    private @Nullable Turn first() {
        Turn first = null;
        for (ArrayDeque<Turn> line : lines) {
            Turn head = line.peek();
            if (head != null && (first == null || precedence.compare(head, first) < 0)) {
                first = head;
            }
        }
        return first;
    }

    private ArrayDeque<Turn> line(int kind) {
        return lines.get(lines.size() == 1 ? 0 : kind);
    }

    @Override
    void serve(double seconds) {
        serving.serve(seconds);
    }

    @Override
    double attained(int kind) {
        return serving.virtualTime();
    }
}
