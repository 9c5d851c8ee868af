package headroom.solve.simulation;

import headroom.solve.model.Center;
import headroom.solve.model.Preference;
import headroom.solve.model.Scheduling;
import java.util.function.IntToLongFunction;

/**
 * Whom one center of one replica serves first, by kind of request. A class with a goal is raised above all ranks for as
 * long as it has completed fewer requests than the goal promises since the start of the run.
 */
final class Order {
    /** The kind of a background job. Only centers that treat all alike get any. */
    static final int BACKGROUND = -1;

    private final Center center;
    private final Clock clock;
    private final IntToLongFunction completions;
    private final int[] owners;
    private final int[] ranks;
    private final double[] weights;
    private final double[] goals;
    private final int raise;

    /** Takes each class's completions since the start. */
    Order(Plan plan, Center center, Clock clock, IntToLongFunction completions) {
        this.center = center;
        this.clock = clock;
        this.completions = completions;
        int kinds = isEqual() ? 0 : plan.kinds.size();
        owners = new int[kinds];
        ranks = new int[kinds];
        weights = new double[kinds];
        goals = new double[kinds];
        raise = plan.model.classes().size() + 1;
        for (Kind kind : plan.kinds.subList(0, kinds)) {
            String name = plan.model.classes().get(kind.owner()).name();
            owners[kind.index()] = kind.owner();
            ranks[kind.index()] = statedRank(plan, center, kind);
            weights[kind.index()] = center.preference() instanceof Preference.Bias bias ? bias.weight(name) : 1;
            goals[kind.index()] = center.preference() instanceof Preference.Priority priority
                    ? priority.goals().getOrDefault(name, 0.0)
                    : 0;
        }
    }

    /** Zero is the highest. */
    static int statedRank(Plan plan, Center center, Kind kind) {
        return center.preference() instanceof Preference.Priority priority
                ? priority.rank(plan.model.classes().get(kind.owner()).name())
                : 0;
    }

    boolean isEqual() {
        return center.preference() instanceof Preference.None;
    }

    boolean servesInTurn() {
        return center.scheduling() == Scheduling.FCFS;
    }

    boolean preempts() {
        return center.preference() instanceof Preference.Priority priority && priority.preempts();
    }

    /** The kinds that are told apart: none, if all are treated alike. */
    int kinds() {
        return ranks.length;
    }

    /** As of now. The lowest number is served first. */
    int rank(int kind) {
        if (ranks.length == 0) {
            return 0;
        }
        boolean behind = goals[kind] > 0 && (double) completions.applyAsLong(owners[kind]) < goals[kind] * clock.now();
        return behind ? ranks[kind] - raise : ranks[kind];
    }

    double weight(int kind) {
        return weights[kind];
    }
}
