package headroom.solve.reduction;

import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solver;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.mva.Speeds;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Background load is the work of a hidden open class, which passes through no domain. Slowing the center down instead
 * would be right for one server only: with several, a customer who finds one free is served at full speed.
 */
public record BackgroundReduction(Solver inner) implements Solver {
    private static final String HIDDEN = "(background)";

    @Override
    public Solution solve(Model model) {
        if (model.centers().stream().allMatch(center -> center.background() == 0)) {
            return inner.solve(model);
        }
        String hidden = Results.unusedName(model, HIDDEN);
        Solution solved = inner.solve(explicit(model));
        var results = new LinkedHashMap<String, CenterResult>(solved.centers());
        results.replaceAll((name, center) -> Results.withShares(center, without(center.classes(), hidden)));
        return Reduction.BACKGROUND.around(
                Results.replaced(solved, without(solved.classes(), hidden), results, solved.domains()),
                "as an open class");
    }

    /** The model with the hidden class after its own, in place of its background load. */
    public static Model explicit(Model model) {
        String hidden = Results.unusedName(model, HIDDEN);
        var classes = new ArrayList<>(model.classes());
        classes.add(new CustomerClass(hidden, new Intensity.Open(1)));
        List<Center> centers =
                model.centers().stream().map(center -> asDemand(center, hidden)).toList();
        return new Model(classes, centers, model.periods(), model.domains(), model.submodels(), model.spans());
    }

    /** Whether this is the hidden class, whose rate and demands mean nothing but for their product. */
    public static boolean isBackground(CustomerClass customers) {
        return customers.name().startsWith(HIDDEN) && customers.intensity() instanceof Intensity.Open;
    }

    private static Center asDemand(Center center, String hidden) {
        if (center.background() == 0) {
            return center;
        }
        var demands = new LinkedHashMap<>(center.demands());
        demands.put(hidden, center.background() * new Speeds(center.service()).highest());
        return center.withDemands(demands).withBackground(0);
    }

    private static <T> Map<String, T> without(Map<String, T> results, String hidden) {
        var shown = new LinkedHashMap<>(results);
        shown.remove(hidden);
        return shown;
    }
}
