package headroom.solve.simulation;

import headroom.solve.model.Center;
import headroom.solve.model.Disk;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import headroom.solve.model.Preference;
import headroom.solve.model.Scheduling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The path elements at work: which are held, and who waits for them. A path is an array of its elements' centers. */
final class Fabric {
    private final Clock clock;
    private final List<String> names;
    private final Optional<IoPaths> paths;
    private final boolean[] held;
    private final List<Claim> waiting = new ArrayList<>();

    /** By kind and center, the busy time that its stops know nothing of. */
    private final double[][] busy;

    /** Any one of the paths will do. */
    @SuppressWarnings("ArrayRecordComponent") // Claims are never compared, and are made for every operation.
    private record Claim(List<int[]> paths, Consumer<int[]> granted) {}

    Fabric(Plan plan, Clock clock) {
        this.clock = clock;
        names = plan.model.centers().stream().map(Center::name).toList();
        paths = plan.model.span(IoPaths.class);
        held = new boolean[names.size()];
        busy = new double[paths.isPresent() ? plan.kinds.size() : 0][names.size()];
        paths.ifPresent(all -> plan.model.centers().stream()
                .filter(center -> all.elements().containsKey(center.name()))
                .forEach(element -> addForeignTransfers(element, all)));
    }

    /** The model with a visit for each operation of a disk on paths. It is the stated one with any swapping and paging. */
    static Model byOperation(Model model, Model stated) {
        model.span(IoPaths.class)
                .ifPresent(paths -> model.centers().stream()
                        .filter(center -> paths.disk(center.name()).isPresent()
                                && stated.centers().stream()
                                        .noneMatch(own -> own.name().equals(center.name())
                                                && own.demands().equals(center.demands())))
                        .findFirst()
                        .ifPresent(center -> {
                            throw new ModelException("swapping or paging to " + Names.quoted(center.name())
                                    + ", a disk on I/O paths, cannot be simulated. Use the method auto or hybrid.");
                        }));
        return model.span(IoPaths.class)
                .map(paths -> model.withCenters(model.centers().stream()
                        .map(center -> paths.disk(center.name())
                                .map(disk -> byOperation(center, disk))
                                .orElse(center))
                        .toList()))
                .orElse(model);
    }

    private static Center byOperation(Center center, Disk disk) {
        if (!(center.preference() instanceof Preference.None
                || (center.preference() instanceof Preference.Priority priority && !priority.preempts()))) {
            throw new ModelException("a simulated disk finishes one operation before the next, so "
                    + Names.quoted(center.name()) + " can have no weights, and priority only with preemptive: false.");
        }
        Map<String, Double> operations = new LinkedHashMap<>(center.demands());
        operations.replaceAll((kind, demand) -> demand / disk.service());
        return center.withServing(
                center.serving().withScheduling(Scheduling.FCFS).withVisits(operations));
    }

    /** The station of this center, if it is a disk on paths. */
    Optional<Station> station(int center, Order order, Speeds speeds) {
        return paths.flatMap(all -> all.disk(names.get(center)))
                .map(disk -> new DiskStation(disk, center, this, order, speeds, clock));
    }

    List<int[]> paths(Disk disk) {
        return disk.paths().stream()
                .map(path -> path.stream().mapToInt(names::indexOf).toArray())
                .toList();
    }

    /** One of the paths that are free, at random. */
    Optional<int[]> free(List<int[]> among) {
        int[] chosen = null;
        int found = 0;
        for (int[] path : among) {
            if (isFree(path) && (++found == 1 || clock.uniform() * found < 1)) {
                chosen = path;
            }
        }
        return Optional.ofNullable(chosen);
    }

    /** Hands over a path now, or when one is free for it. */
    void claim(List<int[]> among, Consumer<int[]> granted) {
        if (!tryClaim(among, granted)) {
            waiting.add(new Claim(among, granted));
        }
    }

    boolean tryClaim(List<int[]> among, Consumer<int[]> granted) {
        Optional<int[]> path = free(among);
        path.ifPresent(elements -> {
            mark(elements, true);
            granted.accept(elements);
        });
        return path.isPresent();
    }

    /** Those who wait are served in their order, as far as they have a free path. */
    void release(int[] path) {
        mark(path, false);
        waiting.removeIf(claim -> tryClaim(claim.paths(), claim.granted()));
    }

    void addBusy(int kind, int center, double seconds) {
        busy[kind][center] += seconds;
    }

    void restart() {
        Arrays.stream(busy).forEach(row -> Arrays.fill(row, 0));
    }

    void addTo(Totals totals) {
        for (int kind = 0; kind < busy.length; kind++) {
            for (int k = 0; k < names.size(); k++) {
                totals.held[kind][k] += busy[kind][k];
            }
        }
    }

    /** Other systems hold this element alone, for as long as the disks on it do. */
    private void addForeignTransfers(Center element, IoPaths all) {
        List<int[]> alone = List.<int[]>of(new int[] {names.indexOf(element.name())});
        all.disks().stream()
                .filter(disk -> disk.paths().stream().anyMatch(path -> path.contains(element.name())))
                .mapToDouble(Disk::holding)
                .average()
                .ifPresent(mean -> clock.atRate(
                        element.background() / mean,
                        1,
                        () -> claim(alone, path -> after(clock.exponential(mean), () -> release(path)))));
    }

    void after(double seconds, Runnable action) {
        clock.after(seconds, new Event() {
            @Override
            void occur() {
                action.run();
            }
        });
    }

    private boolean isFree(int[] path) {
        for (int element : path) {
            if (held[element]) {
                return false;
            }
        }
        return true;
    }

    private void mark(int[] path, boolean isHeld) {
        for (int element : path) {
            held[element] = isHeld;
        }
    }
}
