package headroom.parameterize.estimate;

import headroom.parameterize.change.Draft;
import headroom.parameterize.change.hardware.SpeedChange;
import headroom.parameterize.fit.Unknown;
import headroom.parameterize.range.Factor;
import headroom.parameterize.range.Factor.Use;
import headroom.parameterize.range.Uncertainty;
import headroom.parameterize.setup.Setup;
import headroom.solve.model.Center;
import headroom.solve.model.Domain;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/** What else the evidence would allow of the parameters: the fit's errors, drift, and the attribution of overhead. */
final class Doubts {
    /** A drift that the evidence does not show may still be there, at about this slope. */
    private static final double UNSEEN_DRIFT = 0.12;

    /** Beyond the measured loads a drift may go on at anything from none to twice its slope. */
    private static final double REACH_SPREAD = 0.6;

    /** The error of an inferred limit's ceiling. */
    private static final double LIMIT_SPREAD = 0.03;

    private final JointFit joint;
    private final Network network;
    private final RealVector values;
    private final Optional<HiddenLimit.Found> limit;
    private final Setup.Estimation asked;

    Doubts(JointFit joint, RealVector values, Optional<HiddenLimit.Found> limit, Setup.Estimation asked) {
        this.joint = joint;
        this.network = joint.network();
        this.values = values;
        this.limit = limit;
        this.asked = asked;
    }

    Uncertainty uncertainty(List<Placement> placements) {
        Function<DoubleSupplier, RealVector> alternatives = joint.fit()
                .equations(row -> true)
                .alternatives(JointFit.unknowns(network, this::openToDrift, joint.delayed()), values);
        List<Factor> factors = new ArrayList<>();
        factors.add(new Factor("the fitted parameters", Use.RANGE, (draft, normal) -> {
            RealVector other = alternatives.apply(normal);
            Draft moved = delayed(draft, other);
            for (CenterFit fit : network.joint) {
                moved = drifted(shifted(moved, fit, network.at(fit, other)), fit, network.at(fit, other));
            }
            return moved;
        }));
        factors.add(new Factor("the reach of drift", Use.RANGE, this::reaching));

        for (CenterFit fit : network.fits) {
            String name = fit.terms().measured().name();
            if (network.joint.contains(fit)) {
                Function<DoubleSupplier, RealVector> own = alternatives.andThen(other -> network.at(fit, other));
                factors.add(new Factor(
                        "the demands at " + name,
                        Use.RANKING,
                        (draft, normal) -> shifted(draft, fit, own.apply(normal))));
                overhead(fit).ifPresent(factors::add);
            } else {
                Function<DoubleSupplier, RealVector> own =
                        fit.fit().equations(row -> true).alternatives(fit.unknowns(), network.at(fit, values));
                factors.add(new Factor(
                        "the demands at " + name,
                        Use.RANGE,
                        (draft, normal) -> shifted(draft, fit, own.apply(normal))));
            }
        }
        factors.add(new Factor("the drift of demands with load", Use.RANKING, (draft, normal) -> {
            RealVector other = alternatives.apply(normal);
            Draft moved = reaching(draft, normal);
            for (CenterFit fit : network.joint) {
                moved = drifted(moved, fit, network.at(fit, other));
            }
            return moved;
        }));
        if (joint.delayed()) {
            factors.add(new Factor(
                    "the unexplained delay",
                    Use.RANKING,
                    (draft, normal) -> delayed(draft, alternatives.apply(normal))));
        }
        limit.ifPresent(found -> factors.addAll(limitDoubts(found)));
        placements.forEach(placement -> factors.addAll(placement.doubts()));
        var wandering = new Wandering(joint, values);
        factors.addAll(wandering.factors(asked.allows(Setup.Feature.STEAL)));
        return new Uncertainty(factors, wandering.scatter());
    }

    /** A pool and a server level off alike, but a faster machine helps only the pool. */
    private List<Factor> limitDoubts(HiddenLimit.Found found) {
        List<Factor> factors = new ArrayList<>();
        found.rival()
                .ifPresent(rival -> factors.add(new Factor(
                        "the form of the hidden limit",
                        Use.BOTH,
                        (draft, normal) -> normal.getAsDouble() > 0.5 ? swapped(draft, found, rival) : draft)));
        factors.add(new Factor("the ceiling of the hidden limit", Use.BOTH, (draft, normal) -> {
            double slower = Math.exp(LIMIT_SPREAD * normal.getAsDouble());
            UnaryOperator<Center> slowed = center -> SpeedChange.slowed(center, slower);
            return draft.withCenter(network.freeName(HiddenLimit.NAME), slowed).withCenter(network.delayName, slowed);
        }));
        return factors;
    }

    private Draft swapped(Draft draft, HiddenLimit.Found found, HiddenLimit.Found rival) {
        Model model = draft.model();
        Center delay = network.centers(
                        HiddenLimit.scaled(rival, network, joint.fit().values()))
                .get(network.fits.size());
        List<Center> pathElements = model.centers().stream()
                .filter(center -> model.span(IoPaths.class)
                        .filter(paths -> paths.elements().containsKey(center.name()))
                        .isPresent())
                .toList();
        List<Center> centers = Stream.of(
                        model.centers().subList(0, network.fits.size()), List.of(delay), rival.centers(), pathElements)
                .flatMap(List::stream)
                .toList();
        List<Domain> domains = Stream.concat(
                        model.domains().stream()
                                .filter(domain -> !found.domains().contains(domain)),
                        rival.domains().stream())
                .toList();
        return draft.withModel(new Model(model.classes(), centers, model.periods(), domains, List.of(), model.spans()));
    }

    private List<Unknown> openToDrift(CenterFit fit) {
        List<Unknown> unknowns = new ArrayList<>(fit.unknowns());
        if (!fit.drifts()
                && asked.allows(Setup.Feature.DRIFT)
                && !(fit.terms().measured().service() instanceof Service.Delay)) {
            unknowns.set(fit.terms().drift(), CenterTerms.driftBelief(UNSEEN_DRIFT));
        }
        return unknowns;
    }

    /** Moves the center by the difference from the chosen values, so that a calibration stays in force. */
    private Draft shifted(Draft draft, CenterFit fit, RealVector other) {
        RealVector difference = other.subtract(network.at(fit, values));
        double background = difference.getEntry(fit.terms().background())
                / fit.terms().measured().servers();
        return draft.withCenter(
                fit.terms().measured().name(),
                center -> plus(center, difference)
                        .withBackground(Math.max(center.background() / 1000, center.background() + background)));
    }

    private Draft delayed(Draft draft, RealVector other) {
        return draft.withCenter(network.delayName, center -> plus(center, network.delays(other.subtract(values))));
    }

    private Center plus(Center center, RealVector difference) {
        Map<String, Double> demands = new LinkedHashMap<>(center.demands());
        for (int kind = 0; kind < network.kinds(); kind++) {
            double more = difference.getEntry(kind);
            demands.computeIfPresent(
                    network.evidence.kinds.get(kind).name(), (name, demand) -> Math.max(demand / 1000, demand + more));
        }
        return center.withDemands(demands);
    }

    private Draft drifted(Draft draft, CenterFit fit, RealVector other) {
        return draft.withDrift(
                fit.terms().measured().name(),
                drift -> drift.withSlope(other.getEntry(fit.terms().drift())));
    }

    private Draft reaching(Draft draft, DoubleSupplier normal) {
        double reach = Math.max(0, 1 + REACH_SPREAD * normal.getAsDouble());
        Draft moved = draft;
        for (CenterFit fit : network.joint) {
            moved = fit.drifts()
                    ? moved.withDrift(fit.terms().measured().name(), drift -> drift.withReach(reach))
                    : moved;
        }
        return moved;
    }

    /**
     * The test of section 2.5 of Lazowska et al. 1984: the time that no class was charged with, or the background load,
     * falls on every completion alike instead. The fit's errors hold this doubt already, so it is only ranked.
     */
    private Optional<Factor> overhead(CenterFit fit) {
        CenterTerms terms = fit.terms();
        Sample base = network.evidence.base;
        RealVector own = network.at(fit, values);
        RealVector charged = new ArrayRealVector(network.evidence.kinds.stream()
                .mapToDouble(kind -> fit.start().accounted()
                        ? kind.accounted(terms.measured(), base.window).orElse(Double.NaN)
                                / kind.throughput(base.window)
                        : own.getEntry(network.evidence.kinds.indexOf(kind)))
                .toArray());
        double overhead =
                terms.work(own, base) + own.getEntry(terms.background()) - charged.dotProduct(base.throughputs);
        if (!(overhead > 0.01 * terms.work(own, base))
                || !terms.measured().only().isEmpty()) {
            return Optional.empty();
        }
        RealVector other = own.copy();
        other.setSubVector(0, charged.mapAdd(overhead / base.throughput()));
        other.setEntry(terms.background(), 0);
        return Optional.of(new Factor(
                "the attribution of overhead at " + terms.measured().name(),
                Use.ALTERNATIVE,
                (draft, normal) -> shifted(draft, fit, other)));
    }
}
