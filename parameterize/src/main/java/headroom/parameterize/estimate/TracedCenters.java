package headroom.parameterize.estimate;

import headroom.ingest.Measurements;
import headroom.ingest.Trace;
import headroom.parameterize.range.Factor;
import headroom.parameterize.range.Luck;
import headroom.parameterize.range.Scatter;
import headroom.parameterize.range.Uncertainty;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredDomain;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Service;
import headroom.solve.model.Serving;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The centers of a system whose every visit was traced. Each class's service was seen, so nothing is fitted. */
public final class TracedCenters {
    /** Classes whose visits differ in length by this factor wait differently in one line than under sharing. */
    private static final double UNLIKE = 1.25;

    private static final int ENOUGH_VISITS = 500;

    private TracedCenters() {}

    /** Empty if there are other exports, which may show what the trace does not, or the study names an estimator. */
    public static Optional<Estimate> of(MeasuredSystem system, Window window, Setup setup) {
        if (!applies(system, setup)) {
            return Optional.empty();
        }
        Map<String, String> sources = new HashMap<>();
        String source = "service seen in the trace, " + system.measurements().describe(window.extent());
        system.centers().forEach(center -> sources.put(center.name(), source));
        return Optional.of(new Estimate(
                system.centers().stream()
                        .map(one -> center(system, one, window))
                        .toList(),
                system.domains().stream().map(MeasuredDomain::domain).toList(),
                Map.of(),
                sources,
                new Selection(Setup.Estimator.CAPTURE, false, Map.of()),
                false,
                () -> uncertainty(system, window),
                List.of()));
    }

    /** For each load-dependent center that the model takes as a plain one. */
    public static List<Warning> lostSpeeds(MeasuredSystem system, List<Center> centers) {
        return centers.stream()
                .filter(center -> !(center.service() instanceof Service.LoadDependent))
                .flatMap(center -> system.center(center.name()).stream())
                .flatMap(center -> center.parts().stream())
                .flatMap(part -> system.measurements().traced(part.name()).stream())
                .filter(traced -> traced.service() == Trace.Service.LOAD_DEPENDENT)
                .map(
                        traced -> new Warning(
                                "inhomogeneous",
                                "The speed of " + traced.name()
                                        + " depends on its load, and the model takes the highest."
                                        + " To keep its speeds, give the trace alone, and neither group it nor name an estimator."))
                .toList();
    }

    private static boolean applies(MeasuredSystem system, Setup setup) {
        Measurements all = system.measurements();
        return !all.traces().isEmpty()
                && all.traces().size() == all.sources().size()
                && setup.overhead().groups().isEmpty()
                && setup.estimation().estimator().isEmpty();
    }

    private static Center center(MeasuredSystem system, MeasuredCenter measured, Window window) {
        Optional<Trace.Center> traced = system.measurements()
                .traced(measured.parts().get(0).name())
                .filter(any ->
                        measured.parts().size() == 1 && measured.service().equals(new Service.Queueing(1)));
        Optional<Trace.Center> dependent = traced.filter(one -> one.service() == Trace.Service.LOAD_DEPENDENT);
        // Its busy time is that of one server at the highest speed, and a demand is at the speed of a job alone.
        double scale = dependent.map(Trace.Center::topSpeed).orElse(1.0);
        Map<String, Double> demands = new LinkedHashMap<>();
        for (Work kind : system.kinds()) {
            double busy = kind.accounted(measured, window).orElse(0);
            if (busy > 0 && kind.throughput(window) > 0) {
                demands.put(kind.name(), scale * busy / kind.throughput(window));
            }
        }
        Service service = dependent
                .<Service>map(one -> new Service.LoadDependent(one.speeds()))
                .orElse(measured.service());
        var center = new Center(measured.name(), service, demands, 0);
        return system.measurements()
                .traced(measured.parts().get(0).name())
                .filter(one -> measured.parts().size() == 1
                        && one.service() == Trace.Service.IN_ORDER
                        && measured.service()
                                .equals(new Service.Queueing(one.speeds().size()))
                        && one.completions() >= ENOUGH_VISITS
                        && one.uses().keySet().containsAll(demands.keySet()))
                .map(one -> inOrder(center, one))
                .orElse(center);
    }

    /** Exponential visits of one length give the same means in any order: the center stays separable, with other percentiles. */
    private static Center inOrder(Center center, Trace.Center traced) {
        var times = traced.uses().values().stream()
                .mapToDouble(use -> use.demand() / use.visits())
                .summaryStatistics();
        boolean alike = times.getMax() <= UNLIKE * times.getMin()
                && traced.uses().values().stream().allMatch(use -> use.cv() == 1);
        if (!alike && traced.speeds().size() > 1) {
            return center;
        }
        Map<String, Double> visits = new LinkedHashMap<>();
        Map<String, Double> cv = new LinkedHashMap<>();
        traced.uses().forEach((kind, use) -> {
            visits.put(kind, use.visits());
            cv.put(kind, Math.min(Serving.LARGEST_CV, use.cv()));
        });
        return center.withServing(new Serving(Scheduling.FCFS, visits, cv).withOwnTimes(!alike));
    }

    /** Only chance is left: another run's requests would have had other demands. */
    private static Uncertainty uncertainty(MeasuredSystem system, Window window) {
        Map<String, Double> completions = new HashMap<>();
        system.kinds().forEach(kind -> completions.put(kind.name(), kind.completions(window)));
        var demands = new Factor(
                "demands",
                Factor.Use.BOTH,
                (draft, normal) -> draft.withModel(
                        Luck.ofDemands(draft.model(), kind -> completions.getOrDefault(kind, 0.0), normal)));
        return new Uncertainty(List.of(demands), new Scatter(window.seconds(), Map.of(), 0, 0, 0));
    }
}
