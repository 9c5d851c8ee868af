package headroom.parameterize.change;

import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.Domain;
import java.util.List;
import java.util.Optional;

/**
 * A center that goes.
 *
 * @param move takes its work to others first; without one, that work is no longer done
 */
public record CenterRemoval(Mention target, Optional<Move> move) implements HardwareChange {
    @Override
    public Draft applyTo(Draft draft) {
        Draft emptied = draft.after(move.stream().<Change>map(one -> one).toList());
        List<Center> gone = emptied.centers(target);
        if (gone.size() == emptied.model().centers().size()) {
            throw target.error("the model would have no center left.");
        }
        List<Center> heirs = emptied.centers(move.map(Move::to).orElse(List.of()));
        Draft changed = new Layout(emptied.bequeathing(gone, heirs), target).replacing(gone, List.of());
        List<String> kept = changed.model().domains().stream().map(Domain::name).toList();
        StringBuilder words = new StringBuilder(Draft.names(gone) + " removed");
        if (!gone.stream().allMatch(Centers::isIdle)) {
            words.append(", with all the work done there");
        }
        draft.model().domains().stream()
                .filter(domain -> !kept.contains(domain.name()))
                .forEach(domain -> words.append(", and the domain " + domain.name() + ", which guarded nothing else"));
        return changed.with(changed.model(), words.toString());
    }
}
