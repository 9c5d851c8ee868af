package headroom.solve;

import headroom.solve.disk.PathReduction;
import headroom.solve.fcfs.FcfsReduction;
import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Model;
import headroom.solve.priority.PriorityReduction;
import headroom.solve.reduction.Iteration;
import headroom.solve.saturation.OpenLoad;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Into how many parts the time for a solution is divided, where reductions iterate over many simpler models. */
final class Rounds {
    /** Parts too short for a method that jumps or simulates, either of which would keep an iteration from settling. */
    private static final int SMOOTH = 60;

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

    /** The cheap method for domains takes no class that is in two, and global balance then needs time in each round. */
    static int ofLocks(Contention contention, Model model) {
        List<String> places = Stream.concat(
                        contention.locks().stream().flatMap(lock -> lock.classes().stream()),
                        model.domains().stream().flatMap(domain -> domain.classes().stream()))
                .toList();
        return Set.copyOf(places).size() < places.size() ? CONTENDED : SMOOTH;
    }

    /** An open class near its collapse takes locks and aborts together through hundreds of nearly saturated models. */
    static int ofAborts(Contention contention, Model model) {
        if (contention.transactions().isEmpty()) {
            return 1;
        }
        boolean many = !contention.locks().isEmpty() && OpenLoad.isIn(model);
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
