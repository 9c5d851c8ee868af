package headroom.parameterize.estimate;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Drift;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.setup.Setup.Estimator;
import headroom.parameterize.system.MeasuredCenter;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Puts the chosen values into words and model parts: sources, drifts, and warnings of what stays in doubt. */
final class Findings {
    /** A demand is undetermined if its standard error is this share of it, or of the center's mean demand if larger. */
    private static final double UNDETERMINED = 0.25;

    /** An unexplained delay of this share of the response time is too much of the answer to pass without a word. */
    static final double MUCH_UNEXPLAINED = 0.3;

    /** A background load under this share of capacity is rounding. */
    private static final double NO_BACKGROUND = 1e-5;

    private final JointFit joint;
    private final Network network;
    private final Evidence evidence;
    private final RealVector values;
    private final Selection selection;
    private final Optional<HiddenLimit.Found> limit;

    Findings(JointFit joint, RealVector values, Selection selection, Optional<HiddenLimit.Found> limit) {
        this.joint = joint;
        this.network = joint.network();
        this.evidence = network.evidence;
        this.values = values;
        this.selection = selection;
        this.limit = limit;
    }

    Estimate estimate(Setup.Estimation asked, List<Placement> placements, List<Warning> earlier) {
        boolean delayed = network.delays(values).getL1Norm() > 0;
        List<Center> centers = new ArrayList<>(network.centers(values).stream()
                .filter(center -> delayed || !center.name().equals(network.delayName))
                .map(center -> center.background() < NO_BACKGROUND ? center.withBackground(0) : center)
                .toList());
        limit.ifPresent(found -> centers.addAll(found.centers()));

        Map<String, String> sources = new LinkedHashMap<>();
        Map<String, Drift> drifts = new LinkedHashMap<>();
        List<Warning> warnings = new ArrayList<>(earlier);
        RealMatrix covariance = joint.fit()
                .equations(row -> selection.estimator() != Estimator.REGRESSION || !ResponseRows.holds(row))
                .covariance(joint.unknowns());
        for (CenterFit fit : network.fits) {
            String name = fit.terms().measured().name();
            sources.put(
                    name,
                    source(fit) + ", " + Figures.list(fit.terms().measured().files()));
            drifts.put(name, drift(fit));
            warnings.addAll(fit.start().warnings());
            if (fit.drifts()) {
                warnings.add(driftWarning(name, drift(fit)));
            }
            undetermined(fit, covariance).ifPresent(warnings::add);
        }
        for (Center inferred : centers.subList(network.fits.size(), centers.size())) {
            sources.put(inferred.name(), "the response time that the measured resources leave, " + period());
        }
        unexplained().ifPresent(warnings::add);

        boolean split = selection.estimator() == Estimator.LAW && network.kinds() > 1 && joint.hasResponses();
        return new Estimate(
                centers,
                Stream.concat(
                                placements.stream().map(Placement::domain),
                                limit.stream().flatMap(found -> found.domains().stream()))
                        .toList(),
                drifts,
                sources,
                selection,
                selection.estimator() == Estimator.FIT || delayed || split,
                () -> new Doubts(joint, values, limit, asked).uncertainty(placements),
                warnings);
    }

    private String source(CenterFit fit) {
        boolean shared = network.joint.contains(fit);
        boolean held = shared
                ? Contest.holdsStart(selection.estimator(), fit)
                : IntStream.range(0, network.kinds())
                        .allMatch(kind -> network.at(fit, values).getEntry(kind)
                                == fit.start()
                                        .demands()
                                        .getOrDefault(evidence.kinds.get(kind).name(), 0.0));
        if (held) {
            return fit.start().source();
        }
        return (shared && selection.estimator() == Estimator.FIT
                        ? "fit of the model to busy and response times"
                        : "regression of busy time")
                + " over " + evidence.blocks.size() + " blocks, " + period();
    }

    private String period() {
        return evidence.system.measurements().describe(evidence.all.window.extent());
    }

    private Drift drift(CenterFit fit) {
        RealVector own = network.at(fit, values);
        var loads = evidence.stretches.stream()
                .mapToDouble(stretch -> fit.terms().load(own, stretch))
                .summaryStatistics();
        return new Drift(
                own.getEntry(fit.terms().drift()),
                fit.terms().load(own, evidence.base),
                loads.getMin(),
                loads.getMax(),
                1);
    }

    static String demandsAt(String center) {
        return "The demands at " + center + " ";
    }

    private static Warning driftWarning(String center, Drift drift) {
        double change = drift.factor(drift.highest()) / drift.factor(drift.lowest()) - 1;
        return new Warning(
                "demand-drift",
                demandsAt(center) + (change > 0 ? "rise by " : "fall by ")
                        + Figures.percent(Math.abs(change))
                        + " from the lightest load that was measured to the heaviest. Projections carry "
                        + (change > 0 ? "the rise on in full" : "half of the fall on")
                        + " beyond it. Measure nearer to the load that you ask about.");
    }

    private Optional<Warning> undetermined(CenterFit fit, RealMatrix jointCovariance) {
        CenterTerms terms = fit.terms();
        if (fit.start().accounted() || evidence.highestUtilization(terms.center) < MeasuredCenter.IDLE) {
            return Optional.empty();
        }
        boolean shared = network.joint.contains(fit);
        RealMatrix covariance =
                shared ? jointCovariance : fit.fit().equations(row -> true).covariance(fit.unknowns());
        int offset = shared ? network.offset(fit) : 0;
        RealVector own = network.at(fit, values);
        double mean = terms.work(own, evidence.all) / evidence.all.throughput();
        IntToDoubleFunction error = kind -> Math.sqrt(covariance.getEntry(offset + kind, offset + kind));
        List<Integer> doubtful = IntStream.range(0, network.kinds())
                .filter(kind -> error.applyAsDouble(kind) > UNDETERMINED * Math.max(own.getEntry(kind), mean))
                .boxed()
                .toList();
        if (doubtful.isEmpty()) {
            return Optional.empty();
        }
        int telling = Collections.max(
                doubtful,
                Comparator.comparingDouble(
                        kind -> error.applyAsDouble(kind) * evidence.all.throughputs.getEntry(kind)));
        return Optional.of(new Warning(
                "undetermined-demand",
                "The measurements do not settle the demand of "
                        + Figures.list(doubtful.stream()
                                .map(kind -> evidence.kinds.get(kind).name())
                                .toList()) + " at "
                        + terms.measured().name() + ". That matters once the mix changes. To settle it, run "
                        + evidence.kinds.get(telling).name() + " alone, or at twice its share, for a few minutes"
                        + (doubtful.size() > 2 ? ", and then each of the others." : ".")));
    }

    private Optional<Warning> unexplained() {
        double share = evidence.base.overTimed(network.delays(values)::getEntry) / evidence.base.meanResponse();
        if (!(share >= MUCH_UNEXPLAINED)) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "unexplained-time",
                "No measured resource explains " + Figures.percent(Math.min(1, share))
                        + " of the response time. The model holds it as the constant delay \"" + network.delayName
                        + "\"."
                        + (evidence.stretches.size() == 1
                                ? " At one load it cannot be told from a queue for a hidden limit, which would grow: measure a second load."
                                : " Monitor the other tiers to see whether it can fill up.")));
    }
}
