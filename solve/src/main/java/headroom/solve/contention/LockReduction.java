package headroom.solve.contention;

import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.Share;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.Contention.Lock;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import headroom.solve.model.Service;
import headroom.solve.model.SharedHardware;
import headroom.solve.mva.Speeds;
import headroom.solve.reduction.Iteration;
import headroom.solve.reduction.Iteration.Round;
import headroom.solve.reduction.Reduction;
import headroom.solve.reduction.Results;
import headroom.solve.saturation.OpenLoad;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Software resources, after Lazowska et al. (1984), section 15.4. In the software model a lock is a domain around its
 * own copies of the centers that it uses. The hardware couples the copies: each has the others' work as background load.
 */
public record LockReduction(Contention contention, Solver inner) implements Solver {
    private static final double FULLEST = 0.9999;
    private static final int HALVINGS = 40;

    /** The work at a center under one lock or, if that has no name, under none. */
    private record Part(Center whole, String lock, Center copy) {}

    @Override
    public Solution solve(Model model) {
        List<Part> parts = parts(contention, model);
        return new Iteration(Reduction.LOCKS, 0, FULLEST)
                .settle("as domains on shared hardware", new double[parts.size()], others -> {
                    Solution solved = inner.solve(software(contention, model, parts, others));
                    double[] revised = parts.stream()
                            .mapToDouble(part -> seenBy(part, parts, model, solved))
                            .toArray();
                    return new Round(hardware(model, parts, solved), revised);
                });
    }

    /** The model for a simulator: its locks are domains, whose copies of a center share one device. */
    public static Model laidOut(Model model) {
        Contention contention = model.span(Contention.class).orElse(null);
        if (contention == null || contention.locks().isEmpty()) {
            return model;
        }
        return laidOut(contention, model.withoutSpan(Contention.class))
                .withSpan(new Contention(List.of(), contention.transactions(), contention.items()));
    }

    /** Nobody is slowed at a delay center, so its copies share nothing. */
    private static Model laidOut(Contention contention, Model plain) {
        List<Part> parts = parts(contention, plain);
        Model software = software(contention, plain, parts, new double[parts.size()]);
        var devices = new LinkedHashMap<String, String>();
        parts.stream()
                .filter(part -> !part.lock().isEmpty() && !(part.whole().service() instanceof Service.Delay))
                .forEach(part -> devices.put(part.copy().name(), part.whole().name()));
        return software.withCenters(software.centers().stream()
                        .map(center -> devices.containsKey(center.name()) ? center.withBackground(0) : center)
                        .toList())
                .withSpan(new SharedHardware(devices));
    }

    /** With no iteration, for an inner solver that simulates. */
    public Solution simulate(Model model) {
        Solution solved = inner.solve(laidOut(model));
        return contention.locks().isEmpty()
                ? solved
                : hardware(model, parts(contention, model.withoutSpan(Contention.class)), solved);
    }

    /** With no iteration, for an inner solver that knows of shared hardware. The model has no aborts left. */
    public Solution jointly(Model model) {
        return Reduction.LOCKS.around(
                hardware(model, parts(contention, model), inner.solve(laidOut(contention, model))),
                "as domains, in one chain with the hardware");
    }

    private static List<Part> parts(Contention contention, Model model) {
        if (!model.submodels().isEmpty()
                || !model.spans().isEmpty()
                || model.domains().stream().anyMatch(domain -> domain.memory().hasOverhead())) {
            throw new ModelException("locks cannot be solved together with submodels, I/O paths, swapping or paging."
                    + " State those as plain demands.");
        }
        var parts = new ArrayList<Part>();
        for (Center center : model.centers()) {
            parts.add(part(center, "", name -> Math.max(0, 1 - contention.locked(name, center.name()))));
            for (Lock lock : contention.locks()) {
                if (lock.work().containsKey(center.name())) {
                    parts.add(part(center, lock.name(), name -> lock.share(name, center.name())));
                }
            }
        }
        return parts;
    }

    private static Part part(Center center, String lock, ToDoubleFunction<String> share) {
        var demands = new LinkedHashMap<>(center.demands());
        demands.replaceAll((name, demand) -> demand * share.applyAsDouble(name));
        String name = lock.isEmpty() ? center.name() : center.name() + " under " + lock;
        return new Part(center, lock, center.withName(name).withDemands(demands));
    }

    private static Model software(Contention contention, Model model, List<Part> parts, double[] others) {
        var centers = new ArrayList<Center>();
        for (int p = 0; p < parts.size(); p++) {
            Center copy = parts.get(p).copy();
            double room = Math.max(0, FULLEST - copy.steal() - copy.background());
            centers.add(copy.withBackground(copy.background() + Math.min(others[p], room)));
        }
        var domains = new ArrayList<Domain>();
        for (Domain domain : model.domains()) {
            domains.add(domain.withCenters(names(parts.stream()
                    .filter(part -> domain.centers().contains(part.whole().name()))
                    .toList())));
        }
        for (Lock lock : contention.locks()) {
            List<String> held = names(parts.stream()
                    .filter(part -> part.lock().equals(lock.name()))
                    .toList());
            domains.add(new Domain(lock.name(), lock.classes(), lock.holders(), List.of(), held));
        }
        return new Model(model.classes(), centers, model.periods(), domains, List.of());
    }

    private static List<String> names(List<Part> parts) {
        return parts.stream().map(part -> part.copy().name()).toList();
    }

    /**
     * The other parts' utilization, less that of the customer who looks: it cannot be in two places. Closed classes that
     * fill a center would so leave it nothing, though they are few, and count at most as open work with as long a queue.
     */
    private static double seenBy(Part part, List<Part> parts, Model model, Solution solved) {
        double own = busy(part, solved, model);
        if (own == 0 || part.whole().service() instanceof Service.Delay) {
            return 0;
        }
        double open = 0;
        double closed = 0;
        double closedQueue = 0;
        for (Part other : parts) {
            if (other.whole().equals(part.whole()) && !other.equals(part)) {
                for (var customers : model.classes()) {
                    Share theirs = share(other, solved, customers.name());
                    if (customers.intensity() instanceof Intensity.Closed users) {
                        double self = share(part, solved, customers.name()).utilization()
                                / own
                                / Math.max(1, users.population());
                        closed += theirs.utilization() * (1 - self);
                        closedQueue += theirs.queue() * (1 - self);
                    } else {
                        open += theirs.utilization();
                    }
                }
            }
        }
        double servers = new Speeds(part.whole().service()).highest();
        return open + Math.min(closed, (1 - open) * utilizationFor(closedQueue, servers));
    }

    /** Inverts Q = m U / (1 - U^m), which is exact for one server and for two. */
    private static double utilizationFor(double queue, double servers) {
        double m = Math.max(1, servers);
        return OpenLoad.largest(busy -> m * busy <= queue * (1 - Math.pow(busy, m)), HALVINGS);
    }

    private static double busy(Part part, Solution solved, Model model) {
        return model.classes().stream()
                .mapToDouble(one -> share(part, solved, one.name()).utilization())
                .sum();
    }

    private static Share share(Part part, Solution solved, String className) {
        return Results.share(Results.center(solved, part.copy().name()), className);
    }

    /** The solution with each center's copies put together again. */
    private static Solution hardware(Model model, List<Part> parts, Solution solved) {
        var centers = new LinkedHashMap<String, CenterResult>();
        var saturation = solved.saturation();
        for (Center center : model.centers()) {
            List<Part> own =
                    parts.stream().filter(part -> part.whole().equals(center)).toList();
            if (own.size() == 1) {
                centers.put(center.name(), Results.center(solved, center.name()));
                continue;
            }
            var shares = new LinkedHashMap<String, Share>();
            for (Part part : own) {
                Results.center(solved, part.copy().name())
                        .classes()
                        .forEach((name, share) -> shares.merge(name, share, LockReduction::sum));
                saturation =
                        saturation.map(full -> full.center().equals(part.copy().name())
                                ? new Saturation(center.name(), full.factor(), full.rates())
                                : full);
            }
            double busy =
                    own.stream().mapToDouble(part -> busy(part, solved, model)).sum();
            double queue = model.classes().stream()
                    .mapToDouble(one ->
                            shares.getOrDefault(one.name(), new Share(0, 0, 0)).queue())
                    .sum();
            // Background work is taken to stay as long, for its demand, as the classes' work.
            double total = busy + center.background();
            centers.put(
                    center.name(),
                    new CenterResult(Math.min(1, total), busy > 0 ? queue * total / busy : queue, shares));
        }
        var warnings = new ArrayList<>(solved.warnings());
        for (Part part : parts) {
            String copy = Names.quoted(part.copy().name());
            warnings.replaceAll(one -> new Warning(
                    one.code(),
                    one.message().replace(copy, Names.quoted(part.whole().name()))));
        }
        return new Solution(
                solved.method(),
                solved.classes(),
                centers,
                saturation,
                warnings,
                solved.domains(),
                solved.confidence());
    }

    private static Share sum(Share one, Share other) {
        return new Share(
                one.utilization() + other.utilization(),
                one.queue() + other.queue(),
                one.residence() + other.residence());
    }
}
