package headroom.solve.reduction;

import headroom.solve.Solution;
import headroom.solve.Solution.Admission;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Solution.DomainResult;
import headroom.solve.Solution.Share;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.disk.PathLoads;
import headroom.solve.memory.SettledWork;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Preference;
import headroom.solve.model.work.MemoryWork;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A class that sends several kinds of request is one chain with their demands weighted by their shares. Every kind finds
 * the same queues, so its residence time is the chain's in proportion to its demand, except where visits of unequal length wait in turn. The chain's wait for a domain
 * falls evenly on the requests that enter it.
 */
public record MixReduction(Solver inner) implements Solver {
    @Override
    public Solution solve(Model model) {
        Model chains = chains(model);
        if (chains.classes().equals(model.classes())) {
            return inner.solve(model);
        }
        Solution solved = inner.solve(chains);
        for (Warning warning : PooledVisits.warnings(model)) {
            solved = Iteration.warned(solved, warning);
        }
        if (MemoryWork.isIn(model)) {
            Model settled = SettledWork.of(model, solved);
            return expanded(settled, chains(settled), solved);
        }
        return expanded(model, chains, solved);
    }

    private static Solution expanded(Model model, Model chains, Solution solved) {
        var centers = new LinkedHashMap<String, CenterResult>();
        List<Center> ofKinds = PathLoads.even(model).centers();
        List<Center> ofChains = PathLoads.even(chains).centers();
        for (int k = 0; k < model.centers().size(); k++) {
            Center center = ofKinds.get(k);
            CenterResult total = Results.center(solved, center.name());
            var shares = new LinkedHashMap<String, Share>();
            for (CustomerClass owner : model.classes()) {
                expand(owner, center, ofChains.get(k).demand(owner.name()), total, shares);
            }
            centers.put(center.name(), Results.withShares(total, shares));
        }
        var domains = new LinkedHashMap<String, DomainResult>();
        model.domains().forEach(domain -> domains.put(domain.name(), expand(domain, model, solved, centers)));
        var classes = new LinkedHashMap<String, ClassResult>();
        for (CustomerClass owner : model.classes()) {
            double throughput = solved.throughput(owner.name());
            classes.put(owner.name(), new ClassResult(throughput, solved.responseTime(owner.name())));
            owner.shares()
                    .forEach((kind, share) -> classes.putIfAbsent(
                            kind,
                            new ClassResult(throughput * share, waiting(kind, domains) + response(kind, centers))));
        }
        return Reduction.MIX.around(
                Results.replaced(solved, classes, centers, domains), "as classes with mean demands");
    }

    /**
     * The model without mixes. A kind that is never sent may need centers that its chain does not, so it stays, as an
     * open class with no arrivals.
     */
    public static Model chains(Model model) {
        var classes = new ArrayList<CustomerClass>();
        var shares = new LinkedHashMap<String, Map<String, Double>>();
        for (CustomerClass owner : model.classes()) {
            classes.add(owner.withMix(Map.of()));
            shares.put(owner.name(), owner.shares());
            owner.shares().forEach((kind, share) -> {
                if (share == 0) {
                    classes.add(new CustomerClass(kind, new Intensity.Open(0)));
                    shares.put(kind, Map.of(kind, 1.0));
                }
            });
        }
        if (classes.equals(model.classes())) {
            return model;
        }
        boolean paced = classes.stream().anyMatch(CustomerClass::isPaced);
        var centers = new ArrayList<Center>();
        for (Center center : model.centers()) {
            var demands = new LinkedHashMap<String, Double>();
            shares.forEach((chain, kinds) ->
                    kinds.forEach((kind, share) -> demands.merge(chain, share * center.demand(kind), Double::sum)));
            Center chained = center.withDemands(demands);
            centers.add(
                    paced || !center.isSeparable()
                            ? chained.withServing(PooledVisits.serving(center, shares))
                            : chained);
        }
        centers.replaceAll(center -> withRanksOfUnsent(center, model));
        var domains = new ArrayList<>(model.domains());
        domains.replaceAll(domain -> withLifetimesOfUnsent(domain, model)
                .withClasses(model.classes().stream()
                        .filter(owner -> domain.classes().contains(owner.name()))
                        .flatMap(owner -> Stream.concat(Stream.of(owner.name()), owner.mix().keySet().stream()))
                        .filter(shares::containsKey)
                        .toList()));
        return new Model(classes, centers, model.periods(), domains, model.submodels(), model.spans());
    }

    private static Center withRanksOfUnsent(Center center, Model model) {
        Preference preference = center.preference();
        for (CustomerClass owner : model.classes()) {
            for (var kind : owner.mix().entrySet()) {
                preference = kind.getValue() == 0 ? preference.withCopy(owner.name(), kind.getKey()) : preference;
            }
        }
        return preference.equals(center.preference()) ? center : center.withPreference(preference);
    }

    private static Domain withLifetimesOfUnsent(Domain domain, Model model) {
        return domain.withMemory(domain.memory()
                .renamed(name -> model.classes().stream()
                        .filter(owner -> owner.name().equals(name))
                        .flatMap(owner -> Stream.concat(
                                Stream.of(name),
                                owner.mix().keySet().stream()
                                        .filter(kind ->
                                                Objects.equals(owner.mix().get(kind), 0.0))))
                        .toList()));
    }

    /** A kind's places are those at the guarded centers, and its share of those held while waiting for inner domains. */
    private static DomainResult expand(Domain domain, Model model, Solution solved, Map<String, CenterResult> centers) {
        DomainResult total = solved.domain(domain.name());
        var admissions = new LinkedHashMap<String, Admission>();
        for (CustomerClass owner : model.classes()) {
            if (domain.classes().contains(owner.name())) {
                Admission chain = Results.admission(total, owner.name());
                double elsewhere = Math.max(0, chain.mpl() - Results.guardedQueue(centers, domain, owner.name()));
                admissions.put(owner.name(), chain);
                double entering = owner.shares().entrySet().stream()
                        .filter(kind -> enters(kind.getKey(), domain, model))
                        .mapToDouble(Map.Entry::getValue)
                        .sum();
                owner.shares().forEach((kind, share) -> {
                    if (entering == 0) {
                        admissions.putIfAbsent(kind, Results.admission(total, kind));
                    } else {
                        double ratio = enters(kind, domain, model) ? 1 / entering : 0;
                        admissions.putIfAbsent(
                                kind,
                                new Admission(
                                        Results.guardedQueue(centers, domain, kind)
                                                + Results.times(share * ratio, elsewhere),
                                        Results.times(ratio, chain.admissionWait())));
                    }
                });
            }
        }
        return Results.withAdmissions(total, admissions);
    }

    private static void expand(
            CustomerClass owner, Center center, double chainDemand, CenterResult solved, Map<String, Share> shares) {
        Share chain = Results.share(solved, owner.name());
        shares.put(owner.name(), chain);
        owner.shares().forEach((kind, share) -> {
            double ratio = chainDemand == 0 ? 0 : center.demand(kind) / chainDemand;
            var part = new Share(
                    chain.utilization() * share * ratio,
                    Results.times(share * ratio, chain.queue()),
                    Results.times(ratio, chain.residence()));
            if (PooledVisits.waitAlike(center)) {
                double residence = PooledVisits.of(center, owner.shares()).residence(center, kind, chain.residence());
                part = new Share(
                        part.utilization(),
                        Double.isFinite(chain.residence()) && residence > 0
                                ? chain.queue() * share * residence / chain.residence()
                                : part.queue(),
                        residence);
            }
            shares.put(kind, share == 0 ? Results.share(solved, kind) : part);
        });
    }

    private static boolean enters(String kind, Domain domain, Model model) {
        return model.centers().stream().anyMatch(center -> domain.guards(center.name()) && center.demand(kind) > 0);
    }

    private static double waiting(String kind, Map<String, DomainResult> domains) {
        return domains.values().stream()
                .mapToDouble(domain -> Results.admission(domain, kind).admissionWait())
                .sum();
    }

    private static double response(String kind, Map<String, CenterResult> centers) {
        double response = 0;
        for (CenterResult center : centers.values()) {
            response += Results.share(center, kind).residence();
        }
        return response;
    }
}
