package headroom.parameterize.demand;

import headroom.parameterize.Laws;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Warning;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * One center's demands by a direct method.
 *
 * @param demands seconds for each completion, by kind of request
 * @param background the servers that other work keeps busy
 * @param source the method, and the period behind it
 * @param accounted whether a monitor charged this center's time, or something like it, to the classes
 * @param doubt the share by which a demand may be out, given how the time was apportioned
 */
public record CenterDemands(
        Map<String, Double> demands,
        double background,
        String source,
        boolean accounted,
        double doubt,
        List<Warning> warnings) {
    public CenterDemands {
        demands = Collections.unmodifiableMap(new LinkedHashMap<>(demands));
        warnings = List.copyOf(warnings);
    }

    /** The service demand law, with the busy time shared out in proportion to a weight. */
    public static Map<String, Double> inProportion(
            double busy, List<Work> kinds, ToDoubleFunction<Work> weight, Window window) {
        double total = kinds.stream().mapToDouble(weight).sum();
        return each(kinds, window, kind -> total > 0 ? busy * weight.applyAsDouble(kind) / total : 0);
    }

    /** The service demand law, given the servers that each kind kept busy. */
    static Map<String, Double> each(List<Work> kinds, Window window, ToDoubleFunction<Work> busy) {
        Map<String, Double> demands = new LinkedHashMap<>();
        for (Work kind : kinds) {
            double throughput = kind.throughput(window);
            demands.put(kind.name(), throughput > 0 ? Laws.demand(busy.applyAsDouble(kind), throughput) : 0);
        }
        return demands;
    }
}
