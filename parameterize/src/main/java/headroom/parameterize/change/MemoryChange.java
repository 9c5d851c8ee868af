package headroom.parameterize.change;

import headroom.parameterize.Figures;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Domain;
import java.util.List;

/**
 * More or less memory for a domain's customers, each of whom needs as much as before (section 13.3.2).
 *
 * @param factor on the memory that they share
 */
public record MemoryChange(Mention target, double factor) implements HardwareChange {
    private static final double ROUNDING = 1e-9;
    private static final int LARGEST_LIMIT = 1_000_000;

    @Override
    public Draft applyTo(Draft draft) {
        List<Domain> domains = draft.model().domains();
        List<String> names = domains.stream().map(Domain::name).toList();
        Domain domain = domains.get(names.indexOf(target.resolve("domain", names)));
        int limit = (int) (domain.limit() * factor + ROUNDING);
        if (limit < 1 || limit > LARGEST_LIMIT) {
            throw target.error(Figures.count(factor) + " times the memory of " + domain.name() + " would hold "
                    + (limit < 1 ? "no customer." : "more than a million customers. Check the sizes' units."));
        }
        return draft.reportedAs(
                Figures.count(factor) + " times the memory for " + domain.name() + ", which "
                        + (limit == domain.limit()
                                ? "leaves its limit at "
                                : "takes its limit from " + domain.limit() + " to ")
                        + limit,
                new LimitChange(target, limit)::applyTo);
    }
}
