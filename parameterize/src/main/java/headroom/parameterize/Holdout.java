package headroom.parameterize;

import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Periods;
import headroom.parameterize.system.Window;
import headroom.solve.model.Model;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A test that the baseline cannot pass by construction: the busiest intervals, and the model of them that the same
 * method makes from the other intervals alone. Only their populations, arrival rates, mixes and steal are given to it.
 */
public record Holdout(Window window, Model model) {
    private static final int PARTS = 4;
    private static final int FEWEST_INTERVALS_A_PART = 2;

    /** Empty if the measurements are too few to split, or if some class ran in the busiest part alone. */
    static Optional<Holdout> of(
            MeasuredSystem system, Periods periods, Setup setup, Function<Parameterization, Baseline> fit) {
        List<Window> parts = periods.steady();
        if (parts.size() == 1 && parts.get(0).spans().size() >= PARTS * FEWEST_INTERVALS_A_PART) {
            parts = parts.get(0).pieces(parts.get(0).seconds() / PARTS);
        }
        Window heldOut = Periods.busiest(system, parts);
        List<Window> rest = parts.stream().filter(part -> !part.equals(heldOut)).toList();
        if (rest.isEmpty() || system.kinds().stream().anyMatch(kind -> kind.throughput(Window.joining(rest)) == 0)) {
            return Optional.empty();
        }
        List<Window> training = periods.steady().size() == 1 ? List.of(Window.joining(rest)) : rest;
        Baseline trained = fit.apply(new Parameterization(
                system, new Periods(training, Periods.busiest(system, training), 0, List.of()), setup));

        return Optional.of(new Holdout(heldOut, trained.modelAt(heldOut)));
    }
}
