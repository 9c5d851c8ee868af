package headroom.solve.saturation;

import static headroom.solve.reduction.Results.ENDLESS;

import headroom.solve.Solution;
import headroom.solve.Solution.Admission;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Solution.DomainResult;
import headroom.solve.Solver;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.reduction.MixReduction;
import headroom.solve.reduction.Results;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A model in which some open classes always have a customer waiting for a domain. Inside it they are then one batch class
 * that could fill it, with a kind of request for each. Closed classes of no higher rank all end up in the endless queue.
 */
final class AlwaysWaiting {
    /** A load this close to what fits does not fit: the rest is rounding. */
    private static final double FULL = 1 - 1e-6;

    private final Model model;
    private final Domain domain;
    private final String batch;

    /** By open class: its kind of request in the batch class, and its arrival rate. */
    private final Map<String, String> kinds = new LinkedHashMap<>();

    private final Map<String, Double> rates = new LinkedHashMap<>();
    private final Set<String> starved = new HashSet<>();

    AlwaysWaiting(Model model, Domain domain, List<CustomerClass> waiting) {
        this.model = model;
        this.domain = domain;
        batch = Results.unusedName(model, "(backlog)");
        int rank = 0;
        for (CustomerClass customers : waiting) {
            kinds.put(customers.name(), Results.unusedName(model, batch + kinds.size()));
            rates.put(customers.name(), rate(customers));
            rank = Math.max(rank, domain.rank(customers.name()));
        }
        for (CustomerClass customers : model.classes()) {
            String name = customers.name();
            if (!kinds.containsKey(name) && domain.rank(name) >= rank && domain.demand(name, model.centers()) > 0) {
                starved.add(name);
            }
        }
    }

    static double rate(CustomerClass customers) {
        return customers.intensity() instanceof Intensity.Open open ? open.arrivalRate() : 0;
    }

    /** The fraction of their rates that gets through, while they use the centers outside the domain at this one. */
    private double passing(Solver solver, double factor) {
        double offered =
                rates.values().stream().mapToDouble(Double::doubleValue).sum();
        return new MixReduction(solver).solve(reduced(factor)).throughput(batch) / offered;
    }

    /**
     * The factor on the classes' rates, up to the ceiling, at which as much arrives as gets through; empty if more would get
     * through.
     *
     * @param at the model with the other classes as they are at a factor
     */
    static OptionalDouble fullAt(DoubleFunction<AlwaysWaiting> at, double ceiling, Solver solver) {
        UnivariateFunction spare = factor -> at.apply(factor).passing(solver, factor) - factor;
        double atCeiling = spare.value(ceiling);
        if (atCeiling >= 0) {
            return ceiling > FULL * (ceiling + atCeiling) ? OptionalDouble.of(ceiling) : OptionalDouble.empty();
        }
        return OptionalDouble.of(new BrentSolver(1e-10, 1e-14, 1e-14).solve(1000, spare, 0, ceiling));
    }

    /** The classes use the centers outside the domain at the rates that get through. */
    Solution solve(Solver solver) {
        boolean worksOutside = kinds.keySet().stream().anyMatch(this::worksOutside);
        double factor = worksOutside ? fullAt(unused -> this, 1, solver).orElse(1) : 1;
        Solution solved = new MixReduction(solver).solve(reduced(factor));
        var classes = new LinkedHashMap<>(solved.classes());
        classes.replaceAll((name, result) -> waitsForEver(name) ? new ClassResult(0, ENDLESS) : result);
        var centers = new LinkedHashMap<>(solved.centers());
        centers.replaceAll((name, center) -> Results.withShares(
                center, folded(center.classes(), (outside, inside) -> domain.guards(name) ? inside : outside)));
        var domains = new LinkedHashMap<>(solved.domains());
        domains.replaceAll((name, result) ->
                Results.withAdmissions(result, folded(result.classes(), (outside, inside) -> inside)));
        domains.put(domain.name(), endless(solved.domain(domain.name())));
        return Results.replaced(
                solved,
                folded(classes, (outside, inside) -> new ClassResult(inside.throughput(), ENDLESS)),
                centers,
                domains);
    }

    private boolean worksOutside(String className) {
        return model.centers().stream()
                .anyMatch(center -> !domain.guards(center.name()) && center.demand(className) > 0);
    }

    private boolean waitsForEver(String className) {
        return kinds.containsKey(className) || starved.contains(className);
    }

    private Model reduced(double factor) {
        var classes = new ArrayList<>(model.classes());
        classes.replaceAll(customers -> waitsForEver(customers.name())
                ? customers.withIntensity(new Intensity.Open(factor * rates.getOrDefault(customers.name(), 0.0)))
                : customers);
        var mix = new LinkedHashMap<String, Double>();
        kinds.forEach((name, kind) -> mix.put(kind, rates.getOrDefault(name, 0.0)));
        classes.add(new CustomerClass(batch, new Intensity.Closed(domain.limit(), 0), mix));
        var centers = new ArrayList<Center>();
        for (Center center : model.centers()) {
            var demands = new LinkedHashMap<>(center.demands());
            if (domain.guards(center.name())) {
                kinds.forEach((name, kind) -> demands.put(kind, center.demand(name)));
                demands.keySet().removeAll(kinds.keySet());
            }
            centers.add(center.withDemands(demands));
        }
        var domains = new ArrayList<>(model.domains());
        domains.replaceAll(each -> {
            boolean entered = (each.name().equals(domain.name()) || domain.encloses(each))
                    && !Collections.disjoint(each.classes(), kinds.keySet());
            return entered
                    ? each.withClasses(Stream.concat(each.classes().stream(), Stream.of(batch))
                            .toList())
                    : each;
        });
        return new Model(classes, centers, List.of(), domains, model.submodels(), model.spans());
    }

    /** The results with each kind of request joined to its open class, and without the batch class. */
    private <T> Map<String, T> folded(Map<String, T> results, BinaryOperator<T> join) {
        var folded = new LinkedHashMap<>(results);
        folded.remove(batch);
        kinds.forEach((name, kind) -> {
            T inside = folded.remove(kind);
            if (inside != null) {
                folded.computeIfPresent(name, (unused, outside) -> join.apply(outside, inside));
            }
        });
        return folded;
    }

    private DomainResult endless(DomainResult solved) {
        Map<String, Admission> admissions = folded(solved.classes(), (outside, inside) -> inside);
        admissions.replaceAll((name, own) -> waitsForEver(name) ? new Admission(own.mpl(), ENDLESS) : own);
        return new DomainResult(solved.mpl(), ENDLESS, ENDLESS, admissions, solved.distribution());
    }
}
