package headroom.parameterize;

import headroom.parameterize.change.Drift;
import headroom.parameterize.change.hardware.SpeedChange;
import headroom.parameterize.device.MeasuredPaths;
import headroom.parameterize.estimate.Estimate;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Periods;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.Disk;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Model;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives a model the I/O paths and memories that its study describes. The solver then works out contention, swapping and
 * paging for itself, so what was measured of them must leave the demands, and their drift with it.
 */
record Subsystems(MeasuredSystem system, Periods periods, Setup setup) {
    /** Adds the new parameters to the list, and brings those in it up to date. */
    Model addedTo(Model measured, List<Parameter> parameters, List<Warning> warnings) {
        Model model = atBaseLoad(measured, memoryDevices());
        Model whole = model;
        List<Setup.DomainSpec> domains = setup.domains().stream()
                .map(spec -> setup.devices().memories().stream()
                        .filter(asked ->
                                asked.domain().text().equals(spec.name().text()))
                        .findAny()
                        .map(asked ->
                                new MemoryMeasurements(asked, spec, system, periods, parameters::add).filled(whole))
                        .orElse(spec))
                .toList();
        model = MemoryDemands.apart(model, domains, warnings::add);
        restate(parameters, measured, model, ", less swapping and paging");
        if (!setup.devices().disks().isEmpty()) {
            Model plain = model;
            model = new MeasuredPaths(plain, setup.devices().disks(), system, periods.base())
                    .model(parameters::add, warnings::add);
            restate(parameters, plain, model, ", less contention");
        }
        for (String center : explained(model)) {
            parameters.removeIf(
                    one -> one.kind() == Parameter.Kind.DRIFT && one.subject().equals(center));
            warnings.removeIf(one -> Estimate.isOfDrift(one, center));
        }
        return model;
    }

    /** Without the drifts that the model's own contention, swapping and paging stand for. */
    static Estimate withoutExplainedDrift(Estimate estimate, Model model) {
        Map<String, Drift> drifts = new HashMap<>(estimate.drifts());
        drifts.keySet().removeAll(explained(model));
        return new Estimate(
                estimate.centers(),
                estimate.domains(),
                drifts,
                estimate.sources(),
                estimate.selection(),
                estimate.usedResponses(),
                estimate.uncertainty(),
                estimate.warnings());
    }

    private static Set<String> explained(Model model) {
        Set<String> centers = new HashSet<>();
        model.domains().forEach(domain -> centers.addAll(domain.memory().devices()));
        model.span(IoPaths.class)
                .ifPresent(paths -> paths.disks().stream().map(Disk::center).forEach(centers::add));
        return centers;
    }

    private List<String> memoryDevices() {
        List<String> known =
                system.centers().stream().map(center -> center.name()).toList();
        return setup.devices().memories().stream()
                .flatMap(asked -> asked.paging().stream())
                .map(device -> device.resolve("center", known))
                .toList();
    }

    /** A paging device's demands were fitted over all loads, and what leaves them is the base period's paging. */
    private Model atBaseLoad(Model model, List<String> devices) {
        return devices.isEmpty()
                ? model
                : model.withCenters(model.centers().stream()
                        .map(center -> devices.contains(center.name()) ? atBaseLoad(center) : center)
                        .toList());
    }

    private Center atBaseLoad(Center center) {
        var device = system.center(center.name()).orElseThrow();
        double modelled = system.kinds().stream()
                .mapToDouble(kind -> kind.throughput(periods.base()) * center.demand(kind.name()))
                .sum();
        double measured = device.busy(periods.base()).orElse(0) - center.background() * device.servers();
        return modelled > 0 && measured > 0
                ? SpeedChange.slowed(center.withBackground(0), measured / modelled)
                        .withBackground(center.background())
                : center;
    }

    private static void restate(List<Parameter> parameters, Model before, Model after, String how) {
        if (before.centers().equals(after.centers())) {
            return;
        }
        parameters.replaceAll(old -> old.kind() != Parameter.Kind.DEMAND
                        || old.in(before).equals(old.in(after))
                ? old
                : new Parameter(
                        old.kind(), old.subject(), old.center(), old.in(after).orElseThrow(), old.source() + how));
    }
}
