package headroom.parameterize.change;

import headroom.parameterize.setup.Mention;
import java.util.LinkedHashMap;
import java.util.Map;

/** Another limit on a domain's customers in progress: more memory, threads or connections (section 13.4.2). */
public record LimitChange(Mention target, int limit) implements Change {
    public LimitChange {
        if (limit < 1) {
            throw target.error("a domain must admit at least one customer.");
        }
    }

    @Override
    public Draft applyTo(Draft draft) {
        Map<String, Integer> limits = new LinkedHashMap<>();
        draft.model().domains().forEach(domain -> limits.put(domain.name(), domain.limit()));
        String name = target.resolve("domain", limits.keySet());
        return draft.with(
                draft.model().withLimit(name, limit),
                "the limit of " + name + " from " + limits.get(name) + " to " + limit);
    }
}
