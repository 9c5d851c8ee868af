package headroom.parameterize.change.workload;

import headroom.parameterize.Baseline;
import headroom.parameterize.change.Draft;
import headroom.parameterize.range.Factor;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.Service;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;

/**
 * A system whose workload can be moved to the one that is studied.
 *
 * @param doubts what its own measurements leave open; none for a model file
 * @param inferred the centers that stand for a limit in its own software, and so go where its classes do
 * @param warnings what was noticed in modelling it
 */
public record OtherSystem(Draft draft, List<Factor> doubts, Set<String> inferred, List<Warning> warnings) {
    public OtherSystem {
        doubts = List.copyOf(doubts);
        inferred = Set.copyOf(inferred);
        warnings = List.copyOf(warnings);
    }

    public static OtherSystem of(Draft draft, Optional<Baseline> baseline, List<Warning> warnings) {
        List<Factor> doubts = baseline.stream()
                .flatMap(measured -> measured.uncertainty().factors().stream())
                .filter(factor -> factor.use() == Factor.Use.RANGE || factor.use() == Factor.Use.BOTH)
                .toList();
        Set<String> inferred = draft.model().centers().stream()
                .filter(center -> !(center.service() instanceof Service.Delay))
                .map(Center::name)
                .filter(name -> baseline.filter(
                                measured -> measured.system().center(name).isEmpty())
                        .isPresent())
                .collect(Collectors.toSet());
        return new OtherSystem(draft, doubts, inferred, warnings);
    }

    /** The system as it might also be. Its centers stay the same, since a change may name them. */
    OtherSystem drawn(DoubleSupplier normal) {
        Draft drawn = draft;
        for (Factor doubt : doubts) {
            Draft next = doubt.draw().apply(drawn, normal);
            drawn = centers(next).equals(centers(draft)) ? next : drawn;
        }
        return new OtherSystem(drawn, List.of(), inferred, warnings);
    }

    private static List<String> centers(Draft draft) {
        return draft.model().centers().stream().map(Center::name).toList();
    }
}
