package headroom.parameterize.estimate;

import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.Work;
import headroom.solve.model.Center;
import headroom.solve.model.Domain;
import headroom.solve.model.Preference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.RealVector;

/**
 * Turns values of the unknowns into models. The busiest centers and the unexplained delay are <i>joint</i>: their unknowns
 * stand side by side in one vector, the delay's last. The other centers keep values of their own.
 */
final class Network {
    /** Past this, a joint fit is slow, and the centers that it would add have little say in response times. */
    private static final int MOST_UNKNOWNS = 100;

    private static final int MOST_CENTERS = 6;
    private static final double LEAST_UTILIZATION = 0.02;

    final Evidence evidence;
    final List<CenterFit> fits;
    final List<CenterFit> joint;
    final String delayName;
    final List<Domain> domains;
    private final List<RealVector> ownValues;
    private final boolean withSteal;

    /** With {@code ownValues} by center, for those that turn out not to be joint. */
    Network(
            Evidence evidence,
            List<CenterFit> fits,
            List<RealVector> ownValues,
            boolean withSteal,
            List<Domain> domains) {
        this.domains = domains;
        this.evidence = evidence;
        this.fits = fits;
        this.ownValues = ownValues;
        this.withSteal = withSteal;
        this.delayName = freeName("unexplained");
        ToDoubleFunction<CenterFit> utilization = fit -> evidence.highestUtilization(fit.terms().center);
        this.joint = fits.stream()
                .filter(fit -> utilization.applyAsDouble(fit) >= LEAST_UTILIZATION)
                .sorted(Comparator.comparingDouble(utilization).reversed())
                .limit(Math.max(
                        1,
                        Math.min(
                                MOST_CENTERS,
                                MOST_UNKNOWNS / fits.get(0).terms().size())))
                .toList();
    }

    Network withDomains(List<Domain> changed) {
        return new Network(evidence, fits, ownValues, withSteal, changed);
    }

    String freeName(String wanted) {
        boolean taken = evidence.system.center(wanted).isPresent()
                || evidence.system.domain(wanted).isPresent();
        return taken ? freeName(wanted + "-2") : wanted;
    }

    int kinds() {
        return evidence.kinds.size();
    }

    int offset(CenterFit fit) {
        return joint.indexOf(fit) * fit.terms().size();
    }

    int delayOffset() {
        return joint.size() * fits.get(0).terms().size();
    }

    int width() {
        return delayOffset() + kinds();
    }

    /** One center's part of the values. */
    RealVector at(CenterFit fit, RealVector values) {
        return joint.contains(fit)
                ? values.getSubVector(offset(fit), fit.terms().size())
                : ownValues.get(fit.terms().center);
    }

    RealVector delays(RealVector values) {
        return values.getSubVector(delayOffset(), kinds());
    }

    /** The measured centers, then the delay, as they were in the sample: at its load and with its steal. */
    List<Center> centersDuring(Sample sample, RealVector values) {
        return centers(values, fit -> fit.terms().factor(at(fit, values), sample), sample::steal);
    }

    /** The measured centers, then the delay: at the base period's load, with the mean steal, since that comes and goes. */
    List<Center> centers(RealVector values) {
        return centers(values, fit -> 1, evidence::steal);
    }

    private List<Center> centers(RealVector values, ToDoubleFunction<CenterFit> factor, IntToDoubleFunction steal) {
        List<Center> centers = new ArrayList<>();
        for (CenterFit fit : fits) {
            MeasuredCenter measured = fit.terms().measured();
            RealVector own = at(fit, values);
            centers.add(new Center(
                            measured.name(),
                            measured.service(),
                            byKind(own.mapMultiply(factor.applyAsDouble(fit)), measured::serves),
                            Math.min(0.99, own.getEntry(fit.terms().background()) / measured.servers()),
                            withSteal ? Math.min(0.9, steal.applyAsDouble(fit.terms().center)) : 0)
                    .withPreference(evidence.preferences.getOrDefault(measured.name(), Preference.NONE)));
        }
        centers.add(Center.delay(delayName, byKind(delays(values), kind -> true)));
        return centers;
    }

    private Map<String, Double> byKind(RealVector demands, Predicate<Work> served) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int kind = 0; kind < kinds(); kind++) {
            if (served.test(evidence.kinds.get(kind))) {
                named.put(evidence.kinds.get(kind).name(), demands.getEntry(kind));
            }
        }
        return named;
    }
}
