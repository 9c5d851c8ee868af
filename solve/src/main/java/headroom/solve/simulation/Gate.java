package headroom.solve.simulation;

import headroom.solve.model.Domain;
import java.util.ArrayDeque;
import java.util.List;
import java.util.stream.Stream;

/** Admission to a domain: by rank, first come first served within a rank, and without preemption. */
sealed class Gate permits PolicyGate, WindowGate {
    private final Clock clock;
    private final int limit;
    private final int[] rankByKind;
    private final List<ArrayDeque<Request>> queueByRank;
    private final Level[] waiting;
    private final Level[] admitted;
    private final Histogram mpl = new Histogram();
    private int inside;
    private double since;

    Gate(Plan plan, Domain domain, Clock clock) {
        this.clock = clock;
        limit = domain.places();
        rankByKind =
                plan.kinds.stream().mapToInt(kind -> rank(plan, domain, kind)).toArray();
        queueByRank = Stream.generate(ArrayDeque<Request>::new)
                .limit(domain.priority().size() + 1L)
                .toList();
        waiting = Stream.generate(Level::new).limit(plan.kinds.size()).toArray(Level[]::new);
        admitted = Stream.generate(Level::new).limit(plan.kinds.size()).toArray(Level[]::new);
    }

    /** Zero is the highest. */
    static int rank(Plan plan, Domain domain, Kind kind) {
        int listed =
                domain.priority().indexOf(plan.model.classes().get(kind.owner()).name());
        return listed < 0 ? domain.priority().size() : listed;
    }

    /** Whether the class's source is halted, and so makes no request. */
    boolean halts(int owner) {
        return false;
    }

    /** Those admitted who use the centers. */
    int inService() {
        return inside;
    }

    /** Whether the request is admitted at once. If not, it is told to proceed when its turn comes. */
    boolean enter(Request request) {
        int kind = request.kind.index();
        if (inside < limit) {
            addInside(1);
            admitted[kind].add(1, clock.now());
            return true;
        }
        waiting[kind].add(1, clock.now());
        queueByRank.get(rankByKind[kind]).add(request);
        return false;
    }

    void leave(Request request) {
        admitted[request.kind.index()].add(-1, clock.now());
        for (ArrayDeque<Request> queue : queueByRank) {
            Request next = queue.poll();
            if (next != null) {
                waiting[next.kind.index()].add(-1, clock.now());
                admitted[next.kind.index()].add(1, clock.now());
                next.proceed();
                return;
            }
        }
        addInside(-1);
    }

    void restart() {
        addInside(0);
        mpl.clear();
        for (int kind = 0; kind < waiting.length; kind++) {
            waiting[kind].restart(clock.now());
            admitted[kind].restart(clock.now());
        }
    }

    void addTo(Totals totals, int place) {
        addInside(0);
        totals.histograms.get(place).addAll(mpl);
        for (int kind = 0; kind < waiting.length; kind++) {
            double waited = waiting[kind].area(clock.now());
            totals.area[kind][place] += waited;
            totals.wholeArea[place] += waited;
            totals.held[kind][place] += admitted[kind].area(clock.now());
        }
    }

    final void addWaiting(Request request, int change) {
        waiting[request.kind.index()].add(change, clock.now());
    }

    final void addAdmitted(Request request, int change) {
        admitted[request.kind.index()].add(change, clock.now());
        addInside(change);
    }

    private void addInside(int change) {
        mpl.add(inside, clock.now() - since);
        since = clock.now();
        inside += change;
    }
}
