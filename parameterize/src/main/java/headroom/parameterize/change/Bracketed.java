package headroom.parameterize.change;

import headroom.solve.model.ModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Changes with values that are known only to lie between an optimistic and a pessimistic one (Lazowska et al. 1984,
 * section 13.5.1). Which end is which is left to the model to show, since it can differ from class to class.
 *
 * @param likely what the projection takes
 * @param ends the changes with each combination of those values
 * @param doubt the pairs, in words
 */
public record Bracketed(String where, List<Change> likely, List<List<Change>> ends, String doubt) implements Change {
    public static final int MOST_PAIRS = 8;

    public Bracketed {
        likely = List.copyOf(likely);
        ends = ends.stream().map(List::copyOf).toList();
    }

    @Override
    public Draft applyTo(Draft draft) {
        Draft changed = draft.after(likely);
        return changed.with(changed.model(), doubt);
    }

    /** The changes with every pair at its likely value. */
    public static List<Change> likely(List<Change> changes) {
        return changes.stream()
                .flatMap(change -> change instanceof Bracketed pairs ? pairs.likely.stream() : Stream.of(change))
                .toList();
    }

    /** The changes with every combination of their pairs' ends; none if they have no pair. */
    public static List<List<Change>> corners(List<Change> changes) {
        List<List<Change>> corners = List.of(List.of());
        for (Change change : changes) {
            List<List<Change>> ends = change instanceof Bracketed pairs ? pairs.ends : List.of(List.of(change));
            List<List<Change>> longer = new ArrayList<>();
            for (List<Change> corner : corners) {
                ends.forEach(end ->
                        longer.add(Stream.concat(corner.stream(), end.stream()).toList()));
            }
            if (change instanceof Bracketed pairs && longer.size() > 1 << MOST_PAIRS) {
                throw tooMany(pairs.where);
            }
            corners = longer;
        }
        return corners.size() > 1 ? corners : List.of();
    }

    public static ModelException tooMany(String where) {
        return new ModelException(where + ": a scenario may have " + MOST_PAIRS
                + " optimistic-pessimistic pairs at most. Give single values for those that matter least.");
    }
}
