package headroom.parameterize.change;

import headroom.parameterize.change.workload.ThroughputTargets;
import headroom.solve.model.ModelException;
import java.util.List;

/**
 * Some changes, made even if a target throughput among them is out of reach. Any other fault in them is still an error.
 *
 * @param draft where a target is not reached, it has so many customers that its response times mean nothing
 */
public record Attempt(Draft draft, boolean reached) {
    public static Attempt of(Draft start, List<Change> changes) {
        try {
            return new Attempt(start.after(changes), true);
        } catch (ModelException refused) {
            List<Change> lenient = ThroughputTargets.deferred(changes).stream()
                    .map(change -> change instanceof ThroughputTargets aims
                            ? new ThroughputTargets(aims.targets(), false)
                            : change)
                    .toList();
            return new Attempt(start.after(lenient), false);
        }
    }
}
