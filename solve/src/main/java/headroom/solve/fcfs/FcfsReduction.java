package headroom.solve.fcfs;

import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.Share;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.model.Preference;
import headroom.solve.model.Service;
import headroom.solve.model.Serving;
import headroom.solve.reduction.Iteration;
import headroom.solve.reduction.Reduction;
import headroom.solve.reduction.Results;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A center where classes have their own service times, or where paced arrivals come, becomes a processor-sharing center
 * whose demands give each class the same residence time. Each {@link Line} finds those demands from the latest solution.
 */
public record FcfsReduction(Solver inner) implements Solver {
    /** Of the logarithm of a factor on a demand. */
    private static final double LARGEST_ESTIMATE = 30;

    /** The share of a response time. */
    private static final double NOTABLE_WAIT = 0.05;

    @Override
    public Solution solve(Model model) {
        List<Center> lines = lines(model);
        if (lines.isEmpty()) {
            return inner.solve(model);
        }
        int count = lines.stream()
                .mapToInt(center -> Sources.visitors(model, center).size() + 2)
                .sum();
        boolean inTurn = lines.stream().anyMatch(center -> center.serving().ownTimes());
        String names = lines.stream()
                .limit(3)
                .map(center -> Names.quoted(center.name()))
                .collect(Collectors.joining(", "));
        Solution solved = new Iteration(inTurn ? Reduction.FCFS : Reduction.PACING, -LARGEST_ESTIMATE, LARGEST_ESTIMATE)
                .settle(
                        names + (lines.size() > 3 ? " and others" : "") + " as shared centers with the same waits",
                        new double[count],
                        estimates -> round(model, lines, estimates));
        for (Domain domain : model.domains()) {
            if (holdsBack(domain, lines, solved)) {
                solved = Iteration.warned(
                        solved,
                        new Warning(
                                "rough-waits",
                                "The wait for " + Names.quoted(domain.name())
                                        + " takes no account of how regular service and arrivals are, so response times are rough."
                                        + " The method simulation does."));
            }
        }
        return solved;
    }

    private static boolean holdsBack(Domain domain, List<Center> lines, Solution solved) {
        return domain.classes().stream()
                .filter(name ->
                        lines.stream().anyMatch(center -> domain.guards(center.name()) && center.demand(name) > 0))
                .anyMatch(name ->
                        Results.admission(solved.domain(domain.name()), name).admissionWait()
                                > NOTABLE_WAIT * solved.responseTime(name));
    }

    /** The centers whose means are not those of processor sharing with random arrivals. */
    public static List<Center> lines(Model model) {
        List<CustomerClass> paced =
                model.classes().stream().filter(Pacing::isPacedOpen).toList();
        return model.centers().stream()
                .filter(center -> center.preference() instanceof Preference.None)
                .filter(center -> !(center.service() instanceof Service.Delay) && center.background() < 1)
                .filter(center -> center.serving().ownTimes()
                        || paced.stream()
                                .flatMap(one -> one.kinds().stream())
                                .anyMatch(kind -> center.demand(kind) > 0))
                .toList();
    }

    /**
     * For each line, the estimates are the logarithms of the factors for its visitors and its background load, and then
     * of one on all of them, which rises from one only as far as it must to keep the real work within the capacity.
     */
    private Iteration.Round round(Model model, List<Center> lines, double[] estimates) {
        var shared = new LinkedHashMap<String, Center>();
        model.centers().forEach(center -> shared.put(center.name(), center));
        int next = 0;
        for (Center center : lines) {
            List<CustomerClass> visitors = Sources.visitors(model, center);
            double lift = Math.max(0, estimates[next + visitors.size() + 1]);
            var demands = new LinkedHashMap<>(center.demands());
            for (CustomerClass one : visitors) {
                demands.put(
                        one.name(),
                        center.demand(one.name()) / Sources.left(center) * Math.exp(estimates[next++] + lift));
            }
            double background =
                    center.serving().ownTimes() ? 0 : center.background() * Math.exp(estimates[next] + lift);
            next += 2;
            shared.put(
                    center.name(),
                    center.withServing(Serving.USUAL).withDemands(demands).withBackground(background));
        }
        Solution solved = inner.solve(model.withCenters(new ArrayList<>(shared.values())));

        var centers = new LinkedHashMap<>(solved.centers());
        double[] utilizations = new double[lines.size()];
        for (int k = 0; k < lines.size(); k++) {
            Center center = lines.get(k);
            CenterResult real = real(center, shared.getOrDefault(center.name(), center), solved);
            utilizations[k] = real.utilization();
            centers.put(center.name(), new CenterResult(Math.min(1, real.utilization()), real.queue(), real.classes()));
        }
        Solution restored = Results.replaced(solved, solved.classes(), centers, solved.domains());

        double[] revised = new double[estimates.length];
        next = 0;
        for (int k = 0; k < lines.size(); k++) {
            Center center = lines.get(k);
            for (double factor : new Sources(model, center, restored).line().factors()) {
                revised[next++] = Math.log(factor);
            }
            revised[next] = Math.max(0, estimates[next] + Math.log(utilizations[k]));
            next++;
        }
        return new Iteration.Round(restored, revised);
    }

    /** With the utilizations of the real demands. */
    private static CenterResult real(Center center, Center shared, Solution solved) {
        CenterResult result = Results.center(solved, center.name());
        var shares = new LinkedHashMap<>(result.classes());
        shares.replaceAll((name, share) -> center.demand(name) == 0
                ? share
                : new Share(
                        share.utilization() * center.demand(name) / shared.demand(name),
                        share.queue(),
                        share.residence()));
        double classes =
                shares.values().stream().mapToDouble(Share::utilization).sum();
        return new CenterResult(classes + center.background(), result.queue(), shares);
    }
}
