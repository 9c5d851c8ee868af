package headroom.solve.reduction;

import headroom.solve.Solution;
import headroom.solve.Solution.Admission;
import headroom.solve.Solution.DomainResult;
import headroom.solve.Solver;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A limit that nobody waits for changes nothing, so the model is solved without it. The domain's mean MPL follows from the
 * queues that it guards. Its distribution is an estimate, tilted to have that mean.
 */
public final class UnreachedLimits {
    private final Model model;
    private final Reduction reduction;

    /** The domains to leave out, each with its estimated distribution. */
    private final Map<Domain, List<Double>> unreached = new LinkedHashMap<>();

    private UnreachedLimits(Model model, Reduction reduction) {
        this.model = model;
        this.reduction = reduction;
    }

    /** The domains that have a place for every customer. */
    public static UnreachedLimits never(Model model, BiFunction<Model, Domain, List<Double>> estimator) {
        var limits = new UnreachedLimits(model, Reduction.UNREACHED_LIMITS);
        for (Domain domain : model.domains()) {
            double customers = 0;
            for (CustomerClass member : model.classes()) {
                customers += domain.demand(member.name(), model.centers()) > 0 ? Results.mostCustomers(member) : 0;
            }
            if (customers <= domain.limit()) {
                limits.unreached.put(domain, estimator.apply(model, domain));
            }
        }
        return limits;
    }

    /** The domains, if there are any, at which an estimate finds no class waiting for more than this share of its response time. */
    public static Optional<UnreachedLimits> rarely(Model model, Solution estimate, double waiting) {
        var limits = new UnreachedLimits(model, Reduction.RARELY_REACHED_LIMITS);
        for (Domain domain : model.domains()) {
            DomainResult rough = estimate.domain(domain.name());
            if (rough.classes().entrySet().stream()
                    .allMatch(one -> one.getValue().admissionWait() <= waiting * estimate.responseTime(one.getKey()))) {
                limits.unreached.put(domain, rough.distribution());
            }
        }
        return limits.unreached.isEmpty() ? Optional.empty() : Optional.of(limits);
    }

    public Solution solve(Solver inner) {
        if (unreached.isEmpty()) {
            return inner.solve(model);
        }
        var kept = new ArrayList<>(model.domains());
        kept.removeAll(unreached.keySet());
        Solution solved = inner.solve(model.withDomains(kept));
        var domains = new LinkedHashMap<String, DomainResult>();
        for (Domain domain : model.domains()) {
            List<Double> estimate = unreached.get(domain);
            domains.put(
                    domain.name(),
                    estimate == null ? solved.domain(domain.name()) : result(domain, estimate, kept, solved));
        }
        String names = unreached.keySet().stream()
                .map(domain -> Names.quoted(domain.name()))
                .collect(Collectors.joining(", "));
        return reduction.around(
                Results.replaced(solved, solved.classes(), solved.centers(), domains),
                "without " + names + "; the distribution of the MPL is an estimate");
    }

    private static DomainResult result(Domain domain, List<Double> estimate, List<Domain> kept, Solution solved) {
        var admissions = new LinkedHashMap<String, Admission>();
        double mpl = 0;
        for (String name : domain.classes()) {
            double admitted = Results.guardedQueue(solved.centers(), domain, name);
            for (Domain inner : kept) {
                if (domain.encloses(inner) && inner.classes().contains(name)) {
                    double wait =
                            Results.admission(solved.domain(inner.name()), name).admissionWait();
                    admitted += Results.times(solved.throughput(name), wait);
                }
            }
            admissions.put(name, new Admission(admitted, 0));
            mpl += admitted;
        }
        return new DomainResult(mpl, 0, 0, admissions, tilted(estimate, mpl));
    }

    /** Multiplies the chance of n by the n-th power of one factor: the least change of shape that moves the mean. */
    private static List<Double> tilted(List<Double> estimate, double mean) {
        int[] support = IntStream.range(0, estimate.size())
                .filter(n -> estimate.get(n) > 0)
                .toArray();
        double[] chances = new double[estimate.size()];
        double low = -40;
        double high = 40;
        while (high - low > 1e-13) {
            double logFactor = (low + high) / 2;
            double peak = Double.NEGATIVE_INFINITY;
            for (int n : support) {
                chances[n] = Math.log(estimate.get(n)) + n * logFactor;
                peak = Math.max(peak, chances[n]);
            }
            double sum = 0;
            for (int n : support) {
                chances[n] = Math.exp(chances[n] - peak);
                sum += chances[n];
            }
            double tiltedMean = 0;
            for (int n : support) {
                chances[n] /= sum;
                tiltedMean += n * chances[n];
            }
            low = tiltedMean < mean ? logFactor : low;
            high = tiltedMean < mean ? high : logFactor;
        }
        return Arrays.stream(chances).boxed().toList();
    }
}
