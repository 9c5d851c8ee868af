package headroom.parameterize.change;

import headroom.parameterize.Baseline;
import headroom.parameterize.Laws;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.model.Center;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * How much of each demand is the system's overhead: busy time that accounting charged to no class, and that the baseline
 * spread over them (section 12.5.1).
 *
 * @param parts by center of the baseline, and then by kind of request
 */
public record Overheads(Map<String, Map<String, Part>> parts) {
    public static final Overheads NONE = new Overheads(Map.of());

    /** Seconds for each completion. Only the ratio is used, so it holds at any speed. */
    public record Part(double own, double overhead) {
        Part plus(Part other) {
            return new Part(own + other.own, overhead + other.overhead);
        }
    }

    public Overheads {
        parts = Map.copyOf(parts);
    }

    static Overheads of(Baseline baseline) {
        Window base = baseline.periods().base();
        Map<String, Map<String, Part>> parts = new HashMap<>();
        for (Center center : baseline.model().centers()) {
            baseline.system().center(center.name()).ifPresent(measured -> {
                Map<String, Part> byKind = new HashMap<>();
                for (Work kind : baseline.system().kinds()) {
                    double demand = center.demand(kind.name());
                    kind.accounted(measured, base).ifPresent(busy -> {
                        double throughput = kind.throughput(base);
                        double own = throughput > 0 ? Math.min(demand, Laws.demand(busy, throughput)) : demand;
                        byKind.put(kind.name(), new Part(own, demand - own));
                    });
                }
                parts.put(center.name(), byKind);
            });
        }
        return new Overheads(parts);
    }

    /** The names under which a center's parts are kept: its origins, or its own if it has none. */
    public static List<String> keys(Draft draft, Center center) {
        List<String> origins = draft.originsOf(center.name());
        return origins.isEmpty() ? List.of(center.name()) : origins;
    }

    /** The fraction of a kind's demand that is overhead, at a center that does the work of these. */
    public double share(List<String> origins, String kind) {
        Part all = origins.stream()
                .flatMap(origin -> Stream.ofNullable(at(origin).get(kind)))
                .reduce(new Part(0, 0), Part::plus);
        return all.overhead() > 0 ? all.overhead() / (all.own() + all.overhead()) : 0;
    }

    public Overheads scaled(Collection<String> origins, double factor) {
        return edited(
                origins, byKind -> byKind.replaceAll((kind, part) -> new Part(part.own(), part.overhead() * factor)));
    }

    /** With what is known of a center elsewhere, whose work these now do under other names. */
    public Overheads adding(Overheads other, String center, UnaryOperator<String> renamed, List<String> origins) {
        return edited(
                origins,
                byKind ->
                        other.at(center).forEach((kind, part) -> byKind.merge(renamed.apply(kind), part, Part::plus)));
    }

    public Overheads copying(List<String> kinds, UnaryOperator<String> renamed) {
        return edited(
                parts.keySet(),
                byKind -> kinds.forEach(kind -> Optional.ofNullable(byKind.get(kind))
                        .ifPresent(part -> byKind.put(renamed.apply(kind), part))));
    }

    public Overheads without(List<String> kinds) {
        return edited(parts.keySet(), byKind -> kinds.forEach(byKind::remove));
    }

    private Map<String, Part> at(String origin) {
        return parts.getOrDefault(origin, Map.of());
    }

    private Overheads edited(Collection<String> origins, Consumer<Map<String, Part>> edit) {
        Map<String, Map<String, Part>> all = new HashMap<>(parts);
        for (String origin : origins) {
            Map<String, Part> byKind = new HashMap<>(at(origin));
            edit.accept(byKind);
            all.put(origin, byKind);
        }
        return new Overheads(all);
    }
}
