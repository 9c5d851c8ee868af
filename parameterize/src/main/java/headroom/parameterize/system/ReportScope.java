package headroom.parameterize.system;

import headroom.ingest.Measurements;
import headroom.ingest.Resource;
import headroom.ingest.Series;
import headroom.ingest.Workload;
import headroom.parameterize.Figures;
import headroom.solve.model.ModelException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Refuses z/OS reports that are not of the same systems and time: the workload report is of a sysplex, the rest not. */
final class ReportScope {
    /** Classes cannot be charged more than the processors worked; the margin is for rounding and sampling. */
    private static final double MOST_CAPTURE = 1.2;

    /** Less of an engine than this is rounding. */
    private static final double TRACE = 0.01;

    private static final String ONE_SYSTEM =
            " Give one system's CPU report, with a workload report of that system alone: SYSRPTS(WLMGL(SCPER,SYSNAM(name))).";

    private ReportScope() {}

    static void require(Measurements measurements, Window clock) {
        List<Workload> classes = measurements.workloads().stream()
                .filter(one -> ServiceClasses.isOne(one)
                        && one.whole().isEmpty()
                        && !one.role().secondView())
                .toList();
        if (classes.isEmpty()) {
            return;
        }
        Map<String, Double> charged = new TreeMap<>();
        classes.forEach(one -> one.accounted()
                .forEach((name, busy) ->
                        charged.merge(name, busy.mean(clock.spans()).orElse(0), Double::sum)));
        charged.forEach((name, engines) -> requireCapture(
                measurements, clock, name, engines, classes.get(0).where()));
        for (Resource resource : measurements.resources()) {
            Series busy = resource.get(Resource.Metric.UTILIZATION);
            if (busy.total() > 0 && busy.mean(clock.spans()).isEmpty()) {
                throw new ModelException(Figures.list(resource.files()) + ": " + resource.name() + " was measured only"
                        + " outside " + measurements.describe(clock.extent()) + ", which the workload report covers."
                        + " Print all reports for the same intervals.");
            }
        }
    }

    private static void requireCapture(
            Measurements measurements, Window clock, String name, double engines, String where) {
        Optional<Resource> processors = measurements.resources().stream()
                .filter(one -> one.name().equals(name))
                .findFirst();
        OptionalDouble busy = processors.stream()
                .flatMapToDouble(one -> one.get(Resource.Metric.UTILIZATION).mean(clock.spans()).stream()
                        .map(mean -> mean * one.servers()))
                .findAny();
        if (busy.isEmpty() && engines > 0) {
            throw new ModelException(where + ": the workload report charges time to " + name + ", but no CPU report of "
                    + measurements.describe(clock.extent()) + " measures just that." + ONE_SYSTEM);
        }
        if (busy.isPresent() && engines > MOST_CAPTURE * busy.getAsDouble() + TRACE) {
            throw new ModelException(where + ": the workload report charges " + Figures.plain(engines) + " engines to "
                    + name + ", but " + Figures.list(processors.orElseThrow().files()) + " has "
                    + Figures.plain(busy.getAsDouble()) + " busy"
                    + (busy.getAsDouble() > 0
                            ? ", a capture ratio of " + Figures.plain(engines / busy.getAsDouble())
                            : "")
                    + ". It must hold other systems of the sysplex." + ONE_SYSTEM);
        }
    }
}
