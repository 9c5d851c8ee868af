package headroom.parameterize.estimate;

import headroom.parameterize.Intensities;
import headroom.parameterize.QuickSolver;
import headroom.parameterize.system.MeasuredClass;
import headroom.solve.Solution;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The load of one sample, to which any centers can be put, so that a model's response times stand beside measured ones. */
final class Replay {
    /** Makes each demand count in the results, so that the model tells how it would be stretched. */
    private static final double TRACE = 1e-9;

    final Sample sample;
    private final Evidence evidence;
    private final List<CustomerClass> classes = new ArrayList<>();
    private final Set<String> comparable = new HashSet<>();
    private final List<Domain> domains;

    Replay(Network network, Sample sample) {
        this.evidence = network.evidence;
        this.sample = sample;
        for (MeasuredClass measured : evidence.system.classes()) {
            CustomerClass one = Intensities.offered(measured, sample.window);
            classes.add(one);
            // No model can match a class that breaks Little's law, and trying to would bend the others' demands.
            if (Intensities.impliedPopulation(one, measured.whole(), sample.window)
                    .isEmpty()) {
                comparable.addAll(one.kinds());
            }
        }
        domains = network.domains.stream()
                .filter(domain -> mayReach(sample, domain))
                .toList();
    }

    /** A limit far above the requests in progress changes nothing, and is slow to solve. */
    static boolean mayReach(Sample sample, Domain domain) {
        return domain.limit() < 4 * sample.throughput() * sample.meanResponse() + 4;
    }

    boolean compares(int kind) {
        return sample.timed(kind)
                && comparable.contains(evidence.kinds.get(kind).name());
    }

    Solution solve(List<Center> centers) {
        return solve(centers, List.of());
    }

    Solution solve(List<Center> centers, List<Domain> more) {
        List<Center> traced =
                centers.stream().map(center -> added(center, TRACE)).toList();
        List<Domain> all = Stream.concat(domains.stream(), more.stream()).toList();
        return QuickSolver.solve(new Model(classes, traced, List.of(), all, List.of()));
    }

    double response(Solution solution, int kind) {
        return solution.responseTime(evidence.kinds.get(kind).name());
    }

    double meanResponse(Solution solution) {
        return sample.overTimed(kind -> response(solution, kind));
    }

    /** A kind's residence time at a center over its demand there. */
    double stretch(Solution solution, Center center, int kind) {
        String name = evidence.kinds.get(kind).name();
        Solution.Share share = Objects.requireNonNull(solution.centers().get(center.name()))
                .classes()
                .get(name);
        return share == null ? 0 : share.residence() / (center.demand(name) + TRACE);
    }

    /** The center with each of its demands longer by so many seconds. */
    static Center added(Center center, double seconds) {
        Map<String, Double> demands = new LinkedHashMap<>(center.demands());
        demands.replaceAll((kind, demand) -> demand + seconds);
        return center.withDemands(demands);
    }
}
