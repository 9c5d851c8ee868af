package headroom.solve.reduction;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Where an iteration last ended, so that it can start there when an outer one calls it again with a similar model. */
public final class Starts {
    private final Map<Integer, double[]> bySize = new HashMap<>();

    /** The last estimates of which there were so many. */
    public Optional<double[]> last(int size) {
        return Optional.ofNullable(bySize.get(size)).map(double[]::clone);
    }

    public void keep(double[] estimates) {
        bySize.put(estimates.length, estimates.clone());
    }
}
