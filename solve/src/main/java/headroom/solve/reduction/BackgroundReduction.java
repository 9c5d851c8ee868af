package headroom.solve.reduction;

import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solver;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Background load is the work of a hidden open class. Slowing the center down instead would be right for one server
 * only: with several, a customer who finds one free is served at full speed.
 */
public record BackgroundReduction(Solver inner) implements Solver {
    @Override
    public Solution solve(Model model) {
        String hidden = unusedName(model);
        var centers = new ArrayList<Center>();
        for (Center center : model.centers()) {
            centers.add(asDemand(center, hidden));
        }
        if (centers.equals(model.centers())) {
            return inner.solve(model);
        }
        var classes = new ArrayList<>(model.classes());
        classes.add(new CustomerClass(hidden, new Intensity.Open(1)));
        Solution solved = inner.solve(new Model(classes, centers, model.periods()));

        var results = new LinkedHashMap<>(solved.centers());
        results.replaceAll((name, center) ->
                new CenterResult(center.utilization(), center.queue(), without(center.classes(), hidden)));
        return Results.replaced(solved, without(solved.classes(), hidden), results);
    }

    private static Center asDemand(Center center, String hidden) {
        if (center.background() > 0 && center.service() instanceof Service.Queueing queueing) {
            var demands = new LinkedHashMap<>(center.demands());
            demands.put(hidden, center.background() * queueing.servers());
            return center.withDemands(demands).withBackground(0);
        }
        return center;
    }

    private static String unusedName(Model model) {
        var taken = new HashSet<String>();
        model.classes().forEach(customers -> taken.add(customers.name()));
        String name = "background";
        while (taken.contains(name)) {
            name += "'";
        }
        return name;
    }

    private static <T> Map<String, T> without(Map<String, T> results, String hidden) {
        var shown = new LinkedHashMap<>(results);
        shown.remove(hidden);
        return shown;
    }
}
