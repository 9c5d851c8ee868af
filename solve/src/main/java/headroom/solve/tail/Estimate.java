package headroom.solve.tail;

import headroom.solve.Method;
import headroom.solve.Percentiles;
import headroom.solve.ResponseDistribution;
import headroom.solve.Solution;
import headroom.solve.disk.PathLoads;
import headroom.solve.memory.SettledWork;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The analytic percentiles: each kind's {@link Journey} in each of the {@link Phases}, weighted by its completions. */
public final class Estimate {
    public static final String NAME = "analytic";

    private Estimate() {}

    public static Percentiles of(Model stated, Solution solution) {
        Model model = PathLoads.effective(SettledWork.of(stated, solution), solution);
        List<Map<String, Double>> visits =
                model.centers().stream().map(Center::visits).toList();
        var parts = new HashMap<String, List<Blend.Part>>();
        for (Phases.Phase phase : Phases.of(model, solution)) {
            var census = new Census(phase.model(), phase.solution());
            for (int c = 0; c < model.classes().size(); c++) {
                CustomerClass owner = model.classes().get(c);
                double rate = solution.throughput(owner.name()) > 0 ? census.throughput(c) : 1;
                for (String kind : owner.kinds()) {
                    Journey.of(census, c, kind, visits)
                            .weighted(phase.weight() * rate)
                            .forEach(parts.computeIfAbsent(kind, unused -> new ArrayList<>())::add);
                }
            }
        }
        return new Percentiles(
                new Method(NAME, false),
                byClass(model, solution, kind -> new Blend(parts.getOrDefault(kind, List.of()))),
                Omissions.warning(stated).stream().toList());
    }

    /** Gives each kind's distribution the solution's mean, and blends the kinds into their classes. */
    static Map<String, ResponseDistribution> byClass(Model model, Solution solution, Function<String, Blend> ofKind) {
        var classes = new LinkedHashMap<String, ResponseDistribution>();
        for (CustomerClass owner : model.classes()) {
            var kinds = new LinkedHashMap<String, Blend>();
            var parts = new ArrayList<Blend.Part>();
            owner.shares().forEach((kind, share) -> {
                Blend own = ofKind.apply(kind).withMean(solution.responseTime(kind));
                kinds.put(kind, own);
                own.weighted(share).forEach(parts::add);
            });
            classes.put(owner.name(), new Blend(parts));
            classes.putAll(kinds);
        }
        return classes;
    }
}
