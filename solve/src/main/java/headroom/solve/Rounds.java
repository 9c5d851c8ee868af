package headroom.solve;

import headroom.solve.disk.PathReduction;
import headroom.solve.fcfs.FcfsReduction;
import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.priority.PriorityReduction;
import headroom.solve.reduction.Iteration;

/** Into how many parts the time for a solution is divided, where reductions iterate over many simpler models. */
final class Rounds {
    /** Parts too short for a method that jumps or simulates, either of which would keep an iteration from settling. */
    static final int SMOOTH = 60;

    /** Aborts settle in few rounds, and their domains need enough time in each for global balance. */
    private static final int CONTENDED = 10;

    private Rounds() {}

    /** For the reductions of scheduling and I/O paths. */
    static int ofSubsystems(Model model) {
        boolean iterate = PriorityReduction.applies(model)
                || !FcfsReduction.lines(model).isEmpty()
                || PathReduction.applies(model);
        return iterate ? SMOOTH : 1;
    }

    /** An open class near its collapse takes locks and aborts together through hundreds of nearly saturated models. */
    static int ofAborts(Contention contention, Model model) {
        if (contention.transactions().isEmpty()) {
            return 1;
        }
        boolean many = !contention.locks().isEmpty()
                && model.classes().stream().anyMatch(one -> one.intensity() instanceof Intensity.Open);
        return many ? SMOOTH * CONTENDED : CONTENDED;
    }

    /** Whether some reduction iterates over a model so large that each round should start from the one before. */
    static boolean areDear(Model model) {
        boolean iterates = !model.spans().isEmpty()
                || !model.centers().stream().allMatch(Center::isSeparable)
                || model.classes().stream().anyMatch(CustomerClass::isPaced)
                || model.domains().stream().anyMatch(domain -> domain.memory().hasOverhead());
        return iterates
                && Iteration.isLarge(
                        model.classes().size(),
                        model.centers().size(),
                        model.domains().size());
    }
}
