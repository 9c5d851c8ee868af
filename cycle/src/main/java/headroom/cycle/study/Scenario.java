package headroom.cycle.study;

import headroom.parameterize.change.Change;
import headroom.parameterize.setup.Setup;
import java.util.List;
import java.util.Optional;

/**
 * A change to ask about.
 *
 * @param sources measurements of the changed system, which turn on verification
 * @param base the changed system's base period
 * @param takesLoad whether populations and open arrival rates that no change sets come from those measurements
 */
public record Scenario(
        String name,
        String where,
        List<Change> changes,
        Sources sources,
        Optional<Setup.Base> base,
        boolean takesLoad) {
    public Scenario {
        changes = List.copyOf(changes);
    }
}
