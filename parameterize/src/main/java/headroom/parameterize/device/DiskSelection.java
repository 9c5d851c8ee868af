package headroom.parameterize.device;

import headroom.ingest.Resource;
import headroom.parameterize.setup.DiskSpec;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The disks that a study puts on I/O paths.
 *
 * @param left the other disks that it asks for, each with the reason why it cannot be one of them
 */
record DiskSelection(List<MeasuredDisk> disks, List<String> left) {
    static DiskSelection of(List<DiskSpec> specs, MeasuredSystem system, Wiring wiring, Window base) {
        List<String> names = system.centers().stream().map(MeasuredCenter::name).toList();
        Map<String, DiskSpec> named = new HashMap<>();
        for (DiskSpec spec : specs) {
            for (Mention center : spec.centers()) {
                if (named.put(center.resolve("center", names), spec) != null) {
                    throw center.error(center.text() + " is described twice. Keep one description.");
                }
            }
        }
        List<DiskSpec> general =
                specs.stream().filter(spec -> spec.centers().isEmpty()).toList();
        if (general.size() > 1) {
            throw general.get(1).place().error("only one entry can stand for all other disks. Add `centers`.");
        }

        var disks = new ArrayList<MeasuredDisk>();
        var left = new ArrayList<String>();
        for (MeasuredCenter center : system.centers()) {
            boolean byName = named.containsKey(center.name());
            boolean isDisk = center.is(Resource.Kind.DISK) && center.service() instanceof Service.Queueing;
            Optional<DiskSpec> found = Optional.ofNullable(named.get(center.name()))
                    .or(() -> general.stream().filter(any -> isDisk).findAny());
            found.ifPresent(spec -> {
                List<List<String>> paths = paths(center, spec, wiring);
                Optional<String> obstacle = obstacle(center, paths, base);
                if (obstacle.isEmpty()) {
                    disks.add(MeasuredDisk.of(center, spec, paths, wiring, base));
                } else if (byName) {
                    throw spec.place().error(center.name() + " cannot be put on I/O paths: it " + obstacle.get() + ".");
                } else {
                    left.add(center.name() + " " + obstacle.get());
                }
            });
        }
        if (disks.isEmpty()) {
            throw specs.get(0)
                    .place()
                    .error("no disk can be put on I/O paths" + (left.isEmpty() ? "" : ": " + left.get(0))
                            + ". State `paths`, add the reports that give them, or leave out `disks`.");
        }
        return new DiskSelection(disks, left);
    }

    private static List<List<String>> paths(MeasuredCenter center, DiskSpec spec, Wiring wiring) {
        if (spec.paths().isEmpty()) {
            return wiring.channelsOf(center.parts().get(0)).stream()
                    .limit(IoPaths.MOST_PATHS)
                    .map(channel -> List.of(channel.name()))
                    .toList();
        }
        return spec.paths().stream()
                .map(path -> path.stream()
                        .map(name -> wiring.channel(name).map(Resource::name).orElse(name))
                        .toList())
                .toList();
    }

    private static Optional<String> obstacle(MeasuredCenter center, List<List<String>> paths, Window base) {
        if (!center.service().equals(new Service.Queueing(1)) || center.parts().size() > 1) {
            return Optional.of("serves several requests at once");
        }
        if (!(center.operations(base).orElse(0) > 0 && center.busy(base).orElse(0) > 0)) {
            return Optional.of("has no count of operations in the base period");
        }
        return Optional.of("has no channel that the exports name").filter(any -> paths.isEmpty());
    }
}
