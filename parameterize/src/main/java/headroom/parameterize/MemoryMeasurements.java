package headroom.parameterize;

import headroom.ingest.Resource;
import headroom.ingest.Workload;
import headroom.parameterize.setup.MeasuredMemory;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.setup.Setup.DomainSpec;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredDomain;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Periods;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Solution;
import headroom.solve.memory.SettledWork;
import headroom.solve.model.Lifetime;
import headroom.solve.model.Memory;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The swapping and paging of one domain, from measured rates of swaps and faults (Lazowska et al. 1984, section 9.6.2). */
final class MemoryMeasurements {
    /** The MPLs behind one point of a lifetime curve differ by no more than this factor. */
    private static final double ONE_LEVEL = 1.1;

    /** The slope of a curve needs sizes that differ by this factor. */
    private static final double SPREAD = 1.2;

    private static final double BLOCK_SECONDS = 20;
    private static final int ROUNDS = 5;

    private final MeasuredMemory asked;
    private final DomainSpec spec;
    private final MeasuredSystem system;
    private final Periods periods;
    private final MeasuredDomain domain;
    private final List<Work> members;
    private final Consumer<Parameter> parameters;

    MemoryMeasurements(
            MeasuredMemory asked,
            DomainSpec spec,
            MeasuredSystem system,
            Periods periods,
            Consumer<Parameter> parameters) {
        this.asked = asked;
        this.spec = spec;
        this.system = system;
        this.periods = periods;
        this.parameters = parameters;
        domain = system.domain(spec.name().text()).orElseThrow();
        members = domain.domain().classes().stream()
                .flatMap(name -> system.work(name).stream())
                .toList();
    }

    /** The domain as if the study had stated what was measured. Takes the model with the measured demands. */
    DomainSpec filled(Model measured) {
        Memory stated = MemoryNames.resolved(spec.memory(), measured, spec.name());
        Optional<Memory.Swapping> swapping = asked.swapping().isEmpty() ? stated.swapping() : Optional.of(swapping());
        if (asked.paging().isEmpty()) {
            return with(stated.withWork(swapping, stated.paging()));
        }
        Map<String, Double> processors = stated.processors().isEmpty()
                ? system.centers().stream()
                        .filter(center -> center.is(Resource.Kind.CPU))
                        .collect(Collectors.toMap(MeasuredCenter::name, any -> 1.0, Double::sum, LinkedHashMap::new))
                : stated.processors();
        ToDoubleFunction<Window> processor = window -> processors.entrySet().stream()
                .mapToDouble(speed -> speed.getValue()
                        * system.center(speed.getKey())
                                .map(center -> center.busy(window).orElse(0))
                                .orElse(0.0))
                .sum();
        Resource faults = faults();
        ToDoubleFunction<Window> rate = window ->
                faults.get(Resource.Metric.OPERATIONS).mean(window.spans()).orElse(0);
        Window base = periods.base();
        if (!(rate.applyAsDouble(base) > 0 && processor.applyAsDouble(base) > 0)) {
            throw asked.paging()
                    .get(0)
                    .error("the base period has no page faults or no processor time, so it gives no lifetime."
                            + " State `paging`, or name a `base` in which the system paged.");
        }
        Map<String, Double> service = faultService(rate.applyAsDouble(base));
        List<Lifetime.Point> points =
                points(stated, window -> processor.applyAsDouble(window) / rate.applyAsDouble(window));
        DoubleFunction<Memory> scaled = factor -> new Memory(
                stated.size(),
                stated.reserved(),
                stated.each(),
                processors,
                swapping,
                Optional.of(new Memory.Paging(service, Optional.of(curve(points, factor)), Map.of(), 0)));

        // The points are at mean MPLs, and most faults fall at higher ones.
        double lifetime = processor.applyAsDouble(base) / rate.applyAsDouble(base);
        double factor = 1;
        for (int round = 0; round < ROUNDS; round++) {
            Memory paging = scaled.apply(factor);
            double found = meanLifetime(measured, paging.withWork(Optional.empty(), paging.paging()));
            factor *= found > 0 && Double.isFinite(found) ? lifetime / found : 1;
        }
        parameters.accept(Parameter.of(
                Parameter.Kind.LIFETIME,
                spec.name().text(),
                lifetime,
                "processor time for each of " + faults.name() + " in the base period, on a curve from " + points.size()
                        + (points.size() == 1 ? " MPL" : " MPLs")));
        return with(scaled.apply(factor));
    }

    private DomainSpec with(Memory memory) {
        return new DomainSpec(
                spec.name(), spec.classes(), spec.limit(), spec.priority(), spec.centers(), spec.history(), memory);
    }

    private Memory.Swapping swapping() {
        double swaps = members.stream()
                .mapToDouble(
                        work -> work.mean(Workload.Metric.SWAPS, periods.base()).orElse(0))
                .sum();
        if (swaps == 0) {
            throw asked.swapping()
                    .get(0)
                    .error(
                            "no swaps of " + Figures.list(domain.domain().classes())
                                    + " were measured in the base period."
                                    + " What Linux calls swapping is `paging`; otherwise add a column of swaps, or state `swapping`.");
        }
        Map<String, Double> service = new LinkedHashMap<>();
        for (MeasuredCenter device : devices(asked.swapping())) {
            if (devices(asked.paging()).contains(device)) {
                throw asked.swapping()
                        .get(0)
                        .error("the measurements cannot divide the time of " + device.name()
                                + " between swaps and faults. State `swapping`.");
            }
            service.put(device.name(), device.busy(periods.base()).orElse(0) / swaps);
        }
        describe(Parameter.Kind.SWAP, service, "the device's busy time for each swap");
        return new Memory.Swapping(service, 0);
    }

    /** A fault is one operation, at the devices in proportion to their operations, unless they did fewer than that. */
    private Map<String, Double> faultService(double faults) {
        Window base = periods.base();
        List<MeasuredCenter> devices = devices(asked.paging());
        double operations = devices.stream()
                .mapToDouble(device -> device.operations(base).orElse(0))
                .sum();
        Map<String, Double> service = new LinkedHashMap<>();
        devices.forEach(
                device -> service.put(device.name(), device.busy(base).orElse(0) / Math.max(faults, operations)));
        describe(
                Parameter.Kind.FAULT,
                service,
                "the device's busy time for each " + (operations > faults ? "operation" : "page fault"));
        return service;
    }

    private void describe(Parameter.Kind kind, Map<String, Double> service, String source) {
        service.forEach((device, seconds) ->
                parameters.accept(new Parameter(kind, spec.name().text(), Optional.of(device), seconds, source)));
    }

    private List<MeasuredCenter> devices(List<Mention> names) {
        List<String> known = system.centers().stream().map(MeasuredCenter::name).toList();
        return names.stream()
                .map(name -> system.center(name.resolve("center", known)).orElseThrow())
                .distinct()
                .toList();
    }

    /** Those of the host that has the paging device. */
    private Resource faults() {
        String device = devices(asked.paging()).get(0).parts().get(0).name();
        String host = device.substring(0, device.indexOf('/') + 1);
        return List.of(Resource.PAGE_FAULTS, Resource.SWAPPED_IN).stream()
                .flatMap(name -> system.measurements().resources().stream()
                        .filter(resource -> resource.name().equals(host + name)))
                .findFirst()
                .orElseThrow(() -> asked.paging()
                        .get(0)
                        .error("no page faults were measured. Add sar -B, RMF's paging report or a column"
                                + " `page-faults operations`; or state `paging`."));
    }

    private List<Lifetime.Point> points(Memory memory, ToDoubleFunction<Window> lifetime) {
        Map<Long, List<Window>> levels = new TreeMap<>();
        for (Window stretch : periods.steady()) {
            for (Window block : stretch.pieces(BLOCK_SECONDS)) {
                levels.computeIfAbsent(Math.round(Math.log(mpl(block)) / Math.log(ONE_LEVEL)), any -> new ArrayList<>())
                        .add(block);
            }
        }
        List<Lifetime.Point> points = new ArrayList<>();
        for (List<Window> blocks : levels.values()) {
            Window level = Window.joining(blocks);
            double seconds = lifetime.applyAsDouble(level);
            if (seconds > 0 && Double.isFinite(seconds)) {
                points.add(new Lifetime.Point(memory.available() / mpl(level), seconds));
            }
        }
        return points;
    }

    /** The domain's history, or else Little's law. */
    private double mpl(Window window) {
        double little = members.stream()
                .mapToDouble(work -> Laws.population(
                        work.throughput(window), work.response(window).orElse(0)))
                .sum();
        double counted = domain.domain().classes().stream()
                .flatMap(name -> system.customerClass(name).stream())
                .mapToDouble(one -> one.customers(window).orElse(0))
                .sum();
        double mpl = domain.mpl(system, window).orElse(little > 0 ? little : counted);
        return Math.max(1, Math.min(spec.limit(), mpl));
    }

    private Lifetime curve(List<Lifetime.Point> measured, double factor) {
        List<Lifetime.Point> points = measured.stream()
                .map(point -> new Lifetime.Point(point.bytes(), factor * point.seconds()))
                .toList();
        var sizes = points.stream().mapToDouble(Lifetime.Point::bytes).summaryStatistics();
        Mention place = asked.paging().get(0);
        if (points.isEmpty() || (asked.exponent().isEmpty() && sizes.getMax() < SPREAD * sizes.getMin())) {
            throw place.error("the system paged at one MPL only, which gives one point of a lifetime curve."
                    + " Add its `exponent`, such as 2, or measure another load.");
        }
        try {
            return asked.exponent().isPresent()
                    ? new Lifetime.Power(
                            points.get(points.size() - 1), asked.exponent().getAsDouble())
                    : Lifetime.fitted(points);
        } catch (ModelException refused) {
            throw place.error("the measured page faults give no lifetime curve: " + refused.getMessage());
        }
    }

    /** The members' processor time for each fault in the model with this memory, which must not swap. */
    private double meanLifetime(Model measured, Memory memory) {
        Model own = MemoryDemands.apart(measured, List.of(with(memory)), ignored -> {});
        Solution solved = QuickSolver.solve(own);
        Model paged = SettledWork.of(own, solved);
        Map<String, Double> service = memory.paging().orElseThrow().service();
        double processor = 0;
        double paging = 0;
        for (String name : domain.domain().classes()) {
            for (Work kind : system.customerClass(name).orElseThrow().kinds()) {
                double throughput = solved.throughput(kind.name());
                for (int k = 0; k < own.centers().size(); k++) {
                    double demand = own.centers().get(k).demand(kind.name());
                    processor += throughput
                            * demand
                            * memory.processors()
                                    .getOrDefault(own.centers().get(k).name(), 0.0);
                    paging += throughput * (paged.centers().get(k).demand(kind.name()) - demand);
                }
            }
        }
        return processor
                / paging
                * service.values().stream().mapToDouble(x -> x).sum();
    }
}
