package headroom.solve.simulation;

import headroom.solve.model.Contention;
import headroom.solve.model.Domain;
import headroom.solve.model.work.MemoryWork;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The simulated system at one stratum's populations: where requests come from, and the domains that admit them. */
final class Replica {
    final Subsystem subsystem;
    private final Plan plan;
    private final double weight;
    private final Clock clock;
    private final Gate[] gates;
    private final Choice[] mixes;
    private final DoubleSupplier[] thinkTimes;
    private final Level[] inProgress;
    private final long[] completions;
    private final @Nullable Diary diary;
    private final List<Frames> memories;
    private final @Nullable Conflicts conflicts;
    private double start;

    Replica(Plan plan, Stratum stratum, Clock clock, Subsystem subsystem) {
        this.plan = plan;
        this.clock = clock;
        this.subsystem = subsystem;
        conflicts = plan.stated
                .span(Contention.class)
                .map(contention -> new Conflicts(plan, contention, clock))
                .orElse(null);
        weight = stratum.weight();
        diary = plan.keepsDiary ? new Diary(plan, clock.now()) : null;
        gates = plan.model.domains().stream().map(this::gate).toArray(Gate[]::new);
        memories = MemoryWork.of(plan.stated).stream()
                .map(work -> new Frames(plan, work, stratum, clock))
                .toList();
        mixes = plan.classes()
                .mapToObj(owner -> new Choice(
                        plan.kindsOf(owner).stream().mapToDouble(Kind::share).toArray()))
                .toArray(Choice[]::new);
        thinkTimes = plan.classes()
                .mapToObj(owner -> clock.gamma(plan.thinkTime(owner), plan.cv(owner)))
                .toArray(DoubleSupplier[]::new);
        inProgress = Stream.generate(Level::new).limit(plan.kinds.size()).toArray(Level[]::new);
        completions = new long[plan.kinds.size()];
        plan.classes().forEach(owner -> {
            clock.atRate(plan.arrivalRate(owner), plan.cv(owner), () -> arrive(owner));
            for (long i = 0; i < stratum.populations().get(owner); i++) {
                clock.after(clock.firstGap(plan.thinkTime(owner), plan.cv(owner)), nextRequest(owner));
            }
        });
    }

    private Gate gate(Domain domain) {
        if (plan.policy != null) {
            return new PolicyGate(plan, domain, clock, subsystem, plan.policy);
        }
        return domain.pacing() ? new WindowGate(plan, clock) : new Gate(plan, domain, clock);
    }

    private void arrive(int owner) {
        for (Gate gate : gates) {
            if (gate.halts(owner)) {
                return;
            }
        }
        nextRequest(owner).occur();
    }

    /** Runs for its share of the time, so that plain sums over the replicas are weighted as the strata are. */
    void advance(double seconds) {
        clock.advance(weight * seconds);
    }

    Gate gate(int domain) {
        return gates[domain];
    }

    /** Null where no memory swaps or pages. */
    @Nullable
    MemoryStay stay(Kind kind) {
        return memories.isEmpty() ? null : new MemoryStay(plan, this, kind, memories);
    }

    /** Null for a kind that never aborts. */
    Conflicts.@Nullable Attempts attempts(Kind kind) {
        return conflicts == null ? null : conflicts.attempts(kind);
    }

    /** Returns the time. */
    double begin(Kind kind) {
        inProgress[kind.index()].add(1, clock.now());
        clock.effort.addPresent(1);
        if (diary != null) {
            diary.begin(kind, clock.now());
        }
        return clock.now();
    }

    void complete(Kind kind, double began) {
        if (diary != null) {
            diary.complete(kind, began, clock.now());
        }
        inProgress[kind.index()].add(-1, clock.now());
        clock.effort.addPresent(-1);
        completions[kind.index()]++;
        subsystem.complete(kind);
        if (plan.arrivalRate(kind.owner()) == 0) {
            think(kind.owner());
        }
    }

    /** All the simulated time, warm-up included. */
    double age() {
        return clock.now();
    }

    double seconds() {
        return clock.now() - start;
    }

    double completions(Kind kind) {
        return (double) completions[kind.index()];
    }

    double area(Kind kind) {
        return inProgress[kind.index()].area(clock.now());
    }

    int inProgress(Kind kind) {
        return inProgress[kind.index()].count();
    }

    /** Forgets what was measured, and keeps the customers where they are. */
    void restart() {
        start = clock.now();
        Arrays.fill(completions, 0);
        Arrays.stream(inProgress).forEach(level -> level.restart(start));
        Arrays.stream(gates).forEach(Gate::restart);
        subsystem.restart();
        if (diary != null) {
            diary.restart(start);
        }
    }

    void addTo(Totals totals) {
        totals.seconds += seconds();
        for (Kind kind : plan.kinds) {
            totals.completions[kind.index()] += completions(kind);
        }
        for (int domain = 0; domain < gates.length; domain++) {
            gates[domain].addTo(totals, plan.placeOfDomain(domain));
        }
        subsystem.addTo(totals);
        if (diary != null) {
            diary.addTo(totals, clock.now());
        }
    }

    private void think(int owner) {
        clock.after(thinkTimes[owner].getAsDouble(), nextRequest(owner));
    }

    private Request nextRequest(int owner) {
        var request = new Request(this, plan.kindsOf(owner).get(mixes[owner].draw(clock)));
        logThinking(request, true);
        return request;
    }

    void logThinking(Request request, boolean begins) {
        if (clock.log != null) {
            clock.log.think(request, begins);
        }
    }

    void logAdmission(Request request, int domain, boolean begins) {
        if (clock.log != null) {
            clock.log.admission(request, domain, begins);
        }
    }
}
