package headroom.parameterize;

import headroom.ingest.Trace;
import headroom.parameterize.change.Drift;
import headroom.parameterize.device.ParallelDevices;
import headroom.parameterize.estimate.Estimate;
import headroom.parameterize.estimate.TracedCenters;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredClass;
import headroom.parameterize.system.MeasuredDomain;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Periods;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Solution;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts intensities, demands and MPL periods together into a baseline, and keeps the source of each. */
final class Parameterization {
    private static final int THINK_TIME_ROUNDS = 30;

    private final MeasuredSystem system;
    private final Periods periods;
    private final Setup setup;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    Parameterization(MeasuredSystem system, Periods periods, Setup setup) {
        this.system = system;
        this.periods = periods;
        this.setup = setup;
    }

    /** With the variability of demands, on which only percentiles and simulations depend. */
    Baseline baseline() {
        Baseline means = means();
        Map<String, Double> cv = DemandVariability.of(means);
        List<Parameter> all = new ArrayList<>(means.parameters());
        cv.forEach((kind, value) -> all.add(Parameter.of(
                Parameter.Kind.CV,
                kind,
                value,
                "fitted to the ratio of a percentile to the mean response time, in the lightest stretches")));
        return new Baseline(
                cv.isEmpty() ? means.model() : withStatedCv(DemandVariability.appliedTo(means.model(), cv)),
                system,
                periods,
                setup,
                means.estimate(),
                all,
                warnings);
    }

    Baseline means() {
        List<Intensities.Measured> intensities =
                system.classes().stream().map(this::intensity).toList();
        List<CustomerClass> classes =
                intensities.stream().map(Intensities.Measured::customerClass).toList();
        refuseBadDomains(classes);
        Estimate estimate = TracedCenters.of(system, periods.used(), setup)
                .orElseGet(() -> Estimate.of(system, periods.steady(), periods.base(), setup));
        warnings.addAll(TracedCenters.lostSpeeds(system, estimate.centers()));
        warnings.addAll(estimate.warnings());
        estimate.centers().forEach(center -> describe(center, estimate));
        var model = new Model(
                classes,
                estimate.centers().stream().map(this::scheduled).toList(),
                HistoryPeriods.of(system, periods.base()),
                estimate.domains(),
                List.of());
        for (int d = 0; d < model.domains().size(); d++) {
            Domain domain = model.domains().get(d);
            String source = d < setup.domains().size()
                    ? "stated at " + setup.domains().get(d).name().where()
                    : "inferred from the measurements";
            parameters.add(Parameter.of(Parameter.Kind.LIMIT, domain.name(), domain.limit(), source));
        }
        model = new Subsystems(system, periods, setup)
                .addedTo(withUnknownThinkTimes(model, intensities), parameters, warnings);

        List<Parameter> all = new ArrayList<>();
        for (int c = 0; c < intensities.size(); c++) {
            all.addAll(intensityParameters(intensities.get(c), model.classes().get(c)));
        }
        all.addAll(parameters);
        return new Baseline(
                withStatedCv(model),
                system,
                periods,
                setup,
                Subsystems.withoutExplainedDrift(estimate, model),
                all,
                warnings);
    }

    private Model withStatedCv(Model model) {
        List<Center> centers = new ArrayList<>(model.centers());
        for (Setup.CenterSpec spec : setup.centers()) {
            spec.cv()
                    .ifPresent(cv -> centers.replaceAll(
                            center -> center.name().equals(spec.name().text()) ? center.withOneCv(cv) : center));
        }
        return model.withCenters(centers);
    }

    private Center scheduled(Center center) {
        return setup.centers().stream()
                .filter(spec -> spec.name().text().equals(center.name()))
                .findAny()
                .map(spec -> center.withScheduling(spec.scheduling()))
                .orElse(center);
    }

    /** One by one, so that a refusal has its domain's place in the study. */
    private void refuseBadDomains(List<CustomerClass> classes) {
        Map<String, Double> anyDemands = system.kinds().stream().collect(Collectors.toMap(Work::name, kind -> 1.0));
        var outline = new Model(
                classes,
                system.centers().stream()
                        .map(center -> Center.delay(center.name(), anyDemands))
                        .toList());
        for (int d = 0; d < setup.domains().size(); d++) {
            try {
                var unused = outline.withDomains(system.domains().stream()
                        .limit(d + 1L)
                        .map(MeasuredDomain::domain)
                        .toList());
            } catch (ModelException refused) {
                throw setup.domains().get(d).name().error(String.valueOf(refused.getMessage()));
            }
        }
    }

    /** A class that rested in the base period has no customers there, but keeps the habits that it showed earlier. */
    private Intensities.Measured intensity(MeasuredClass measured) {
        if (measured.whole().throughput(periods.base()) > 0) {
            return Intensities.of(measured, periods.base(), Intensities.sameHabits(measured, periods, setup));
        }
        boolean ran = measured.whole().throughput(periods.used()) > 0;
        warnings.add(new Warning(
                "idle-class",
                measured.name() + " completed nothing in the base period, so the model" + " gives it no load."
                        + (ran ? "" : " It ran in no steady stretch, so its demands are unknown.")));
        CustomerClass earlier =
                Intensities.of(measured, periods.used(), periods.used()).customerClass();
        Intensity none = earlier.intensity() instanceof Intensity.Closed closed
                ? new Intensity.Closed(0, closed.thinkTime())
                : new Intensity.Open(0);
        return new Intensities.Measured(earlier.withIntensity(none), List.of(), false);
    }

    private void describe(Center center, Estimate estimate) {
        String name = center.name();
        String source = estimate.sources().getOrDefault(name, "");
        center.demands()
                .forEach((kind, demand) ->
                        parameters.add(new Parameter(Parameter.Kind.DEMAND, kind, Optional.of(name), demand, source)));
        system.center(name).ifPresent(measured -> visits(measured, center.demands()));
        system.center(name).ifPresent(measured -> {
            ParallelDevices.servers(measured).ifPresent(parameters::add);
            ParallelDevices.warning(measured).ifPresent(warnings::add);
        });
        double drift = Optional.ofNullable(estimate.drifts().get(name))
                .map(Drift::slope)
                .orElse(0.0);
        Stream.of(
                        Parameter.of(Parameter.Kind.BACKGROUND, name, center.background(), source),
                        Parameter.of(
                                Parameter.Kind.STEAL,
                                name,
                                center.steal(),
                                "mean over the steady stretches, weighted by their requests"),
                        Parameter.of(
                                Parameter.Kind.DRIFT,
                                name,
                                drift,
                                "change of the demands from idle to full load, " + source))
                .filter(parameter -> parameter.value() != 0)
                .forEach(parameters::add);
    }

    /** Each kind's share of a device's operations is taken as its share of the busy time (section 12.5.2). */
    private void visits(MeasuredCenter measured, Map<String, Double> demands) {
        Optional<Trace.Center> traced = system.measurements().traced(measured.name());
        if (traced.isPresent() && traced.get().uses().keySet().containsAll(demands.keySet())) {
            traced.get()
                    .uses()
                    .forEach((kind, use) -> parameters.add(new Parameter(
                            Parameter.Kind.VISITS,
                            kind,
                            Optional.of(measured.name()),
                            use.visits(),
                            "counted in the trace")));
            return;
        }
        double busy = measured.busy(periods.base()).orElse(0);
        double operations = measured.operations(periods.base()).orElse(0);
        for (Work kind : system.kinds()) {
            double throughput = kind.throughput(periods.base());
            double own = throughput * demands.getOrDefault(kind.name(), 0.0);
            if (busy > 0 && operations > 0 && own > 0) {
                double visits = Laws.visits(operations * own / busy, throughput);
                parameters.add(new Parameter(
                        Parameter.Kind.VISITS, kind.name(), Optional.of(measured.name()), visits, "forced flow law"));
            }
        }
    }

    /** With no measured response time, the response time law takes the model's own: Z = N / X - R, to a fixed point. */
    private Model withUnknownThinkTimes(Model start, List<Intensities.Measured> intensities) {
        Model model = start;
        boolean any = intensities.stream().anyMatch(Intensities.Measured::thinkUnknown);
        for (int round = 0; any && round < THINK_TIME_ROUNDS; round++) {
            Solution solution = QuickSolver.solve(model);
            model = model.withClasses(intensities.stream()
                    .map(measured -> {
                        CustomerClass one = measured.customerClass();
                        return measured.thinkUnknown() && one.intensity() instanceof Intensity.Closed cycle
                                ? one.withIntensity(new Intensity.Closed(
                                        cycle.population(),
                                        Math.max(0, cycle.thinkTime() - solution.responseTime(one.name()))))
                                : one;
                    })
                    .toList());
        }
        return model;
    }

    private List<Parameter> intensityParameters(Intensities.Measured measured, CustomerClass fitted) {
        Window habits =
                Intensities.sameHabits(system.customerClass(fitted.name()).orElseThrow(), periods, setup);
        Function<Parameter, String> period = p -> ", "
                + system.measurements().describe((p.kind() == Parameter.Kind.THINK ? habits : periods.base()).extent());
        return measured.parameters().stream()
                .map(p -> p.kind() == Parameter.Kind.THINK
                                && measured.thinkUnknown()
                                && fitted.intensity() instanceof Intensity.Closed closed
                        ? Parameter.of(
                                p.kind(),
                                p.subject(),
                                closed.thinkTime(),
                                "response time law, with the model's response time" + period.apply(p))
                        : Parameter.of(p.kind(), p.subject(), p.value(), p.source() + period.apply(p)))
                .toList();
    }
}
