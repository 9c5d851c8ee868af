package headroom.parameterize.estimate;

import headroom.parameterize.change.Drift;
import headroom.parameterize.range.Uncertainty;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.setup.Setup.Estimator;
import headroom.parameterize.setup.Setup.Feature;
import headroom.parameterize.system.MeasuredDomain;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealVector;

/**
 * The centers that the evidence gives.
 *
 * @param domains the study's, with the unexplained delay placed inside or outside each, and then any that was inferred
 * @param sources by center, the estimator and the period behind its demands
 * @param usedResponses whether response times had a say in the centers
 * @param uncertainty what else the evidence would allow; worked out when asked for
 */
public record Estimate(
        List<Center> centers,
        List<Domain> domains,
        Map<String, Drift> drifts,
        Map<String, String> sources,
        Selection selection,
        boolean usedResponses,
        Supplier<Uncertainty> uncertainty,
        List<Warning> warnings) {

    public static Estimate of(MeasuredSystem system, List<Window> steady, Window base, Setup setup) {
        Setup.Estimation asked = setup.estimation();
        var evidence = new Evidence(system, steady, base, setup.centers());
        var starts = new StartingDemands(evidence, setup);
        List<CenterFit> fits = IntStream.range(0, evidence.centers.size())
                .mapToObj(
                        center -> CenterFit.of(evidence, center, starts.at(center, base), asked.allows(Feature.DRIFT)))
                .toList();
        refuseWithoutEvidence(asked, fits, evidence);

        JointFit constant = joint(fits, evidence, asked);
        // A hidden limit would pass for a rising drift.
        boolean mayDrift = asked.allows(Feature.DRIFT)
                && !new HiddenLimit(constant.network(), new Contest(constant, starts).values(Estimator.REGRESSION))
                        .suspected();
        List<CenterFit> confirmed = fits.stream()
                .map(fit -> mayDrift && constant.network().joint.contains(fit) && constant.confirmsDrift(fit)
                        ? fit.withDrift()
                        : fit)
                .toList();
        return placed(confirmed.equals(fits) ? constant : joint(confirmed, evidence, asked), starts, asked);
    }

    /** Whether this is the warning that the center's demands drift. */
    public static boolean isOfDrift(Warning warning, String center) {
        return warning.code().equals("demand-drift") && warning.message().startsWith(Findings.demandsAt(center));
    }

    private static JointFit joint(List<CenterFit> fits, Evidence evidence, Setup.Estimation asked) {
        MeasuredSystem system = evidence.system;
        var network = new Network(
                evidence,
                fits,
                ownValues(fits, evidence, asked.estimator().orElse(Estimator.CAPTURE)),
                asked.allows(Feature.STEAL),
                system.domains().stream().map(MeasuredDomain::domain).toList());
        return JointFit.of(network, block -> true, asked.allows(Feature.DELAY));
    }

    private static Estimate placed(JointFit inside, StartingDemands starts, Setup.Estimation asked) {
        JointFit joint = inside;
        Network network = joint.network();
        Evidence evidence = network.evidence;
        MeasuredSystem system = evidence.system;
        RealVector first = joint.fit().values();
        // Domains inside each other leave no choice: the outer one holds whatever the inner one does not.
        boolean nested = system.domains().stream()
                .anyMatch(one -> !one.domain().centers().isEmpty());
        List<Placement> placements = system.domains().stream()
                .map(stated ->
                        nested ? new Placement(stated.domain(), false, true) : Placement.of(stated, network, first))
                .toList();
        if (placements.stream()
                .anyMatch(placed -> placed.outside()
                        && evidence.stretches.stream()
                                .anyMatch(stretch -> Replay.mayReach(stretch, placed.domain())))) {
            joint = JointFit.of(
                    network.withDomains(
                            placements.stream().map(Placement::domain).toList()),
                    block -> true,
                    true);
        }
        return finished(joint, placements, starts, asked);
    }

    private static Estimate finished(
            JointFit unlimited, List<Placement> placements, StartingDemands starts, Setup.Estimation asked) {
        JointFit joint = unlimited;
        Network network = joint.network();
        Evidence evidence = network.evidence;
        Optional<HiddenLimit.Found> limit = Optional.empty();
        List<Warning> warnings = new ArrayList<>();
        if (asked.allows(Feature.HIDDEN_LIMIT) && evidence.stretches.size() > 1) {
            var search = new HiddenLimit(network, new Contest(joint, starts).values(Estimator.REGRESSION));
            if (search.suspected()) {
                JointFit light = JointFit.of(network, search::isLight, asked.allows(Feature.DELAY));
                limit = search.search(network, light.fit().values());
                joint = limit.isPresent() ? light : joint;
                limit.map(search::warning).ifPresent(warnings::add);
            }
        }

        var contest = new Contest(joint, starts);
        // A limit is sized against the joint fit's demands, and would not hold with others.
        Selection selection = contest.select(asked.estimator());
        if (limit.isPresent() && !selection.forced()) {
            selection = new Selection(Estimator.FIT, false, Map.of());
        }
        RealVector chosen = contest.values(selection.estimator());
        RealVector values =
                limit.map(found -> HiddenLimit.scaled(found, network, chosen)).orElse(chosen);
        return new Findings(joint, values, selection, limit).estimate(asked, placements, warnings);
    }

    /** A center outside the joint fit keeps its accounting, or takes its own regression where the load varied. */
    private static List<RealVector> ownValues(List<CenterFit> fits, Evidence evidence, Estimator estimator) {
        return fits.stream()
                .map(fit -> Contest.holdsStart(estimator, fit)
                                || !evidence.all.measured(fit.terms().center)
                                || evidence.blocks.size() == 1
                        ? fit.fit().equations(row -> true).solve(fit.heldAt(fit.start(), evidence))
                        : fit.fit().values())
                .toList();
    }

    private static void refuseWithoutEvidence(Setup.Estimation asked, List<CenterFit> fits, Evidence evidence) {
        var request = new Mention("estimator", asked.where());
        if (asked.estimator().equals(Optional.of(Estimator.CAPTURE))
                && fits.stream().noneMatch(fit -> fit.start().accounted())) {
            throw request.error(
                    "capture ratios need time that was accounted to each class, which the exports lack. Leave the estimator out.");
        }
        if (asked.estimator().equals(Optional.of(Estimator.FIT)) && evidence.all.meanResponse() == 0) {
            throw request.error(
                    "a fit of the model needs response times, which the exports lack. Leave the estimator out.");
        }
    }
}
