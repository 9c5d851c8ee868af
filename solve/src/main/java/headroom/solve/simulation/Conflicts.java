package headroom.solve.simulation;

import headroom.solve.model.Contention;
import headroom.solve.model.Contention.Transaction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A database's attempts in progress. Each new one meets the locks of those that are active at that moment. */
final class Conflicts {
    private final Plan plan;
    private final Contention contention;
    private final Clock clock;
    private double read;
    private double written;

    Conflicts(Plan plan, Contention contention, Clock clock) {
        this.plan = plan;
        this.contention = contention;
        this.clock = clock;
    }

    /** The steps at each end of a request that enter and leave domains over everything, whose places outlast an abort. */
    int outerSteps(Kind kind) {
        List<Step> steps = kind.steps();
        int count = 0;
        while (count < steps.size()
                && steps.get(count) instanceof Step.Enter enter
                && plan.model.domains().get(enter.domain()).centers().isEmpty()) {
            count++;
        }
        return count;
    }

    /** Returns whether the attempt will abort. */
    boolean begin(Transaction one) {
        boolean aborts = clock.uniform() < one.abortChance(read / contention.items(), written / contention.items());
        read += one.reads();
        written += one.writes();
        return aborts;
    }

    void end(Transaction one) {
        read -= one.reads();
        written -= one.writes();
    }

    @Nullable
    Attempts attempts(Kind kind) {
        return contention.transactions().stream()
                .filter(one ->
                        one.className().equals(kind.name()) && !kind.steps().isEmpty())
                .findAny()
                .map(one -> new Attempts(one, outerSteps(kind), kind.steps().size() - outerSteps(kind)))
                .orElse(null);
    }

    /** One request's attempts, each of which takes the steps from the first to before the last. */
    final class Attempts {
        private final Transaction transaction;
        private final int first;
        private final int last;
        private boolean aborting;

        private Attempts(Transaction transaction, int first, int last) {
            this.transaction = transaction;
            this.first = first;
            this.last = last;
        }

        /** The step to take in the place of this one. */
        int before(int step) {
            if (step == last) {
                end(transaction);
            }
            if (step == first || (step == last && aborting)) {
                aborting = begin(transaction);
                return first;
            }
            return step;
        }

        double scale() {
            return aborting ? transaction.waste() : 1;
        }
    }
}
