package headroom.parameterize.change.workload;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.WorkloadChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.CustomerClass;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Other shares for some of the kinds of request that a class sends. The rest share what is left as they did before.
 *
 * @param shares fractions of all the class's requests
 */
public record MixChange(Mention target, Map<Mention, Double> shares) implements WorkloadChange {
    /** Shares such as three times 33.3% are meant to add up. */
    private static final double ROUNDING = 0.002;

    public MixChange {
        shares = Collections.unmodifiableMap(new LinkedHashMap<>(shares));
        if (shares.isEmpty()) {
            throw target.error("the mix names no kind of request. Write one like {search: 40%}.");
        }
    }

    @Override
    public Draft applyTo(Draft draft) {
        CustomerClass one = Classes.named(target, draft.model());
        if (one.mix().isEmpty()) {
            throw target.error(one.name() + " sends only one kind of request, so it has no mix to change.");
        }
        Map<String, Double> before = one.shares();
        Map<String, Double> stated = new LinkedHashMap<>();
        shares.forEach((kind, share) -> stated.put(kind.resolve("kind of request", before.keySet()), share));
        double left =
                1 - stated.values().stream().mapToDouble(Double::doubleValue).sum();
        double others = before.entrySet().stream()
                .filter(kind -> !stated.containsKey(kind.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
        if (left < -ROUNDING || (others == 0 && left > ROUNDING)) {
            throw target.error(
                    "the shares of " + one.name() + " add up to " + Figures.percent(1 - left) + ". Make them 100%.");
        }
        Map<String, Double> mix = new LinkedHashMap<>(before);
        mix.replaceAll((kind, share) -> stated.getOrDefault(kind, others > 0 ? share * Math.max(0, left) / others : 0));
        var changed = one.withMix(mix);
        List<CustomerClass> classes = draft.model().classes().stream()
                .map(each -> each.equals(one) ? changed : each)
                .toList();
        List<String> words = stated.entrySet().stream()
                .map(kind -> kind.getKey() + " from " + Figures.percent(before.getOrDefault(kind.getKey(), 0.0))
                        + " to " + Figures.percent(kind.getValue()))
                .toList();
        return draft.with(
                Classes.checked(target, () -> draft.model().withClasses(classes)),
                Figures.list(words) + " of the requests of " + one.name());
    }
}
