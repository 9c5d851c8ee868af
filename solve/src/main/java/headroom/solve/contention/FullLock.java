package headroom.solve.contention;

import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Solution.DomainResult;
import headroom.solve.Solver;
import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.Contention.Lock;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.reduction.Results;
import headroom.solve.saturation.OpenLoad;
import headroom.solve.saturation.SaturationReduction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds whether open classes saturate a lock. A lock that is never free is a batch class of its holders, so what fits
 * through it follows from a separable model. The iteration alone misjudges that where closed classes share the hardware.
 *
 * @param separable solves models without locks
 * @param inner solves the models in which no lock is found saturated
 */
public record FullLock(Contention contention, Solver separable, Solver inner) implements Solver {
    private static final int HALVINGS = 24;

    @Override
    public Solution solve(Model model) {
        Solution solved = inner.solve(model);
        if (!applies(model)) {
            return solved;
        }
        Lock lock = contention.locks().get(0);
        double elsewhere = solved.saturation()
                .filter(full -> !isAtALock(full))
                .map(Saturation::factor)
                .orElse(1.0);
        return fits(OpenLoad.scaled(model, elsewhere), lock) ? solved : saturated(model, lock);
    }

    /** Whether this saturation, in one of its own solutions, rests on the iteration alone. */
    public boolean doubts(Model model, Saturation saturation) {
        return isAtALock(saturation)
                && (!applies(model) || fits(model, contention.locks().get(0)));
    }

    /** Another lock or a domain would hold back some of those who slow the holders. */
    private boolean applies(Model model) {
        return model.domains().isEmpty()
                && contention.locks().size() == 1
                && rate(model, contention.locks().get(0)) > 0;
    }

    private boolean isAtALock(Saturation saturation) {
        return contention.locks().stream().anyMatch(lock -> lock.name().equals(saturation.center()));
    }

    /** The arrivals at the lock; zero if a closed class takes it too, whose customers would then all be waiting. */
    private static double rate(Model model, Lock lock) {
        List<Intensity> users = users(model, lock).map(CustomerClass::intensity).toList();
        return users.stream().allMatch(Intensity.Open.class::isInstance)
                ? users.stream().mapToDouble(Intensity::amount).sum()
                : 0;
    }

    private static Stream<CustomerClass> users(Model model, Lock lock) {
        return model.classes().stream().filter(one -> lock.classes().contains(one.name()));
    }

    private boolean fits(Model model, Lock lock) {
        String holder = Results.unusedName(model, lock.name());
        double rate = rate(model, lock);
        var centers = new ArrayList<Center>();
        for (Center center : model.centers()) {
            var demands = new LinkedHashMap<>(center.demands());
            users(model, lock).forEach(one -> {
                double held = center.demand(one.name()) * lock.share(one.name(), center.name());
                demands.computeIfPresent(one.name(), (name, demand) -> Math.max(0, demand - held));
                demands.merge(holder, held * one.intensity().amount() / rate, Double::sum);
            });
            centers.add(center.withDemands(demands));
        }
        var classes = new ArrayList<>(model.classes());
        classes.add(new CustomerClass(holder, new Intensity.Closed(lock.holders(), 0)));
        // A class that takes the lock and has no work under it leaves the holders nothing to do.
        return centers.stream().allMatch(center -> center.demand(holder) == 0)
                || separable.solve(new Model(classes, centers)).throughput(holder) > rate;
    }

    /** The lock's classes get through at the rates that just fit beside all of the others' load. */
    private Solution saturated(Model model, Lock lock) {
        double factor = OpenLoad.largest(share -> fits(OpenLoad.scaled(model, share), lock), HALVINGS);
        Predicate<String> held = lock.classes()::contains;
        double through = OpenLoad.largest(share -> fits(OpenLoad.scaled(model, held, share), lock), HALVINGS);
        Solution full = inner.solve(OpenLoad.scaled(model, held, through));
        var classes = new LinkedHashMap<>(full.classes());
        var admissions = new LinkedHashMap<>(full.domain(lock.name()).classes());
        users(model, lock)
                .forEach(one -> classes.put(
                        one.name(), new ClassResult(through * one.intensity().amount(), Results.ENDLESS)));
        admissions.replaceAll((name, admission) -> new Solution.Admission(admission.mpl(), Results.ENDLESS));
        var always = new ArrayList<>(Collections.nCopies(lock.holders(), 0.0));
        always.add(1.0);
        var domains = new LinkedHashMap<>(full.domains());
        domains.put(
                lock.name(), new DomainResult(lock.holders(), Results.ENDLESS, Results.ENDLESS, admissions, always));
        Saturation saturation = OpenLoad.fitting(model, lock.name(), factor);
        return new Solution(
                full.method(),
                classes,
                full.centers(),
                Optional.of(saturation),
                List.of(SaturationReduction.warning(saturation, "other work")),
                domains,
                Map.of());
    }
}
