package headroom.solve.simulation;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One request on its way. As an event, it is the end of the think time before it. */
final class Request extends Event {
    final Kind kind;

    /** Set while it is to stop at the end of its visit. */
    @Nullable
    Consumer<Runnable> stopping;

    private final Replica replica;
    private int nextStep;
    private double began;
    private @Nullable MemoryStay stay;
    private Conflicts.@Nullable Attempts attempts;

    Request(Replica replica, Kind kind) {
        this.replica = replica;
        this.kind = kind;
    }

    @Override
    void occur() {
        replica.logThinking(this, false);
        began = replica.begin(kind);
        stay = replica.stay(kind);
        attempts = replica.attempts(kind);
        proceed();
    }

    /** The factor on the work of a visit to this center that starts now. */
    double scale(int center) {
        return (stay == null ? 1 : stay.scale(center)) * (attempts == null ? 1 : attempts.scale());
    }

    private boolean hasNextStep() {
        if (attempts != null) {
            nextStep = attempts.before(nextStep);
        }
        return nextStep < kind.steps().size();
    }

    /** Takes steps until one of them takes time. Whoever holds the request then calls this again. */
    void proceed() {
        if (nextStep > 0 && kind.steps().get(nextStep - 1) instanceof Step.Enter waited) {
            replica.logAdmission(this, waited.domain(), false);
        }
        while (hasNextStep()) {
            Step step = kind.steps().get(nextStep++);
            if (step instanceof Step.Leg leg) {
                replica.subsystem.serve(this, leg);
                return;
            }
            if (stay != null) {
                stay.take(step);
            }
            if (step instanceof Step.Leave leave) {
                replica.gate(leave.domain()).leave(this);
            } else if (step instanceof Step.Enter enter) {
                replica.logAdmission(this, enter.domain(), true);
                if (!replica.gate(enter.domain()).enter(this)) {
                    return;
                }
                replica.logAdmission(this, enter.domain(), false);
            }
        }
        replica.complete(kind, began);
    }
}
