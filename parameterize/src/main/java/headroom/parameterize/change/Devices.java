package headroom.parameterize.change;

import headroom.ingest.Resource;
import headroom.parameterize.Baseline;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.Window;
import headroom.solve.model.Center;
import headroom.solve.model.Disk;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Model;
import headroom.solve.model.Scheduling;
import headroom.solve.mva.Scaling;
import java.util.HashMap;
import java.util.Map;

/** The hardware behind a draft's centers. */
public final class Devices {
    private final Map<String, Device> byCenter;

    private Devices(Map<String, Device> byCenter) {
        this.byCenter = Map.copyOf(byCenter);
    }

    /** A model keeps the time of a visit only where visits are served first come first served. */
    static Devices of(Model model) {
        Map<String, Device> known = new HashMap<>();
        for (Center center : model.centers()) {
            if (center.scheduling() == Scheduling.FCFS
                    && !center.serving().visits().isEmpty()) {
                center.visits()
                        .forEach((kind, visits) ->
                                known.put(center.name(), Device.of(Pace.seconds(center.demand(kind) / visits))));
            }
            Scaling.of(center.service()).ifPresent(scaling -> scale(known, center.name(), scaling));
        }
        return new Devices(known).withDisksOf(model);
    }

    /** A disk's time for an operation follows from the utilization law; a processor's cores are all alike. */
    static Devices of(Baseline baseline) {
        Window base = baseline.periods().base();
        Map<String, Device> known = new HashMap<>();
        for (MeasuredCenter center : baseline.system().centers()) {
            // The demands of a disk on I/O paths leave contention out.
            double seconds = baseline.model()
                    .span(IoPaths.class)
                    .flatMap(paths -> paths.disk(center.name()))
                    .map(Disk::service)
                    .orElse(center.busy(base).orElse(0)
                            / center.operations(base).orElse(0));
            if (center.is(Resource.Kind.CPU)) {
                center.parts().get(0).whole().ifPresent(whole -> known.put(center.name(), Device.of(Pace.like(whole))));
            } else if (seconds > 0 && Double.isFinite(seconds)) {
                known.put(center.name(), Device.of(Pace.seconds(seconds)));
            }
            baseline.setup().centers().stream()
                    .filter(spec -> spec.name().text().equals(center.name())
                            && spec.dispatch().efficiency() < 1)
                    .forEach(spec -> scale(
                            known,
                            center.name(),
                            Scaling.measured(center.servers(), spec.dispatch().efficiency())));
        }
        return new Devices(known).withDisksOf(baseline.model());
    }

    private static void scale(Map<String, Device> known, String center, Scaling scaling) {
        known.put(
                center, known.getOrDefault(center, Device.of(Pace.like(center))).withScaling(scaling));
    }

    /** The demands of a disk on I/O paths hold no contention, so neither does the time of its operation. */
    private Devices withDisksOf(Model model) {
        Map<String, Device> all = new HashMap<>(byCenter);
        model.span(IoPaths.class)
                .ifPresent(paths ->
                        paths.disks().forEach(disk -> all.put(disk.center(), Device.of(Pace.seconds(disk.service())))));
        return new Devices(all);
    }

    Device get(String center) {
        Device known = byCenter.get(center);
        return known == null ? Device.of(Pace.like(center)) : known;
    }

    Devices with(String center, Device device) {
        Map<String, Device> all = new HashMap<>(byCenter);
        all.put(center, device);
        return new Devices(all);
    }
}
