package headroom.parameterize.change.hardware;

import headroom.parameterize.change.Centers;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.HardwareChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.Domain;
import java.util.ArrayList;
import java.util.Collections;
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
        Draft changed = new Layout(withMemoryWork(emptied, gone, heirs).bequeathing(gone, heirs), target)
                .replacing(gone, List.of());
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

    /** Swapping and paging cannot just end, so they go to the heirs, in equal parts and with the same service times. */
    private Draft withMemoryWork(Draft draft, List<Center> gone, List<Center> heirs) {
        List<String> from = gone.stream().map(Center::name).toList();
        List<String> to = heirs.stream().map(Center::name).toList();
        var domains = new ArrayList<Domain>();
        for (Domain domain : draft.model().domains()) {
            if (to.isEmpty() && !Collections.disjoint(domain.memory().devices(), from)) {
                throw target.error(domain.name() + " swaps or pages at " + Draft.names(gone)
                        + ". Say where that work goes, or change its `swapping` and `paging` first.");
            }
            domains.add(domain.withMemory(domain.memory().moved(name -> from.contains(name) ? to : List.of(name))));
        }
        return draft.withModel(Classes.checked(target, () -> draft.model().withDomains(domains)));
    }
}
