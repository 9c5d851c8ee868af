package headroom.parameterize.estimate;

import headroom.parameterize.demand.CenterDemands;
import headroom.parameterize.fit.NormalEquations;
import headroom.parameterize.fit.RobustFit;
import headroom.parameterize.fit.Unknown;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.RealVector;

/**
 * One center's regression of busy time on completions, and whether its demands drift with its load. Busy times have
 * the last word on drift, so that a fault in the model's response times does not pass for it.
 *
 * @param start the demands by accounting or by the demand law
 * @param believed those that the fit starts from
 */
record CenterFit(
        CenterTerms terms,
        CenterDemands start,
        CenterDemands believed,
        List<Unknown> unknowns,
        RobustFit fit,
        boolean drifts) {
    /** The standard deviations that a drift must stand out by: about one center in a hundred does so by chance. */
    private static final double SIGNIFICANT = 2.5;

    /** A drift that moves the demands by less than this over the measured loads is not worth a term. */
    private static final double MATERIAL = 0.04;

    /** The least range of load, as a share of capacity, in which a trend can be told from the machine's own wandering. */
    private static final double LEAST_RANGE = 0.1;

    /** Response times can be out for many reasons, so they must stand out by more, and busy times must not object. */
    private static final double SIGNIFICANT_WITH_RESPONSES = 3;

    private static final double OBJECTION = 1;

    static CenterFit of(Evidence evidence, int center, CenterDemands start, boolean mayDrift) {
        var terms = new CenterTerms(evidence, center);
        CenterDemands believed = Beliefs.unlessRefuted(start, terms, evidence);
        if (mayDrift && evidence.stretches.size() > 1 && evidence.highestUtilization(center) > LEAST_RANGE) {
            CenterFit drifting = fitted(terms, start, believed, true);
            if (drifting.driftStandsOut(evidence)) {
                return drifting;
            }
        }
        return fitted(terms, start, believed, false);
    }

    CenterFit withDrift() {
        return fitted(terms, start, believed, true);
    }

    /** Whether to accept a slope that lowers the joint fit's chi-square by so much. */
    boolean agreesWith(double slope, double gain, Evidence evidence) {
        if (drifts || !isMaterial(slope, evidence) || gain < Math.pow(student(SIGNIFICANT_WITH_RESPONSES), 2)) {
            return false;
        }
        NormalEquations equations = fit.equations(row -> true);
        return equations.misfit(withSlope(slope)) - equations.misfit(unknowns) < OBJECTION;
    }

    private static CenterFit fitted(CenterTerms terms, CenterDemands start, CenterDemands believed, boolean drifts) {
        List<Unknown> unknowns = terms.unknowns(believed, drifts ? CenterTerms.DRIFT_SPREAD : 0);
        var first = new RobustFit(terms.rows(Unknown.expected(unknowns), 0, terms.size()), unknowns);
        return new CenterFit(
                terms,
                start,
                believed,
                unknowns,
                new RobustFit(terms.rows(first.values(), 0, terms.size()), unknowns),
                drifts);
    }

    private boolean driftStandsOut(Evidence evidence) {
        NormalEquations equations = fit.equations(row -> true);
        double gain = equations.misfit(withSlope(0)) - equations.misfit(unknowns);
        return isMaterial(fit.values().getEntry(terms.drift()), evidence) && gain > Math.pow(student(SIGNIFICANT), 2);
    }

    private List<Unknown> withSlope(double slope) {
        List<Unknown> held = new ArrayList<>(unknowns);
        held.set(terms.drift(), Unknown.fixed(slope));
        return held;
    }

    private boolean isMaterial(double slope, Evidence evidence) {
        RealVector values = fit.values();
        var loads = evidence.stretches.stream()
                .mapToDouble(stretch -> terms.load(values, stretch))
                .summaryStatistics();
        double range = loads.getMax() - loads.getMin();
        return range >= LEAST_RANGE
                && Math.abs(slope) * range >= MATERIAL
                && !(terms.measured().service() instanceof Service.Delay);
    }

    /** Student's t in place of the normal, by the first term of Fisher's expansion. */
    private double student(double deviations) {
        return deviations
                * (1
                        + (deviations * deviations + 1)
                                / (4
                                        * Math.max(
                                                0.25,
                                                fit.noise(terms.blockFamily).freedom())));
    }

    /** The unknowns with the demands and the background load held as stated. */
    List<Unknown> heldAt(CenterDemands stated, Evidence evidence) {
        List<Unknown> held = new ArrayList<>(unknowns);
        for (int kind = 0; kind < evidence.kinds.size(); kind++) {
            held.set(
                    kind,
                    Unknown.fixed(stated.demands()
                            .getOrDefault(evidence.kinds.get(kind).name(), 0.0)));
        }
        held.set(
                terms.background(),
                Unknown.fixed(terms.measured().service() instanceof Service.Delay ? 0 : stated.background()));
        return held;
    }
}
