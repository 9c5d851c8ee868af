package headroom.report.compare;

import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Drifting;
import headroom.solve.Solution;
import headroom.solve.Solver;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A changed system, solved and held against some limits.
 *
 * @param draft with its demands settled at its own load
 * @param margins one for each {@link Limit#followed} limit whose subject the system has
 */
public record Evaluation(Draft draft, Solution solution, List<Margin> margins) {
    /** The best first: any system whose arrivals fit comes before one that saturates. */
    public static final Comparator<Evaluation> BY_MARGIN = Comparator.comparing(Evaluation::saturated)
            .thenComparing(Comparator.comparingDouble(Evaluation::margin).reversed());

    public Evaluation {
        margins = List.copyOf(margins);
    }

    /** Percentiles are estimates until they are {@link #sharpened}. */
    public static Evaluation of(Draft draft, Solver solver, List<Limit> limits) {
        Draft settled = draft.withModel(Drifting.settled(draft));
        return new Evaluation(settled, solver.solve(settled.model()), List.of()).against(limits);
    }

    public Evaluation against(List<Limit> limits) {
        return new Evaluation(
                draft,
                solution,
                Limit.followed(limits, draft).stream()
                        .filter(limit -> limit.appliesTo(solution))
                        .map(limit -> new Margin(limit, limit.subjectIn(solution), limit.value(solution)))
                        .toList());
    }

    /** With accurate percentiles, which may take a simulation. */
    public Evaluation sharpened() {
        return against(margins.stream()
                .map(Margin::limit)
                .map(limit -> limit.measure().isPercentile() && !saturated() ? limit.sharpenedAt(solution) : limit)
                .toList());
    }

    /** Empty if the system has no such subject, and for a percentile that no limit is on. */
    public OptionalDouble value(Measure measure, String subject) {
        if (measure.isPercentile()) {
            return margins.stream()
                    .filter(margin -> margin.limit().measure() == measure
                            && margin.subject().equals(subject))
                    .mapToDouble(Margin::value)
                    .findFirst();
        }
        return measure.subjects(solution).contains(subject)
                ? OptionalDouble.of(measure.in(solution, subject))
                : OptionalDouble.empty();
    }

    public boolean saturated() {
        return solution.saturation().isPresent();
    }

    public boolean passed() {
        return !saturated() && margins.stream().allMatch(Margin::met);
    }

    public Optional<Margin> tightest() {
        return margins.stream().min(Comparator.comparingDouble(Margin::share));
    }

    /** The least margin or, if it saturates, minus the share of the arrivals that does not fit. */
    public double margin() {
        return solution.saturation()
                .map(full -> full.factor() - 1)
                .or(() -> tightest().map(Margin::share))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** This system's margin on a limit, at the fullest center if it has followed its work to several. */
    public Optional<Margin> on(Limit limit) {
        return margins.stream()
                .filter(margin -> margin.limit().isStatedAs(limit))
                .min(Comparator.comparingDouble(Margin::share));
    }
}
