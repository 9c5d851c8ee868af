package headroom.parameterize.change.hardware;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Centers;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.HardwareChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The operations of several centers, shared out again so that all are equally busy (sections 5.3.3 and 13.4.1). Each
 * takes of every class a share that goes with the operations it can do a second.
 */
public record Balance(List<Mention> centers, OperationTimes times, Mention place) implements HardwareChange {
    public Balance {
        centers = List.copyOf(centers);
    }

    @Override
    public Draft applyTo(Draft draft) {
        List<Center> all = draft.centers(centers);
        if (all.size() < 2) {
            throw place.error("balancing needs at least two centers.");
        }
        all.forEach(center -> Centers.requireQueue(center, place));
        Draft known = new Layout(times.known(draft, all, place), place).sharingWork(all);
        ToDoubleFunction<Center> rate =
                center -> Centers.capacity(center) * (1 - center.steal()) / times.of(known, center);
        double total = all.stream().mapToDouble(rate).sum();
        // All the operations, as the first center would take them.
        Center pooled = Centers.part(all.get(0), 0);
        for (Center center : all) {
            pooled = Centers.plus(pooled, center, times.of(known, all.get(0)) / times.of(known, center));
        }
        List<Center> balanced = new ArrayList<>();
        List<String> shares = new ArrayList<>();
        for (Center center : all) {
            double share = rate.applyAsDouble(center) / total;
            balanced.add(Centers.plus(
                    Centers.part(center, 0),
                    Centers.part(pooled, share),
                    times.of(known, center) / times.of(known, all.get(0))));
            shares.add(Figures.percent(share) + " at " + center.name());
        }
        return known.with(
                known.withCenters(balanced).model(),
                "the load balanced, with the operations " + Figures.list(shares) + times.words(known, all));
    }
}
