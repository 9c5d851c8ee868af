package headroom.solve.priority;

import static headroom.solve.model.Names.quoted;
import static headroom.solve.reduction.Results.ENDLESS;

import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Solution.Share;
import headroom.solve.Warning;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.reduction.Results;
import headroom.solve.saturation.SaturationReduction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says of the real centers what a solution says of their shadows: which are full, and which ranks get nothing. */
record Overload(Model model, List<Shadows> shadows, Solution solved) {
    /** With less of a center than this, a class's times hang on the last digits of the others' utilization. */
    private static final double CRUMBS = 0.01;

    Solution reported(Map<String, CenterResult> results) {
        var classes = new LinkedHashMap<>(solved.classes());
        var centers = new LinkedHashMap<>(results);
        var warnings = new ArrayList<>(solved.warnings());
        for (Shadows one : shadows) {
            List<Visitor> loads = one.loads(solved);
            for (Visitor visitor : loads) {
                double left = Ranking.left(loads, visitor.rank());
                boolean raised = loads.stream()
                        .anyMatch(part -> part.name().equals(visitor.name()) && part.rank() < visitor.rank());
                if (left < CRUMBS && visitor.queue() > 0 && !raised) {
                    boolean nothing = left <= 2 * Ranking.NOTHING;
                    warnings.add(starved(visitor.name(), one.center().name(), nothing));
                    if (nothing) {
                        classes.put(visitor.name(), new ClassResult(0, ENDLESS));
                        centers.computeIfPresent(one.center().name(), (name, result) -> stuck(result, visitor));
                    }
                }
            }
        }
        Optional<Saturation> saturation = solved.saturation().map(this::real);
        if (!saturation.equals(solved.saturation())) {
            warnings.set(0, SaturationReduction.warning(saturation.orElseThrow(), "work of higher priority"));
        }
        return new Solution(
                solved.method(), classes, centers, saturation, warnings, solved.domains(), solved.confidence());
    }

    private static CenterResult stuck(CenterResult center, Visitor visitor) {
        var shares = new LinkedHashMap<>(center.classes());
        shares.put(visitor.name(), new Share(0, visitor.queue(), ENDLESS));
        return Results.withShares(center, shares);
    }

    private static Warning starved(String className, String center, boolean nothing) {
        return new Warning(
                "starved",
                "Classes of higher priority leave " + quoted(className)
                        + (nothing
                                ? " nothing of " + quoted(center) + ", so it never completes."
                                : " less than 1% of " + quoted(center) + ", so its results are rough."));
    }

    /** A shadow is full at a factor that takes the higher ranks as fixed, though the open ones would fall with it. */
    private Saturation real(Saturation found) {
        boolean atShadow = shadows.stream().anyMatch(one -> one.names().contains(found.center()));
        Optional<Saturation> first = atShadow ? Optional.empty() : Optional.of(found);
        for (Shadows one : shadows) {
            Saturation own = saturation(one);
            if (first.isEmpty() || own.factor() < first.get().factor()) {
                first = Optional.of(own);
            }
        }
        return first.orElseThrow();
    }

    /** Closed classes above the lowest open one are taken to keep their utilization. */
    private Saturation saturation(Shadows at) {
        var rates = new LinkedHashMap<String, Double>();
        for (CustomerClass customers : model.classes()) {
            if (customers.intensity() instanceof Intensity.Open open) {
                rates.put(customers.name(), open.arrivalRate());
            }
        }
        List<Visitor> loads = at.loads(solved);
        double offered = 0;
        int lowest = 0;
        for (Visitor one : loads) {
            double rate = rates.getOrDefault(one.name(), 0.0);
            offered += rate * one.demand();
            lowest = rate > 0 ? Math.max(lowest, one.rank()) : lowest;
        }
        double left = Ranking.left(
                loads.stream().filter(one -> !rates.containsKey(one.name())).toList(), lowest);
        double factor = left <= 2 * Ranking.NOTHING ? 0 : Math.min(1, left / offered);
        rates.replaceAll((name, rate) -> rate * factor);
        return new Saturation(at.center().name(), factor, rates);
    }
}
