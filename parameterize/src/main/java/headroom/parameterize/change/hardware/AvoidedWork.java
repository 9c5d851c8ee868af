package headroom.parameterize.change.hardware;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Centers;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.HardwareChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import java.util.List;

/**
 * Work that more memory spares a center (sections 13.3.2 and 13.5.1).
 *
 * @param share of all its work, the background load too
 * @param cause why, in words
 */
public record AvoidedWork(Mention target, double share, String cause) implements HardwareChange {
    /** Files that stay in memory, or a larger cache. */
    public static AvoidedWork cached(Mention target, double share) {
        return new AvoidedWork(target, share, "served from memory");
    }

    /**
     * Less paging and swapping.
     *
     * @param paging their share of the center's work
     * @param relief the share of them that ends
     */
    public static AvoidedWork paging(Mention target, double paging, double relief) {
        return new AvoidedWork(
                target,
                paging * relief,
                "gone with " + Figures.percent(relief) + " of the paging and swapping, which were "
                        + Figures.percent(paging) + " of it");
    }

    @Override
    public Draft applyTo(Draft draft) {
        List<Center> reached = draft.centers(target);
        if (reached.stream().allMatch(Centers::isIdle)) {
            throw target.error("there is no load at " + Draft.names(reached) + " for memory to spare.");
        }
        return draft.withEach(
                reached,
                center -> Centers.part(center, 1 - share),
                Figures.percent(share) + " of the work of " + Draft.names(reached) + " " + cause);
    }
}
