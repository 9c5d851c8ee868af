package headroom.parameterize;

import headroom.ingest.Measurements;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Drifting;
import headroom.parameterize.check.ClockOffset;
import headroom.parameterize.check.LawChecks;
import headroom.parameterize.device.ParallelDevices;
import headroom.parameterize.estimate.Estimate;
import headroom.parameterize.range.Factor;
import headroom.parameterize.range.Luck;
import headroom.parameterize.range.Uncertainty;
import headroom.parameterize.setup.ClassType;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredClass;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Periods;
import headroom.parameterize.system.Window;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The model of a system as it was measured.
 *
 * @param parameters each input of the model, with its source
 */
public record Baseline(
        Model model,
        MeasuredSystem system,
        Periods periods,
        Setup setup,
        Estimate estimate,
        List<Parameter> parameters,
        List<Warning> warnings) {
    public Baseline {
        parameters = List.copyOf(parameters);
        warnings = List.copyOf(warnings);
    }

    public static Baseline of(Measurements measurements, Setup setup) {
        MeasuredSystem system = MeasuredSystem.of(measurements, setup);
        Periods periods = Periods.of(system, setup.base());
        LawChecks.refuseOverfull(system, periods.base());
        Baseline fitted = new Parameterization(system, periods, setup).baseline();
        // Faults in the data come first, since they are the likeliest cause of whatever follows.
        List<Warning> warnings = Stream.of(
                        system.warnings(),
                        periods.warnings(),
                        ClockOffset.of(system).stream().toList(),
                        LawChecks.of(system, fitted.model.classes(), periods.base()),
                        fitted.warnings)
                .flatMap(List::stream)
                .toList();
        return new Baseline(fitted.model, system, periods, setup, fitted.estimate, fitted.parameters, warnings);
    }

    /** The model under the populations, arrival rates, mixes and steal of another window. */
    public Model modelAt(Window window) {
        List<CustomerClass> classes = model.classes().stream()
                .map(one -> {
                    MeasuredClass measured = system.customerClass(one.name()).orElseThrow();
                    CustomerClass offered = Intensities.offered(measured, window);
                    return offered.intensity() instanceof Intensity.Closed now
                                    && one.intensity() instanceof Intensity.Closed learnt
                            ? offered.withIntensity(new Intensity.Closed(now.population(), learnt.thinkTime()))
                            : offered;
                })
                .toList();
        List<Center> centers = model.centers().stream()
                .map(center -> system.center(center.name())
                        .filter(measured -> setup.estimation().allows(Setup.Feature.STEAL))
                        .map(measured -> center.withSteal(Math.min(0.9, measured.steal(window))))
                        .orElse(center))
                .toList();
        var loaded = new Model(
                classes, centers, HistoryPeriods.of(system, window), model.domains(), List.of(), model.spans());
        return Drifting.settled(Draft.of(this).withModel(loaded));
    }

    /** Repeats the whole estimation without the busiest intervals. */
    public Optional<Holdout> holdout() {
        return Holdout.of(system, periods, setup, Parameterization::baseline);
    }

    /** As {@link #holdout}, but quicker, for a model of which no percentile is asked. */
    public Optional<Holdout> holdoutOfMeans() {
        return Holdout.of(system, periods, setup, Parameterization::means);
    }

    /** The estimate's doubts, and the chance in the measured think times and arrival rates. */
    public Uncertainty uncertainty() {
        Uncertainty centers = estimate.uncertainty().get();
        Map<String, Double> completions = new HashMap<>();
        for (MeasuredClass one : system.classes()) {
            Window window =
                    one.type() == ClassType.TERMINAL ? Intensities.sameHabits(one, periods, setup) : periods.base();
            completions.put(one.name(), one.whole().throughput(window) * window.seconds());
        }
        var intensities = new Factor(
                "think times and arrival rates",
                Factor.Use.BOTH,
                (draft, normal) -> draft.withModel(
                        Luck.ofIntensities(draft.model(), name -> completions.getOrDefault(name, 0.0), normal)));
        // The estimate's doubts make the centers anew, from their means alone.
        var serving = new Factor(
                "serving", Factor.Use.RANGE, (draft, normal) -> draft.withModel(servedAsHere(draft.model())));
        return new Uncertainty(
                Stream.of(centers.factors(), ParallelDevices.doubts(system), List.of(intensities, serving))
                        .flatMap(List::stream)
                        .toList(),
                centers.scatter());
    }

    private Model servedAsHere(Model drawn) {
        return drawn.withCenters(drawn.centers().stream()
                .map(center -> model.centers().stream()
                        .filter(own -> own.name().equals(center.name()))
                        .findAny()
                        .map(own -> center.withServing(own.serving()))
                        .orElse(center))
                .toList());
    }

    /** This baseline with one parameter set by hand or by a search, which its source and a warning then say. */
    public Baseline calibrated(Change change, String why) {
        Draft draft = Draft.of(this).after(List.of(change));
        String words = "Calibrated " + why + ": " + draft.changes().get(0) + ".";
        List<Parameter> all = parameters.stream()
                .map(parameter -> parameter.in(draft.model()).equals(parameter.in(model))
                        ? parameter
                        : new Parameter(
                                parameter.kind(),
                                parameter.subject(),
                                parameter.center(),
                                parameter.in(draft.model()).orElseThrow(),
                                "calibrated " + why))
                .toList();
        var shown = new Warning(
                "calibrated", words + " That is a fit and no measurement: it may hide a fault of the model.");
        return new Baseline(
                draft.model(),
                system,
                periods,
                setup,
                estimate,
                all,
                Stream.concat(warnings.stream(), Stream.of(shown)).toList());
    }
}
