package headroom.parameterize.range;

import headroom.parameterize.DemandVariability;
import headroom.parameterize.QuickSolver;
import headroom.parameterize.change.Bracketed;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Drifting;
import headroom.solve.Solution;
import headroom.solve.model.Center;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;

/** Draws one way that a scenario might turn out: another baseline, the changes, and then the luck of a finite run. */
record Sampler(Draft start, List<Change> changes, Set<String> slackDomains, Solution central) {
    static Model without(Set<String> domains, Model model) {
        return model.withDomains(model.domains().stream()
                .filter(domain -> !domains.contains(domain.name()))
                .toList());
    }

    Model model(List<Factor> factors, DoubleSupplier normal) {
        // Doubts are ranked one at a time, so those that changes bring are held still.
        return model(draft(factors, normal, () -> 0));
    }

    private Model model(Draft draft) {
        return without(slackDomains, Drifting.atLoadOf(central, draft));
    }

    private Draft draft(List<Factor> factors, DoubleSupplier normal, DoubleSupplier ofChanges) {
        List<Change> drawnChanges = Bracketed.likely(changes).stream()
                .map(change -> change.drawn(ofChanges))
                .toList();
        Draft draft = start;
        for (Factor factor : factors) {
            Draft drawn = factor.draw().apply(draft, normal);
            draft = parts(drawn).equals(parts(draft)) || takes(drawn, drawnChanges) ? drawn : draft;
        }
        return draft.after(drawnChanges);
    }

    private static List<String> parts(Draft draft) {
        return draft.model().centers().stream().map(Center::name).toList();
    }

    /** A scenario that changes an inferred part of the model takes that part as given. */
    private static boolean takes(Draft draft, List<Change> changes) {
        try {
            var unused = draft.after(changes);
            return true;
        } catch (ModelException missingPart) {
            return false;
        }
    }

    Ensemble.Draw measurement(List<Factor> factors, Scatter scatter, DoubleSupplier normal) {
        Draft draft = draft(factors, normal, normal);
        Model model = model(draft);
        Solution solution =
                QuickSolver.solve(Luck.of(model, name -> central.throughput(name) * scatter.seconds(), normal));

        double shared = scatter.response() * normal.getAsDouble() + scatter.bias() * (1 + normal.getAsDouble()) / 2;
        Map<String, Double> responses = new HashMap<>();
        solution.classes()
                .keySet()
                .forEach(name -> responses.put(name, Math.exp(shared + scatter.contrast() * normal.getAsDouble())));
        Map<String, Double> utilizations = new HashMap<>();
        for (String domain : solution.domains().keySet()) {
            // A wait scatters as response times do; the MPL, which its limit hems in, by less.
            responses.putIfAbsent(domain, Math.exp(shared));
            utilizations.put(domain, Math.exp(shared / 2));
        }
        for (String name : solution.centers().keySet()) {
            double spread = draft.originsOf(name).stream()
                    .mapToDouble(origin -> scatter.busy().getOrDefault(origin, 0.0))
                    .average()
                    .orElse(0);
            utilizations.put(name, Math.exp(spread * normal.getAsDouble()));
        }
        Map<String, Double> tails = new HashMap<>();
        for (String name : solution.classes().keySet()) {
            tails.put(
                    name,
                    Luck.ofTail(
                            central.throughput(name) * scatter.seconds(),
                            DemandVariability.isKnown(start.model(), name),
                            normal));
        }
        return new Ensemble.Draw(solution, responses, utilizations, tails);
    }
}
