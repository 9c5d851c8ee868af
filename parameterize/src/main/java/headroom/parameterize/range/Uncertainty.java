package headroom.parameterize.range;

import java.util.List;

/** All that a baseline leaves in doubt. */
public record Uncertainty(List<Factor> factors, Scatter scatter) {
    public Uncertainty {
        factors = List.copyOf(factors);
    }
}
