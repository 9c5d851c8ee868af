package headroom.solve.simulation;

import java.util.List;

/** One request's dealings with the memories that swap or page. */
final class MemoryStay {
    private final Plan plan;
    private final Replica replica;
    private final Kind kind;
    private final List<Frames> memories;
    private final boolean[] wasOut;

    MemoryStay(Plan plan, Replica replica, Kind kind, List<Frames> memories) {
        this.plan = plan;
        this.replica = replica;
        this.kind = kind;
        this.memories = memories;
        wasOut = new boolean[memories.size()];
        for (int m = 0; m < wasOut.length; m++) {
            wasOut[m] = memories.get(m).lastWasOut(kind);
        }
    }

    /** Notes a step into or out of a domain, before it is taken. */
    void take(Step step) {
        for (int m = 0; m < wasOut.length; m++) {
            Frames memory = memories.get(m);
            if (step instanceof Step.Enter enter && enter.domain() == memory.domain) {
                wasOut[m] = memory.arrive(kind);
            } else if (step instanceof Step.Leave leave && leave.domain() == memory.domain) {
                memory.leave(kind);
            }
        }
    }

    /** The factor on a visit that starts now, since the plan's demands are those of full memories. */
    double scale(int center) {
        double demand = plan.stated.centers().get(center).demand(kind.name());
        for (int m = 0; m < wasOut.length; m++) {
            demand += memories.get(m).demand(kind, center, wasOut[m], replica);
        }
        return demand / plan.model.centers().get(center).demand(kind.name());
    }
}
