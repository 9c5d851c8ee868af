package headroom.solve.simulation;

import headroom.solve.model.Domain;
import headroom.solve.model.work.PacedPath;

/** A window with pacing (Lazowska et al. 1984, section 15.2): credit gathers at the far end, and returns all at once. */
final class WindowGate extends Gate {
    private final Domain domain;
    private final int source;
    private int gathered;

    WindowGate(Plan plan, Clock clock) {
        super(plan, plan.model.domains().get(0), clock);
        domain = plan.model.domains().get(0);
        source = plan.model.classes().indexOf(PacedPath.of(plan.model).source());
    }

    @Override
    boolean halts(int owner) {
        return owner == source && inService() + gathered >= domain.places();
    }

    @Override
    void leave(Request request) {
        gathered = (gathered + 1) % domain.limit();
        super.leave(request);
    }
}
