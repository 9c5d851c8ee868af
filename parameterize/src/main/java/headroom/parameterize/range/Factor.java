package headroom.parameterize.range;

import headroom.parameterize.change.Draft;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;

/**
 * Something about the baseline that is not known exactly.
 *
 * @param draw gives the baseline as it might also be, from a source of standard normal numbers
 */
public record Factor(String name, Use use, BiFunction<Draft, DoubleSupplier, Draft> draw) {
    /** Parameters that err together are drawn together for a range, and apart to rank them. */
    public enum Use {
        RANGE,
        RANKING,
        BOTH,
        /** Ranked by the effect of one other assumption, which needs no random numbers. */
        ALTERNATIVE
    }
}
