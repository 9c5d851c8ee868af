package headroom.solve.simulation;

import headroom.solve.model.CustomerClass;
import headroom.solve.model.Memory;
import headroom.solve.model.work.MemoryWork;
import java.util.Arrays;
import java.util.Map;

/**
 * Who is in one domain's memory. A customer who has finished stays there until its place is needed, and those who think are
 * put out at random. Each visit to a paging device serves the faults of the MPL at that moment.
 */
final class Frames {
    final int domain;
    private final Plan plan;
    private final MemoryWork work;
    private final Stratum stratum;
    private final Clock clock;
    private final int limit;
    private final double[] swapService;
    private final double[] faultService;
    private final boolean[] isMember;
    private final Kind[] guests;

    /** By class: those who are admitted or wait, and those who think in memory. */
    private final int[] ready;

    private final int[] idle;

    /** By class. A device outside the domain is visited before admission, so it goes by the request before. */
    private final boolean[] lastWasOut;

    /** By kind, at the number in memory for which they were last worked out. */
    private final double[] faults;

    private final int[] faultsFor;
    private final double[] quanta;
    private int allReady;
    private int allIdle;

    Frames(Plan plan, MemoryWork work, Stratum stratum, Clock clock) {
        this.plan = plan;
        this.work = work;
        this.stratum = stratum;
        this.clock = clock;
        domain = work.stated().domains().indexOf(work.domain());
        limit = work.domain().limit();
        Memory memory = work.domain().memory();
        swapService =
                byCenter(plan, memory.swapping().map(Memory.Swapping::service).orElse(Map.of()));
        faultService =
                byCenter(plan, memory.paging().map(Memory.Paging::service).orElse(Map.of()));
        int classes = plan.model.classes().size();
        isMember = new boolean[classes];
        work.members().forEach(one -> isMember[plan.model.classes().indexOf(one)] = true);
        guests = plan.kinds.stream()
                .filter(kind -> work.guests().contains(plan.model.classes().get(kind.owner())))
                .toArray(Kind[]::new);
        ready = new int[classes];
        idle = new int[classes];
        lastWasOut = new boolean[classes];
        faults = new double[plan.kinds.size()];
        faultsFor = new int[plan.kinds.size()];
        Arrays.fill(faultsFor, -1);
        quanta = plan.kinds.stream()
                .mapToDouble(kind -> work.quanta(kind.name()))
                .toArray();
    }

    private static double[] byCenter(Plan plan, Map<String, Double> service) {
        return plan.model.centers().stream()
                .mapToDouble(center -> service.getOrDefault(center.name(), 0.0))
                .toArray();
    }

    /** A request is ready. Returns whether its customer must be swapped in. */
    boolean arrive(Kind kind) {
        int owner = kind.owner();
        double thinking = (double) stratum.populations().get(owner) - ready[owner];
        boolean out = idle[owner] == 0 || clock.uniform() * thinking >= idle[owner];
        if (!out) {
            addIdle(owner, -1);
        }
        ready[owner]++;
        allReady++;
        if (allIdle > 0 && allReady + allIdle > limit) {
            int victim = 0;
            for (int place = (int) (clock.uniform() * allIdle); place >= idle[victim]; victim++) {
                place -= idle[victim];
            }
            addIdle(victim, -1);
        }
        lastWasOut[owner] = out;
        return out;
    }

    void leave(Kind kind) {
        if (allReady <= limit && plan.arrivalRate(kind.owner()) == 0) {
            addIdle(kind.owner(), 1);
        }
        ready[kind.owner()]--;
        allReady--;
    }

    boolean lastWasOut(Kind kind) {
        return lastWasOut[kind.owner()];
    }

    /** What a request's swaps and faults would ask of the center if the memory stayed as it is now. */
    double demand(Kind kind, int center, boolean wasOut, Replica replica) {
        double seconds = 0;
        if (isMember[kind.owner()]) {
            seconds += swapService[center] * ((wasOut ? 1 : 0) + (allReady > limit ? quanta[kind.index()] : 0));
        }
        if (faultService[center] > 0) {
            int inMemory = replica.gate(domain).inService();
            for (Kind guest : guests) {
                inMemory += replica.inProgress(guest);
            }
            if (faultsFor[kind.index()] != inMemory) {
                CustomerClass owner = plan.model.classes().get(kind.owner());
                faults[kind.index()] = work.faults(owner, kind.name(), inMemory);
                faultsFor[kind.index()] = inMemory;
            }
            seconds += faultService[center] * faults[kind.index()];
        }
        return seconds;
    }

    private void addIdle(int owner, int change) {
        idle[owner] += change;
        allIdle += change;
    }
}
