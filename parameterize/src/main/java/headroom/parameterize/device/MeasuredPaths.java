package headroom.parameterize.device;

import headroom.ingest.Resource;
import headroom.parameterize.Figures;
import headroom.parameterize.Parameter;
import headroom.parameterize.QuickSolver;
import headroom.parameterize.change.hardware.SpeedChange;
import headroom.parameterize.setup.DiskSpec;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Solution;
import headroom.solve.Warning;
import headroom.solve.disk.Contention;
import headroom.solve.model.Center;
import headroom.solve.model.Disk;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Divides the disks' measured service times into seek, latency, transfer and contention, so that the solver's contention at
 * the base period's load gives the measured times again (Lazowska et al. 1984, section 10.7.1).
 */
public final class MeasuredPaths {
    /** Other work on a channel moves the paths that disks take only a little, so few rounds settle both. */
    private static final int ROUNDS = 12;

    private static final int MOST_NAMED = 3;

    private final Model plain;
    private final Wiring wiring;
    private final Window base;
    private final DiskSelection selection;
    private final Map<String, IoPaths.Element> elements = new LinkedHashMap<>();
    private final Map<String, Double> rates = new HashMap<>();
    private final Map<String, Double> measuredRates = new HashMap<>();
    private final Map<String, Double> foreign = new HashMap<>();
    private final Map<String, Disk> disks = new LinkedHashMap<>();

    /** Takes a model whose demands are the measured ones, and at least one specification. */
    public MeasuredPaths(Model plain, List<DiskSpec> specs, MeasuredSystem system, Window base) {
        this.plain = plain;
        this.base = base;
        wiring = new Wiring(system.measurements());
        selection = DiskSelection.of(specs, system, wiring, base);
        Solution solved = QuickSolver.solve(plain);
        Map<String, Center> centers = new HashMap<>();
        plain.centers().forEach(center -> centers.put(center.name(), center));
        for (MeasuredDisk measured : selection.disks()) {
            disks.put(measured.name(), measured.disk());
            Center center = Objects.requireNonNull(centers.get(measured.name()));
            double modelled = 0;
            double seen = 0;
            for (Work kind : system.kinds()) {
                modelled += center.demand(kind.name()) * solved.throughput(kind.name());
                seen += center.demand(kind.name()) * kind.throughput(base);
            }
            rates.put(measured.name(), modelled / measured.service());
            measuredRates.put(measured.name(), seen / measured.service());
            addElements(measured, centers);
        }
    }

    /** The model with its paths, and without contention in its demands. */
    public Model model(Consumer<Parameter> parameters, Consumer<Warning> warnings) {
        settleOtherWork();
        Contention contention = contention(rates);
        Map<String, Double> intrinsic = new HashMap<>();
        List<String> shortened = new ArrayList<>();
        for (MeasuredDisk measured : selection.disks()) {
            double seek = contention.seek(measured.name(), measured.service());
            Disk.Times times = measured.disk().times();
            // What follows a seek is the only other time that holds no path, and so leaves contention as it is.
            double spare = measured.disk().rps() ? times.latency() : 0;
            if (seek < -spare) {
                throw measured.spec()
                        .place()
                        .error("an operation of " + measured.name() + " was measured at "
                                + Figures.seconds(measured.service()) + ", less than the "
                                + Figures.seconds(measured.service()
                                        - seek * measured.disk().cache().misses())
                                + " of its latency, transfer and contention. Check `rpm`, `rps` and `paths`, or give it a"
                                + " `transfer` of its own.");
            }
            if (seek < 0) {
                shortened.add(measured.name());
            }
            Disk disk = measured.disk()
                    .withTimes(new Disk.Times(
                            Math.max(0, seek),
                            times.latency() + Math.min(0, seek),
                            times.transfer(),
                            times.rotation()));
            disks.put(measured.name(), disk);
            intrinsic.put(measured.name(), disk.service() / measured.service());
            describe(measured, disk, seek < 0, contention.seconds(measured.name()), parameters);
        }
        warn(shortened, warnings);

        List<Center> centers = new ArrayList<>();
        for (Center center : plain.centers()) {
            centers.add(SpeedChange.slowed(center.withBackground(0), intrinsic.getOrDefault(center.name(), 1.0))
                    .withBackground(center.background()));
        }
        for (String element : elements.keySet()) {
            double other = foreign.getOrDefault(element, 0.0);
            centers.add(Center.queueing(element, 1, Map.of()).withBackground(other));
            if (other > 0) {
                parameters.accept(new Parameter(
                        Parameter.Kind.BACKGROUND,
                        element,
                        Optional.empty(),
                        other,
                        "its measured utilization, less that by the disks on paths"));
            }
        }
        try {
            return plain.withCenters(centers).withSpan(paths());
        } catch (ModelException refused) {
            throw selection.disks().get(0).spec().place().error(String.valueOf(refused.getMessage()));
        }
    }

    /** A path's elements are its channel, its controller and its head of string, in that order. */
    private void addElements(MeasuredDisk measured, Map<String, Center> centers) {
        IoPaths.Element[] kinds = IoPaths.Element.values();
        for (List<String> path : measured.disk().paths()) {
            for (int place = 0; place < path.size(); place++) {
                String name = path.get(place);
                if (centers.containsKey(name)) {
                    throw measured.spec().place().error(name + " is a center with work of its own. Name another path.");
                }
                if (place >= kinds.length || elements.getOrDefault(name, kinds[place]) != kinds[place]) {
                    throw measured.spec()
                            .place()
                            .error("a path is a channel, a controller and a head of string, in that order, and " + name
                                    + " is out of place. Write several paths as [[a], [b]].");
                }
                elements.put(name, kinds[place]);
            }
        }
    }

    /** What the disks on paths leave of a channel's measured utilization is other work, which contends too. */
    private void settleOtherWork() {
        for (int round = 0; round < ROUNDS; round++) {
            Contention contention = contention(measuredRates);
            for (String element : elements.keySet()) {
                double own = contention.utilization(element) - foreign.getOrDefault(element, 0.0);
                double measured = wiring.channel(element)
                        .map(channel -> channel.get(Resource.Metric.UTILIZATION)
                                .mean(base.spans())
                                .orElse(0))
                        .orElse(0.0);
                foreign.put(element, Math.max(0, Math.min(0.99, measured) - own));
            }
        }
    }

    private Contention contention(Map<String, Double> operations) {
        Map<String, Double> others = Map.copyOf(foreign);
        return new Contention(
                paths(), disk -> operations.getOrDefault(disk, 0.0), name -> others.getOrDefault(name, 0.0));
    }

    private IoPaths paths() {
        return new IoPaths(elements, List.copyOf(disks.values()));
    }

    private static void describe(
            MeasuredDisk measured, Disk disk, boolean shortened, double contention, Consumer<Parameter> parameters) {
        record Part(Parameter.Kind kind, double value, String source) {}
        String stated = MeasuredDisk.stated(measured.spec());
        String rest = "what the other parts leave of the measured service time";
        List.of(
                        new Part(Parameter.Kind.SEEK, disk.times().seek(), rest),
                        new Part(Parameter.Kind.LATENCY, disk.times().latency(), shortened ? rest : stated),
                        new Part(Parameter.Kind.TRANSFER, disk.times().transfer(), measured.transferSource()),
                        new Part(Parameter.Kind.CONTENTION, contention, "the model's, in the base period"),
                        new Part(
                                Parameter.Kind.HIT_RATIO,
                                disk.cache().hitRatio(),
                                measured.spec().cache().isPresent() ? stated : "its subsystem's, in the cache report"))
                .stream()
                .filter(part -> part.value() > 0)
                .forEach(part -> parameters.accept(
                        new Parameter(part.kind(), disk.center(), Optional.empty(), part.value(), part.source())));
    }

    private void warn(List<String> shortened, Consumer<Warning> warnings) {
        List<String> uncached = selection.disks().stream()
                .filter(MeasuredDisk::uncached)
                .map(MeasuredDisk::name)
                .toList();
        if (!selection.left().isEmpty()) {
            warnings.accept(new Warning(
                    "disk-without-paths",
                    "Some disks keep their measured service times, whatever their paths carry: "
                            + some(selection.left()) + "."));
        }
        if (!shortened.isEmpty()) {
            warnings.accept(
                    new Warning(
                            "no-time-to-seek",
                            "Latency, transfer and contention exceed the measured service time of " + some(shortened)
                                    + ". The model has no seek there, and a shorter latency, as for sequential work. Check `rpm`."));
        }
        if (!uncached.isEmpty()) {
            warnings.accept(new Warning(
                    "cache-left-out",
                    "The measured hit ratio is not used for " + some(uncached) + ", since misses explain too little of"
                            + " the time beyond the transfer. The service times hold the cache's effect."));
        }
    }

    private static String some(List<String> all) {
        return all.size() <= MOST_NAMED
                ? Figures.list(all)
                : String.join(", ", all.subList(0, MOST_NAMED)) + " and " + (all.size() - MOST_NAMED) + " more";
    }
}
