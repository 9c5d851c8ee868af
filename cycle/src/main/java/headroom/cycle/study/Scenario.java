package headroom.cycle.study;

import headroom.parameterize.change.Change;
import headroom.parameterize.setup.Setup;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A change to ask about.
 *
 * @param exports measurements of the changed system, which turn on verification
 * @param base the changed system's base period
 * @param shifts by file among those, the seconds to add to its times
 * @param takesLoad whether populations and open arrival rates that no change sets come from those measurements
 */
public record Scenario(
        String name,
        String where,
        List<Change> changes,
        List<Path> exports,
        Optional<Setup.Base> base,
        Map<String, Double> shifts,
        boolean takesLoad) {
    public Scenario {
        changes = List.copyOf(changes);
        exports = List.copyOf(exports);
        shifts = Map.copyOf(shifts);
    }
}
