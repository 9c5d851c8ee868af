package headroom.parameterize.estimate;

import headroom.parameterize.Laws;
import headroom.parameterize.change.Draft;
import headroom.parameterize.range.Factor;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredDomain;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Work;
import headroom.solve.model.Domain;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.RealVector;

/**
 * Whether a request holds its place in a domain during the unexplained delay. It does if that is a tier behind the server
 * that nobody monitored, and does not if it is the network or the load generator. Under a tight limit, it decides much.
 *
 * @param domain the study's domain, confined to the measured centers if the delay lies outside it
 * @param measured whether an MPL history settled it
 */
record Placement(Domain domain, boolean outside, boolean measured) {
    /**
     * A history tells how much of the response time passes outside the domain. Without one, a small delay is taken for the
     * network, and a large one for a tier.
     */
    static Placement of(MeasuredDomain stated, Network network, RealVector values) {
        Domain domain = stated.domain();
        MeasuredSystem system = network.evidence.system;
        Sample all = network.evidence.all;
        List<String> members = domain.classes().stream()
                .flatMap(name -> system.customerClass(name).orElseThrow().kinds().stream())
                .map(Work::name)
                .toList();
        double throughput = 0;
        double delayed = 0;
        double inProgress = 0;
        for (int kind = 0; kind < network.kinds(); kind++) {
            if (members.contains(network.evidence.kinds.get(kind).name()) && all.timed(kind)) {
                throughput += all.throughputs.getEntry(kind);
                delayed += Laws.population(
                        all.throughputs.getEntry(kind), network.delays(values).getEntry(kind));
                inProgress += Laws.population(all.throughputs.getEntry(kind), all.response(kind));
            }
        }
        if (delayed == 0 || !domain.centers().isEmpty()) {
            return new Placement(domain, false, true);
        }
        OptionalDouble mpl = stated.mpl(system, all.window);
        double waiting = Laws.population(
                throughput, stated.admissionWait(system, all.window).orElse(0));
        boolean outside = mpl.isPresent()
                ? inProgress - mpl.getAsDouble() - waiting > delayed / 2
                : delayed < Findings.MUCH_UNEXPLAINED * inProgress;
        List<String> centers =
                system.centers().stream().map(MeasuredCenter::name).toList();
        return new Placement(outside ? guarding(domain, centers) : domain, outside, mpl.isPresent());
    }

    /** The other possibility, for the ranking and, unless a history rules it out, for one draw in six of a range. */
    List<Factor> doubts() {
        if (!outside || measured) {
            return List.of();
        }
        UnaryOperator<Draft> inside = draft -> draft.withModel(draft.model()
                .withDomains(draft.model().domains().stream()
                        .map(one -> one.name().equals(domain.name()) ? guarding(one, List.of()) : one)
                        .toList()));
        String name = "the unexplained delay lying inside " + domain.name();
        return List.of(
                new Factor(name, Factor.Use.ALTERNATIVE, (draft, normal) -> inside.apply(draft)),
                new Factor(
                        name,
                        Factor.Use.RANGE,
                        (draft, normal) -> normal.getAsDouble() > 1 ? inside.apply(draft) : draft));
    }

    private static Domain guarding(Domain domain, List<String> centers) {
        return new Domain(domain.name(), domain.classes(), domain.limit(), domain.priority(), centers);
    }
}
