package headroom.solve.reduction;

import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Solution.Share;
import headroom.solve.Solver;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A delay center that no domain guards is, to the rest of the model, more think time. Taking it out spares the methods for
 * domains a whole dimension of states, and often leaves a domain guarding all that remains.
 */
public record OutsideDelayReduction(Solver inner) implements Solver {
    @Override
    public Solution solve(Model model) {
        // A delay is not as regular as a constant think time.
        boolean applies = !model.domains().isEmpty()
                && model.classes().stream().noneMatch(CustomerClass::isPaced)
                && model.submodels().isEmpty();
        List<Center> outside = model.centers().stream()
                .filter(center -> applies && isOutside(center, model))
                .toList();
        if (outside.isEmpty()) {
            return inner.solve(model);
        }
        ToDoubleFunction<String> delay = name ->
                outside.stream().mapToDouble(center -> center.demand(name)).sum();
        Solution solved = inner.solve(without(outside, model, delay));

        var classes = new LinkedHashMap<>(solved.classes());
        classes.replaceAll(
                (name, result) -> new ClassResult(result.throughput(), result.response() + delay.applyAsDouble(name)));
        var centers = new LinkedHashMap<String, CenterResult>();
        for (Center center : model.centers()) {
            centers.put(
                    center.name(),
                    outside.contains(center) ? result(center, solved) : Results.center(solved, center.name()));
        }
        return Reduction.OUTSIDE_DELAYS.around(
                Results.replaced(solved, classes, centers, solved.domains()), "as think time");
    }

    private static boolean isOutside(Center center, Model model) {
        return center.service() instanceof Service.Delay
                && model.domains().stream()
                        .noneMatch(domain -> domain.centers().isEmpty()
                                || domain.centers().contains(center.name())
                                || domain.memory().devices().contains(center.name())
                                || domain.memory().processors().containsKey(center.name()));
    }

    private static Model without(List<Center> outside, Model model, ToDoubleFunction<String> delay) {
        List<CustomerClass> classes = model.classes().stream()
                .map(one -> one.intensity() instanceof Intensity.Closed closed
                        ? one.withIntensity(new Intensity.Closed(
                                closed.population(), closed.thinkTime() + delay.applyAsDouble(one.name())))
                        : one)
                .toList();
        List<Center> centers = model.centers().stream()
                .filter(center -> !outside.contains(center))
                .toList();
        return new Model(classes, centers, model.periods(), model.domains(), List.of(), model.spans());
    }

    private static CenterResult result(Center center, Solution solved) {
        var shares = new LinkedHashMap<String, Share>();
        solved.classes()
                .forEach((name, result) ->
                        shares.put(name, new Share(0, result.throughput() * center.demand(name), center.demand(name))));
        return new CenterResult(
                0, shares.values().stream().mapToDouble(Share::queue).sum(), shares);
    }
}
