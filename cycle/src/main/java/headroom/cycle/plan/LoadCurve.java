package headroom.cycle.plan;

import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Drifting;
import headroom.parameterize.change.workload.LoadChange;
import headroom.parameterize.setup.Mention;
import headroom.report.compare.Capacity;
import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.contention.WindowReduction;
import headroom.solve.disk.PathLoads;
import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.model.ResourceManager;
import headroom.solve.mva.Speeds;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/** A model at any multiple of its load, with demands that drift brought along. */
record LoadCurve(Draft today, Solver solver) {
    /** Light enough for no queueing, and heavy enough to fill anything that can fill. */
    static final double LIGHTEST = 1e-6;

    static final double HEAVIEST = 1e6;

    private static final double PRECISION = 1e-6;
    private static final double HARDLY_ANY_ROOM = 1.05;

    static Change change(double load) {
        return new LoadChange(new Mention("all", "capacity"), LoadChange.Aspect.LOAD, load);
    }

    Model model(double load) {
        return Drifting.settled(today.after(List.of(change(load))));
    }

    Solution at(double load) {
        return solver.solve(model(load));
    }

    /** The centers and domains that are in use, in the order in which they would give out. */
    List<Capacity.Fill> fullest(Solution solution) {
        Model model = today.model();
        Map<String, Capacity.Fill> centers = new LinkedHashMap<>();
        model.centers().stream()
                .filter(center -> solution.centers().containsKey(center.name()))
                .forEach(center -> centers.put(center.name(), fill(center, solution)));
        // A path element gives out just before the first disk that contention for it fills.
        PathLoads.hindrances(model, solution).forEach((disk, element) -> {
            double room =
                    Math.nextDown(Objects.requireNonNull(centers.get(disk)).room());
            centers.computeIfPresent(
                    element, (name, own) -> new Capacity.Fill(name, own.share(), Math.min(own.room(), room)));
        });
        Stream<Capacity.Fill> domains = model.domains().stream()
                .filter(domain -> solution.domains().containsKey(domain.name()))
                .flatMap(domain -> fill(domain, solution.domain(domain.name()), centers.values()).stream());
        Stream<Capacity.Fill> locks = model.span(Contention.class).stream()
                .flatMap(contention -> contention.locks().stream())
                .filter(lock -> solution.domains().containsKey(lock.name()))
                .map(lock -> {
                    double held = solution.domain(lock.name()).mpl() / lock.holders();
                    return new Capacity.Fill(lock.name(), held, 1 / held);
                });
        return Stream.of(centers.values().stream(), domains, locks)
                .flatMap(fills -> fills)
                .filter(fill -> fill.share() > 0 && fill.room() < HEAVIEST / LIGHTEST)
                .sorted(Comparator.comparingDouble(Capacity.Fill::room))
                .toList();
    }

    /** Background work does not grow with the load, so a center that is fuller may yet last longer. */
    private static Capacity.Fill fill(Center center, Solution solution) {
        double utilization = solution.utilization(center.name());
        double reachable = new Speeds(center.service()).reachable(solution.queue(center.name()));
        double usable = Math.max(Math.min(utilization, 1 - center.steal()), (1 - center.steal()) * reachable);
        return new Capacity.Fill(
                center.name(),
                utilization / usable,
                (usable - center.background()) / Math.max(0, utilization - center.background()));
    }

    /**
     * A domain counts once requests wait for it. Any limit fills up in front of a full center, and raising it then gains
     * nothing, so it comes after such a center.
     */
    private Optional<Capacity.Fill> fill(
            Domain domain, Solution.DomainResult result, Collection<Capacity.Fill> centers) {
        if (domain.pacing()) {
            // To halt its source a window needs W en route, whose chance goes as the load to the power W.
            double crowded = result.distribution().stream()
                    .skip(domain.limit())
                    .mapToDouble(chance -> chance)
                    .sum();
            double room = Math.max(1, Math.pow(WindowReduction.NOTICEABLE / crowded, 1.0 / domain.limit()));
            return Optional.of(new Capacity.Fill(domain.name(), result.mpl() / domain.places(), room));
        }
        double cause = centers.stream()
                .filter(center -> domain.guards(center.name()) && center.room() < HARDLY_ANY_ROOM)
                .mapToDouble(Capacity.Fill::room)
                .max()
                .orElse(0);
        // A manager may never use the places that it has, and is full once as many wait as run.
        double held =
                today.model().span(ResourceManager.class).isPresent() ? Math.min(1, result.queued() / result.mpl()) : 0;
        double share = Math.max(held, result.mpl() / domain.limit());
        return Optional.of(new Capacity.Fill(domain.name(), share, Math.max(cause, 1 / share)))
                .filter(any -> result.queued() > 0.01 * result.mpl());
    }

    /**
     * The largest load up to {@code most} that passes a test which light loads pass and heavy ones fail. It doubles from
     * today's load and then bisects, so that it never solves a model much larger than the answer's.
     */
    static double largest(DoublePredicate passes, double most) {
        double low = LIGHTEST;
        double high = Math.min(1, most);
        while (passes.test(high)) {
            if (high >= most) {
                return most;
            }
            low = high;
            high = Math.min(most, 2 * high);
        }
        return bisect(passes, low, high);
    }

    /** The largest load that passes, between one that does and a heavier one that does not. */
    static double bisect(DoublePredicate passes, double passing, double failing) {
        double low = passing;
        double high = failing;
        while (high > low * (1 + PRECISION)) {
            double middle = Math.sqrt(low * high);
            if (passes.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
