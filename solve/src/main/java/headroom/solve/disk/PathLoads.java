package headroom.solve.disk;

import headroom.solve.Solution;
import headroom.solve.model.Center;
import headroom.solve.model.Disk;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Model;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** What a model's classes ask of its disks and path elements, for those who read a model with I/O paths as plain centers. */
public final class PathLoads {
    private PathLoads() {}

    /** Without paths, and with each element's work as its demands, if disks take all their paths equally. */
    public static Model even(Model model) {
        return asDemands(model, disk -> shares(disk, false));
    }

    /** As {@link #even}, with only the work that has no way around an element. */
    public static Model unavoidable(Model model) {
        return asDemands(model, disk -> shares(disk, true));
    }

    /** Without paths, and with the contention that its solution shows in the disks' demands. */
    public static Model effective(Model model, Solution solution) {
        return model.span(IoPaths.class)
                .map(paths -> stretched(model, paths, stretches(model, solution)))
                .orElse(model);
    }

    /**
     * By disk, the path element that holds it back, if one does: the busiest on its paths, once the disk loses a greater
     * share of its busy time to contention than that element has idle. Such a disk fills before the element can.
     */
    public static Map<String, String> hindrances(Model model, Solution solution) {
        var found = new LinkedHashMap<String, String>();
        model.span(IoPaths.class).ifPresent(paths -> {
            ToDoubleFunction<String> stretch = stretches(model, solution);
            paths.disks()
                    .forEach(disk -> disk.paths().stream()
                            .flatMap(List::stream)
                            .max(Comparator.comparingDouble(solution::utilization))
                            .filter(element -> solution.utilization(element) > 1 / stretch.applyAsDouble(disk.center()))
                            .ifPresent(element -> found.put(disk.center(), element)));
        });
        return found;
    }

    static Model stretched(Model model, IoPaths paths, ToDoubleFunction<String> stretch) {
        Map<String, Disk> disks = new HashMap<>();
        paths.disks().forEach(disk -> disks.put(disk.center(), disk));
        List<Center> centers = model.centers().stream()
                .map(center -> {
                    if (!disks.containsKey(center.name())) {
                        return center;
                    }
                    double factor = stretch.applyAsDouble(center.name());
                    var demands = new LinkedHashMap<>(center.demands());
                    demands.replaceAll((kind, demand) -> demand * factor);
                    return center.withDemands(demands);
                })
                .toList();
        return model.withoutSpan(IoPaths.class).withCenters(centers);
    }

    static Model asDemands(Model model, Function<Disk, Map<String, Double>> shares) {
        Optional<IoPaths> paths = model.span(IoPaths.class);
        if (paths.isEmpty()) {
            return model;
        }
        Function<String, Center> centers = centers(model);
        var held = new HashMap<String, Map<String, Double>>();
        for (Disk disk : paths.get().disks()) {
            double part = disk.holding() / disk.service();
            shares.apply(disk).forEach((element, share) -> {
                Map<String, Double> demands = held.computeIfAbsent(element, unused -> new LinkedHashMap<>());
                centers.apply(disk.center())
                        .demands()
                        .forEach((kind, demand) -> demands.merge(kind, demand * part * share, Double::sum));
            });
        }
        return model.withoutSpan(IoPaths.class)
                .withCenters(model.centers().stream()
                        .map(center -> center.withDemands(held.getOrDefault(center.name(), center.demands())))
                        .toList());
    }

    static Function<String, Center> centers(Model model) {
        var byName = new HashMap<String, Center>();
        model.centers().forEach(center -> byName.put(center.name(), center));
        return name -> Objects.requireNonNull(byName.get(name), name);
    }

    /** The utilization that a center's demands make at the solution's throughputs. */
    static double intrinsic(Center center, Solution solution) {
        double busy = 0;
        for (var demand : center.demands().entrySet()) {
            busy += solution.throughput(demand.getKey()) * demand.getValue();
        }
        return busy;
    }

    private static ToDoubleFunction<String> stretches(Model model, Solution solution) {
        Function<String, Center> centers = centers(model);
        return name -> {
            Center center = centers.apply(name);
            double intrinsic = intrinsic(center, solution);
            return intrinsic > 0 ? Math.max(1, (solution.utilization(name) - center.background()) / intrinsic) : 1;
        };
    }

    private static Map<String, Double> shares(Disk disk, boolean onlyWhole) {
        int paths = disk.paths().size();
        var shares = new LinkedHashMap<String, Double>();
        disk.paths().forEach(path -> path.forEach(element -> shares.merge(element, 1.0, Double::sum)));
        shares.values().removeIf(count -> onlyWhole && count < paths);
        shares.replaceAll((element, count) -> count / paths);
        return shares;
    }
}
