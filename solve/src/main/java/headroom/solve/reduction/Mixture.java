package headroom.solve.reduction;

import headroom.solve.Method;
import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.Solution.Admission;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.Confidence;
import headroom.solve.Solution.DomainResult;
import headroom.solve.Solution.Share;
import headroom.solve.Warning;
import headroom.solve.model.Domain;
import headroom.solve.saturation.SaturationReduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The average of one model's solutions at several populations, each weighted by the time spent there. */
public final class Mixture {
    private final List<Domain> limits;
    private final Map<String, FlowAverage> classes = new LinkedHashMap<>();
    private final Map<String, CenterSum> centers = new LinkedHashMap<>();
    private final Map<String, DomainSum> domains = new LinkedHashMap<>();

    /** Half-widths are averaged as their means are. The periods share a seed, so their errors may not cancel. */
    private final Map<String, FlowAverage> responseWidths = new LinkedHashMap<>();

    private final Map<String, Double> throughputWidths = new HashMap<>();
    private final Map<String, Warning> warningsByCode = new LinkedHashMap<>();
    private final Map<String, Method> methodsByName = new LinkedHashMap<>();
    private Optional<Saturation> tightest = Optional.empty();
    private double seconds;
    private double cost;
    private int count;

    public Mixture(List<Domain> limits) {
        this.limits = limits;
    }

    public void add(double weight, Solution solution) {
        seconds += weight;
        cost += solution.method().seconds();
        count++;
        solution.classes().forEach((name, result) -> {
            flow(classes, name).add(weight, result.throughput(), result.response());
            Confidence widths = solution.confidence().get(name);
            flow(responseWidths, name).add(weight, result.throughput(), widths == null ? 0 : widths.response());
            if (widths != null) {
                throughputWidths.merge(name, weight * widths.throughput(), Double::sum);
            }
        });
        solution.centers()
                .forEach((name, result) ->
                        centers.computeIfAbsent(name, unused -> new CenterSum()).add(weight, result, solution));
        limits.forEach(domain -> domains.computeIfAbsent(domain.name(), unused -> new DomainSum())
                .add(weight, domain, solution));
        solution.warnings().forEach(warning -> warningsByCode.putIfAbsent(warning.code(), warning));
        methodsByName.merge(
                Reduction.leading(solution.method()).name(),
                solution.method(),
                (first, later) -> first.exact() && !later.exact() ? later : first);
        if (solution.saturation().filter(this::isTighter).isPresent()) {
            tightest = solution.saturation();
            solution.warnings().stream()
                    .filter(warning -> warning.code().equals(SaturationReduction.CODE))
                    .findFirst()
                    .ifPresent(warning -> warningsByCode.put(warning.code(), warning));
        }
    }

    /** How much fits through a domain depends on the closed populations, so it can differ from period to period. */
    private boolean isTighter(Saturation saturation) {
        return tightest.isEmpty() || saturation.factor() < tightest.get().factor();
    }

    public Solution solution() {
        var confidence = new LinkedHashMap<String, Confidence>();
        responseWidths.forEach((name, response) -> {
            Double throughput = throughputWidths.get(name);
            if (throughput != null) {
                confidence.put(
                        name,
                        new Confidence(throughput / seconds, response.result().response()));
            }
        });
        var parts = new ArrayList<>(methodsByName.values());
        parts.sort(Comparator.comparing(Method::exact));
        return new Solution(
                Reduction.PERIODS.method(count + " sets of populations; one for each method is shown", cost, parts),
                averages(classes, FlowAverage::result),
                averages(centers, sum -> sum.average(seconds)),
                tightest,
                List.copyOf(warningsByCode.values()),
                averages(domains, sum -> sum.average(seconds)),
                confidence);
    }

    private static FlowAverage flow(Map<String, FlowAverage> flows, String name) {
        return flows.computeIfAbsent(name, unused -> new FlowAverage());
    }

    private static <S, R> Map<String, R> averages(Map<String, S> sums, Function<S, R> average) {
        var averages = new LinkedHashMap<String, R>();
        sums.forEach((name, sum) -> averages.put(name, average.apply(sum)));
        return averages;
    }

    /** Empty if any of its distributions is. */
    private static final class DistributionSum {
        private double[] sums = new double[0];
        private boolean complete = true;

        void add(double weight, List<Double> distribution) {
            complete &= !distribution.isEmpty();
            sums = Arrays.copyOf(sums, Math.max(sums.length, distribution.size()));
            for (int n = 0; n < distribution.size(); n++) {
                sums[n] += weight * distribution.get(n);
            }
        }

        List<Double> average(double seconds) {
            return complete ? Arrays.stream(sums).mapToObj(sum -> sum / seconds).toList() : List.of();
        }
    }

    private static final class CenterSum {
        private final Map<String, ShareSum> shares = new LinkedHashMap<>();
        private final DistributionSum distribution = new DistributionSum();
        private double utilization;
        private double queue;

        void add(double weight, CenterResult result, Solution solution) {
            utilization += weight * result.utilization();
            queue += weight * result.queue();
            distribution.add(weight, result.distribution());
            result.classes()
                    .forEach((name, share) -> shares.computeIfAbsent(name, unused -> new ShareSum())
                            .add(weight, share, solution.throughput(name)));
        }

        CenterResult average(double seconds) {
            return new CenterResult(
                    utilization / seconds,
                    queue / seconds,
                    averages(shares, sum -> sum.average(seconds)),
                    distribution.average(seconds));
        }
    }

    private static final class ShareSum {
        private final FlowAverage residence = new FlowAverage();
        private double utilization;
        private double queue;

        void add(double weight, Share share, double throughput) {
            utilization += weight * share.utilization();
            queue += weight * share.queue();
            residence.add(weight, throughput, share.residence());
        }

        Share average(double seconds) {
            return new Share(
                    utilization / seconds, queue / seconds, residence.result().response());
        }
    }

    private static final class DomainSum {
        private final Map<String, FlowAverage> waits = new LinkedHashMap<>();
        private final Map<String, Double> mpls = new HashMap<>();
        private final FlowAverage wait = new FlowAverage();
        private final DistributionSum distribution = new DistributionSum();
        private double mpl;
        private double queued;

        void add(double weight, Domain domain, Solution solution) {
            DomainResult result = solution.domain(domain.name());
            mpl += weight * result.mpl();
            queued += weight * result.queued();
            wait.add(
                    weight,
                    domain.classes().stream().mapToDouble(solution::throughput).sum(),
                    result.admissionWait());
            distribution.add(weight, result.distribution());
            result.classes().forEach((name, admission) -> {
                flow(waits, name).add(weight, solution.throughput(name), admission.admissionWait());
                mpls.merge(name, weight * admission.mpl(), Double::sum);
            });
        }

        DomainResult average(double seconds) {
            var admissions = new LinkedHashMap<String, Admission>();
            waits.forEach((name, own) -> admissions.put(
                    name,
                    new Admission(
                            mpls.getOrDefault(name, 0.0) / seconds, own.result().response())));
            return new DomainResult(
                    mpl / seconds,
                    queued / seconds,
                    wait.result().response(),
                    admissions,
                    distribution.average(seconds));
        }
    }
}
