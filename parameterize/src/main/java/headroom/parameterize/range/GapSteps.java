package headroom.parameterize.range;

import headroom.parameterize.Intensities;
import headroom.parameterize.MemoryDemands;
import headroom.parameterize.QuickSolver;
import headroom.parameterize.change.ChangedSystem;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Drifting;
import headroom.parameterize.change.hardware.SpeedChange;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredClass;
import headroom.parameterize.system.Window;
import headroom.solve.Solution;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The projected model with the changed system's measured values put in, one group at a time, to tell why it missed. All
 * four are by the quick solver, to be read as ratios to the first.
 *
 * @param load with the populations, think times, rates and mixes that were measured
 * @param steal with the measured steal too
 * @param demands with each center's demands scaled to its measured busy time too
 */
public record GapSteps(Solution projected, Solution load, Solution steal, Solution demands) {
    public static GapSteps of(Draft draft, ChangedSystem after) {
        Model projected = Drifting.settled(draft);
        List<CustomerClass> classes =
                projected.classes().stream().map(one -> asMeasured(one, after)).toList();
        Model load = Drifting.settled(draft.withModel(draft.model().withClasses(classes)));
        Model steal = withMeasured(
                load,
                draft,
                after,
                (center, measured) -> center.withSteal(Math.min(0.9, measured.steal(after.window()))));
        Model demands = asBusy(steal, draft, after);
        return new GapSteps(
                QuickSolver.solve(projected),
                QuickSolver.solve(load),
                QuickSolver.solve(steal),
                QuickSolver.solve(demands));
    }

    private static CustomerClass asMeasured(CustomerClass one, ChangedSystem after) {
        return after.system()
                .customerClass(one.name())
                .map(measured ->
                        one.withIntensity(after.intensity(one, measured)).withMix(mix(one, measured, after)))
                .orElse(one);
    }

    /** A class that a change has left with one kind of request still has a mix in the model. */
    private static Map<String, Double> mix(CustomerClass one, MeasuredClass measured, ChangedSystem after) {
        return measured.kinds().size() > 1 ? Intensities.mix(measured, after.window()) : one.mix();
    }

    private static Model withMeasured(
            Model model, Draft draft, ChangedSystem after, BiFunction<Center, MeasuredCenter, Center> change) {
        return model.withCenters(model.centers().stream()
                .map(center -> after.counterpart(center, draft)
                        .map(measured -> change.apply(center, measured))
                        .orElse(center))
                .toList());
    }

    /** Measured busy times hold swapping and paging, so those are scaled with the rest. */
    private static Model asBusy(Model model, Draft draft, ChangedSystem after) {
        var centers = new ArrayList<>(model.centers());
        var domains = new ArrayList<>(model.domains());
        List<Center> seen = MemoryDemands.together(model).centers();
        for (int k = 0; k < centers.size(); k++) {
            Center center = centers.get(k);
            Optional<MeasuredCenter> measured = after.counterpart(center, draft);
            double times = measured.isPresent() ? busier(seen.get(k), measured.get(), after) : 0;
            if (times > 0) {
                centers.set(
                        k,
                        SpeedChange.slowed(center, times)
                                .withService(measured.orElseThrow().service()));
                domains.replaceAll(domain -> domain.slowed(center.name(), times));
            }
        }
        return model.withCenters(centers).withDomains(domains);
    }

    /** The measured busy time over the model's; zero if either is unknown. */
    private static double busier(Center center, MeasuredCenter measured, ChangedSystem after) {
        Window window = after.window();
        if (!(center.service() instanceof Service.Queueing queueing)) {
            return 0;
        }
        double modelled = center.background() * queueing.servers()
                + after.system().kinds().stream()
                        .mapToDouble(kind -> kind.throughput(window) * center.demand(kind.name()))
                        .sum();
        double busy = measured.busy(window).orElse(0);
        return modelled > 0 ? busy / modelled : 0;
    }
}
