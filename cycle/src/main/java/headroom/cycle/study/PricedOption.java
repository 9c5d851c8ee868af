package headroom.cycle.study;

import headroom.parameterize.change.Change;
import headroom.parameterize.setup.Mention;
import java.math.BigDecimal;
import java.util.List;

/**
 * One decision in a sizing: at most one of its choices is taken.
 *
 * @param required whether one must be; otherwise, leaving things as they are is a choice too, and free
 */
public record PricedOption(Mention name, List<Choice> choices, boolean required) {
    public PricedOption {
        choices = List.copyOf(choices);
    }

    public record Choice(String name, BigDecimal price, List<Change> changes) {
        public Choice {
            changes = List.copyOf(changes);
        }
    }
}
