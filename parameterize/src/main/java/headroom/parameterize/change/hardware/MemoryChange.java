package headroom.parameterize.change.hardware;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Domains;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.HardwareChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.MemoryKeys;
import headroom.solve.model.Domain;
import headroom.solve.model.Memory;
import java.util.OptionalDouble;

/**
 * More or less memory for a domain (section 13.3.2). Customers who page and need no stated amount each get more of it.
 * Otherwise each needs as much as before, and the limit follows.
 *
 * @param amount the new size in bytes if {@code isSize}, and otherwise a factor on the size
 * @param was the present size, for a domain that does not state it
 * @param reserved the bytes that the customers cannot use, if the domain does not state them or they change
 */
public record MemoryChange(Mention target, double amount, boolean isSize, OptionalDouble was, OptionalDouble reserved)
        implements HardwareChange {
    private static final double ROUNDING = 1e-9;
    private static final int LARGEST_LIMIT = 1_000_000;

    @Override
    public Draft applyTo(Draft draft) {
        Domain domain = Domains.named(target, draft.model());
        Memory memory = domain.memory();
        boolean stated = memory.size() > 0;
        double before = present(domain);
        double size = isSize ? amount : amount * before;
        double kept = reserved.orElse(memory.reserved());
        double available = stated ? memory.available() : before - kept;
        if (available <= 0 || (size <= kept && kept > 0)) {
            throw target.error("no memory is left for the customers. Check `memory`, `was` and `reserved`.");
        }
        double factor = (size - kept) / available;
        double places = memory.each() > 0
                ? (size - kept) / memory.each()
                : domain.limit() * (memory.paging().isPresent() && factor > 0 ? 1 : factor);
        int limit = (int) (places + ROUNDING);
        String words = stated
                ? "the memory of " + domain.name() + " from " + MemoryKeys.text(before) + " to "
                        + MemoryKeys.text(Math.rint(size))
                : Figures.count(factor) + " times the memory for " + domain.name();
        if (limit < 1 || limit > LARGEST_LIMIT) {
            throw target.error(Figures.count(factor) + " times the memory of " + domain.name() + " would hold "
                    + (limit < 1 ? "no customer." : "more than a million customers. Check the sizes' units."));
        }
        Domain changed = domain.withLimit(limit);
        return Domains.replaced(
                draft,
                target,
                stated ? changed.withMemory(memory.withSizes(size, kept, memory.each())) : changed,
                words + ", which "
                        + (limit == domain.limit()
                                ? "leaves its limit at "
                                : "takes its limit from " + domain.limit() + " to ")
                        + limit);
    }

    /** In bytes, or one where only a factor is known. */
    private double present(Domain domain) {
        double size = domain.memory().size();
        if (size > 0 && was.orElse(size) != size) {
            throw target.error(domain.name() + " has " + MemoryKeys.text(size) + " of memory, and not "
                    + MemoryKeys.text(was.orElse(size)) + ". Remove `was`.");
        }
        if (size == 0 && was.isEmpty() && (isSize || reserved.isPresent())) {
            throw target.error("state the size that there is now too, as in {domain: D, memory: 24GB, was: 16GB},"
                    + " or give a factor alone, as in D.memory=1.5.");
        }
        return size > 0 ? size : was.orElse(1);
    }
}
