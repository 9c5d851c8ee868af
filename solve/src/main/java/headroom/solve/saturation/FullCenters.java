package headroom.solve.saturation;

import static headroom.solve.reduction.Results.ENDLESS;

import headroom.solve.Solution;
import headroom.solve.Solution.Admission;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Solution.DomainResult;
import headroom.solve.Solution.Share;
import headroom.solve.Solver;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.mva.Speeds;
import headroom.solve.reduction.Results;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A model in which open work fills some centers. Open classes pass them at the rates that fit, and closed customers that
 * need them all end up in their queues. Those who are stuck there keep their places in domains.
 */
final class FullCenters {
    private final Model model;
    private final Throttle throttle;

    FullCenters(Model model, Throttle throttle) {
        this.model = model;
        this.throttle = throttle;
    }

    Solution solve(Solver inner) {
        Solution stable = inner.solve(stablePart());
        var classes = new LinkedHashMap<>(stable.classes());
        classes.replaceAll((name, result) -> isBlocked(name) ? new ClassResult(result.throughput(), ENDLESS) : result);
        var centers = new LinkedHashMap<>(stable.centers());
        model.centers().stream().filter(throttle::isFull).forEach(center -> centers.put(center.name(), full(center)));
        var domains = new LinkedHashMap<String, DomainResult>();
        model.domains().forEach(domain -> domains.put(domain.name(), result(domain, stable)));
        return Results.replaced(stable, classes, centers, domains);
    }

    private Model stablePart() {
        var classes = new ArrayList<>(model.classes());
        classes.replaceAll(customers -> isBlocked(customers.name())
                ? customers.withIntensity(
                        new Intensity.Open(isShutOut(customers.name()) ? 0 : throttle.rate(customers.name())))
                : customers);
        var centers = new ArrayList<>(model.centers());
        centers.replaceAll(
                center -> throttle.isFull(center) ? center.withDemands(Map.of()).withBackground(0) : center);
        List<Domain> domains = model.domains().stream()
                .filter(domain -> !isJammed(domain))
                .map(domain -> domain.withLimit(domain.limit() - (int) stuck(domain)))
                .toList();
        return new Model(classes, centers, List.of(), domains, model.submodels(), model.spans());
    }

    private boolean isBlocked(String className) {
        return throttle.blockedDemand(className) > 0 || isShutOut(className);
    }

    private boolean isShutOut(String className) {
        return model.domains().stream()
                .anyMatch(domain -> domain.demand(className, model.centers()) > 0 && isJammed(domain));
    }

    private boolean isJammed(Domain domain) {
        return stuck(domain) >= domain.limit();
    }

    /** The customers who would stay in the domain for ever, if it let them all in. */
    private double stuck(Domain domain) {
        return model.classes().stream()
                .mapToDouble(customers -> stuck(domain, customers))
                .sum();
    }

    private double stuck(Domain domain, CustomerClass customers) {
        List<Center> full = model.centers().stream().filter(throttle::isFull).toList();
        return domain.demand(customers.name(), full) > 0 ? Results.mostCustomers(customers) : 0;
    }

    private CenterResult full(Center center) {
        double highest = new Speeds(center.service()).highest();
        var shares = new LinkedHashMap<String, Share>();
        for (CustomerClass customers : model.classes()) {
            String name = customers.name();
            double demand = center.demand(name);
            double waiting = customers.intensity() instanceof Intensity.Closed closed
                    ? closed.population()
                    : Results.mostCustomers(customers);
            for (Domain domain : model.domains()) {
                if (domain.guards(center.name()) && domain.classes().contains(name)) {
                    waiting = Math.min(waiting, admitted(domain, customers));
                }
            }
            double partHere = demand == 0 ? 0 : demand / throttle.blockedDemand(name);
            double busy = Math.min(1, throttle.rate(name) * demand / highest);
            shares.put(name, new Share(busy, Results.times(partHere, waiting), Results.times(demand, ENDLESS)));
        }
        return new CenterResult(throttle.capacity(center) / highest, ENDLESS, shares);
    }

    /** Of a class's stuck customers. Those of open classes are endless, and count alike. */
    private double admitted(Domain domain, CustomerClass customers) {
        ToDoubleFunction<CustomerClass> claim = each -> Math.min(stuck(domain, each), 1e30);
        double own = claim.applyAsDouble(customers);
        return Results.times(
                own,
                Math.min(
                        1,
                        domain.limit()
                                / model.classes().stream().mapToDouble(claim).sum()));
    }

    private DomainResult result(Domain domain, Solution stable) {
        int held = (int) Math.min(domain.limit(), stuck(domain));
        DomainResult rest = isJammed(domain)
                ? new DomainResult(0, 0, ENDLESS, Map.of(), List.of(1.0))
                : stable.domain(domain.name());
        var admissions = new LinkedHashMap<String, Admission>();
        double queued = rest.queued();
        for (CustomerClass customers : model.classes()) {
            if (domain.classes().contains(customers.name())) {
                Admission moving = Results.admission(rest, customers.name());
                boolean shutOut = isJammed(domain) && domain.demand(customers.name(), model.centers()) > 0;
                double admitted = admitted(domain, customers);
                admissions.put(
                        customers.name(),
                        new Admission(moving.mpl() + admitted, shutOut ? ENDLESS : moving.admissionWait()));
                queued += shutOut ? Results.mostCustomers(customers) - admitted : 0;
            }
        }
        var distribution =
                new ArrayList<>(Collections.nCopies(rest.distribution().isEmpty() ? 0 : held, 0.0));
        distribution.addAll(rest.distribution());
        return new DomainResult(rest.mpl() + held, queued, rest.admissionWait(), admissions, distribution);
    }
}
