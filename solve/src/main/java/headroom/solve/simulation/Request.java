package headroom.solve.simulation;

/** One request on its way. As an event, it is the end of the think time before it. */
final class Request extends Event {
    final Kind kind;
    private final Replica replica;
    private int nextStep;
    private double began;

    Request(Replica replica, Kind kind) {
        this.replica = replica;
        this.kind = kind;
    }

    @Override
    void occur() {
        began = replica.begin(kind);
        proceed();
    }

    /** Takes steps until one of them takes time. Whoever holds the request then calls this again. */
    void proceed() {
        while (nextStep < kind.steps().size()) {
            Step step = kind.steps().get(nextStep++);
            if (step instanceof Step.Leg leg) {
                replica.subsystem.serve(this, leg);
                return;
            }
            if (step instanceof Step.Leave leave) {
                replica.gate(leave.domain()).leave(this);
            } else if (step instanceof Step.Enter enter
                    && !replica.gate(enter.domain()).enter(this)) {
                return;
            }
        }
        replica.complete(kind, began);
    }
}
