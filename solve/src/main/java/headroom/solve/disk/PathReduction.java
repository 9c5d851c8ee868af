package headroom.solve.disk;

import static headroom.solve.model.Names.quoted;

import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.Share;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.Disk;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Model;
import headroom.solve.reduction.Iteration;
import headroom.solve.reduction.Reduction;
import headroom.solve.reduction.Results;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * Contention for I/O paths is more demand at the disks. It depends on the throughputs, and they on it, so the two are
 * iterated (Algorithms 10.1 to 10.3). The estimates are the shares of the disks' busy times that contention takes: unlike
 * the demands, these have no pole where a channel is full.
 */
public record PathReduction(Solver inner) implements Solver {
    private static final double MOST_CONTENTION = 1 - 1e-6;

    /** Beyond this utilization of a path element, the estimates drift from the simulator (docs/disks.md). */
    private static final double BUSY = 0.6;

    /** Whether the model has I/O paths. */
    public static boolean applies(Model model) {
        return model.span(IoPaths.class).isPresent();
    }

    @Override
    public Solution solve(Model model) {
        Optional<IoPaths> found = model.span(IoPaths.class);
        if (found.isEmpty()) {
            return inner.solve(model);
        }
        IoPaths paths = found.get();
        List<Disk> disks = paths.disks();
        Function<String, Center> centers = PathLoads.centers(model);
        var positions = new HashMap<String, Integer>();
        disks.forEach(disk -> positions.put(disk.center(), positions.size()));
        Function<String, Integer> position = name -> Objects.requireNonNull(positions.get(name));
        Function<Solution, Contention> contention = solution -> new Contention(
                paths,
                disk -> PathLoads.intrinsic(centers.apply(disk), solution)
                        / disks.get(position.apply(disk)).service(),
                element -> centers.apply(element).background());
        Solution solved = new Iteration(Reduction.IO_PATHS, 0, MOST_CONTENTION)
                .settle("as contention in the disks' demands", new double[disks.size()], shares -> {
                    Solution solution = inner.solve(
                            PathLoads.stretched(model, paths, disk -> 1 / (1 - shares[position.apply(disk)])));
                    Contention met = contention.apply(solution);
                    return new Iteration.Round(
                            solution,
                            disks.stream()
                                    .mapToDouble(
                                            disk -> 1 - disk.service() / (disk.service() + met.seconds(disk.center())))
                                    .toArray());
                });
        Solution whole = withElements(solved, model, paths, contention.apply(solved));
        return warnedOfBusy(
                whole.saturation().map(full -> blamed(whole, full, model)).orElse(whole), paths);
    }

    /** Nobody is at a path element: those who hold it or wait for it are at their disks. */
    private static Solution withElements(Solution solved, Model model, IoPaths paths, Contention contention) {
        Function<String, Center> held =
                PathLoads.centers(PathLoads.asDemands(model, disk -> contention.shares(disk.center())));
        var centers = new LinkedHashMap<>(solved.centers());
        for (String element : paths.elements().keySet()) {
            Center center = held.apply(element);
            CenterResult idle = Results.center(solved, element);
            Map<String, Share> shares = new LinkedHashMap<>(idle.classes());
            shares.replaceAll((name, none) -> new Share(solved.throughput(name) * center.demand(name), 0, 0));
            centers.put(
                    element,
                    new CenterResult(
                            Math.min(1, contention.utilization(element)), idle.queue(), shares, idle.distribution()));
        }
        return Results.replaced(solved, solved.classes(), centers, solved.domains());
    }

    /** An overloaded channel shows as disks that are full of contention. */
    private static Solution blamed(Solution solved, Saturation full, Model model) {
        String cause = PathLoads.hindrances(model, solved).getOrDefault(full.center(), full.center());
        if (cause.equals(full.center())) {
            return solved;
        }
        String said = quoted(full.center()) + " is saturated, so its queue grows";
        String meant = quoted(cause) + " is saturated: contention for it fills " + quoted(full.center())
                + ", whose queue grows";
        return new Solution(
                solved.method(),
                solved.classes(),
                solved.centers(),
                Optional.of(new Saturation(cause, full.factor(), full.rates())),
                solved.warnings().stream()
                        .map(warning ->
                                new Warning(warning.code(), warning.message().replace(said, meant)))
                        .toList(),
                solved.domains(),
                solved.confidence());
    }

    private static Solution warnedOfBusy(Solution solved, IoPaths paths) {
        List<String> busy = paths.elements().keySet().stream()
                .filter(element -> solved.utilization(element) > BUSY)
                .toList();
        if (busy.isEmpty()) {
            return solved;
        }
        String who = quoted(busy.get(0))
                + (busy.size() == 1 ? " is" : " and " + (busy.size() - 1) + " more path elements are");
        return Iteration.warned(
                solved,
                new Warning(
                        "busy-path",
                        who + " over 60% busy, where the estimate of contention is rough. Check the results with the"
                                + " method simulation."));
    }
}
