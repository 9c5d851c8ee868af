package headroom.parameterize.change.hardware;

import headroom.parameterize.change.Draft;
import headroom.parameterize.change.HardwareChange;
import headroom.parameterize.change.Pace;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.Disk;
import headroom.solve.model.IoPaths;
import headroom.solve.model.ModelException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A change to a disk on I/O paths, or to all the disks on a path element (section 13.3.3). Each keeps its number of
 * operations.
 *
 * @param words what follows the disks' names in the report
 */
public record DiskChange(Mention target, String words, UnaryOperator<Disk> change) implements HardwareChange {
    @Override
    public Draft applyTo(Draft draft) {
        List<String> named = draft.centers(target).stream().map(Center::name).toList();
        List<Disk> reached = draft.model().span(IoPaths.class).stream()
                .flatMap(paths -> paths.disks().stream())
                .filter(disk -> named.contains(disk.center())
                        || disk.paths().stream().flatMap(List::stream).anyMatch(named::contains))
                .toList();
        if (reached.isEmpty()) {
            throw target.error(target.text() + " is no disk on an I/O path, and no path element with disks. Describe"
                    + " its `disk` first, or change its `speed`.");
        }
        Draft changed = draft;
        try {
            for (Disk disk : reached) {
                changed = replacing(changed, disk, change.apply(disk));
            }
        } catch (ModelException misfit) {
            throw target.error("after this change, " + misfit.getMessage());
        }
        return changed.with(
                changed.model(),
                (named.contains(reached.get(0).center()) ? "" : "the disks on ") + String.join(", ", named) + " "
                        + words);
    }

    /** The center's description as a disk on paths, if it has one. */
    static Optional<Disk> of(Draft draft, Center center) {
        return draft.model().span(IoPaths.class).flatMap(paths -> paths.disk(center.name()));
    }

    /** With the same operations at another disk, which is no change to report. */
    static Draft replacing(Draft draft, Disk old, Disk made) {
        Draft slowed =
                draft.withCenter(old.center(), center -> SpeedChange.slowed(center, made.service() / old.service()));
        return describing(slowed, made);
    }

    /** With this description of a center whose demands are already right. */
    static Draft describing(Draft draft, Disk disk) {
        IoPaths paths = draft.model().span(IoPaths.class).orElseThrow();
        Center center = draft.model().centers().stream()
                .filter(one -> one.name().equals(disk.center()))
                .findAny()
                .orElseThrow();
        return draft.withModel(draft.model().withSpan(paths.with(disk)))
                .withDevice(center, draft.device(center).withPace(Pace.seconds(disk.service())));
    }

    /** A path element has no work of its own for a change to act on. */
    static void refuseElement(Draft draft, Center center, Mention place) {
        if (draft.model()
                .span(IoPaths.class)
                .filter(paths -> paths.elements().containsKey(center.name()))
                .isPresent()) {
            throw place.error(center.name() + " is a path element, which its disks hold for as long as they transfer."
                    + " Set that time, as in {center: " + center.name() + ", transfer: 1ms}.");
        }
    }
}
