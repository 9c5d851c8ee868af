package headroom.parameterize.change.policy;

import headroom.parameterize.MemoryNames;
import headroom.parameterize.change.Domains;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.PolicyChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Domain;
import headroom.solve.model.Memory;
import headroom.solve.model.ModelException;
import java.util.function.UnaryOperator;

/**
 * Another need of memory for a domain's customers, or another way to swap or page (section 13.4).
 *
 * @param what it changes, in words that "in DOMAIN" can follow
 */
public record MemoryPolicy(Mention target, String what, UnaryOperator<Memory> change) implements PolicyChange {
    @Override
    public Draft applyTo(Draft draft) {
        Domain domain = Domains.named(target, draft.model());
        Domain changed = domain.withMemory(MemoryNames.resolved(applied(domain.memory()), draft.model(), target));
        return Domains.replaced(
                draft,
                target,
                changed,
                what + " in " + domain.name()
                        + (changed.limit() == domain.limit()
                                ? ""
                                : ", which takes its limit from " + domain.limit() + " to " + changed.limit()));
    }

    private Memory applied(Memory memory) {
        try {
            return change.apply(memory);
        } catch (ModelException refused) {
            throw target.error(String.valueOf(refused.getMessage()));
        }
    }
}
