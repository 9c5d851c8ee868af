package headroom.parameterize.change.hardware;

import headroom.parameterize.change.Draft;
import headroom.parameterize.change.HardwareChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.IoPaths;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** One more channel, controller or head of string, which is idle until a disk's paths have it (section 13.3.3). */
public record ElementAddition(Mention name, IoPaths.Element kind) implements HardwareChange {
    @Override
    public Draft applyTo(Draft draft) {
        IoPaths paths = draft.model()
                .span(IoPaths.class)
                .orElseThrow(() -> name.error("the model has no I/O paths to add to. Describe today's channels and"
                        + " disks first, or state the gain as the disks' `speed`."));
        var elements = new LinkedHashMap<>(paths.elements());
        elements.put(name.text(), kind);
        Center center = Center.queueing(name.text(), 1, Map.of());
        Draft added = new Layout(draft, name).adding(center);
        return added.withDevice(center, added.device(center).copy(Optional.empty()))
                .with(
                        added.model().withSpan(new IoPaths(elements, paths.disks())),
                        name.text() + " added as a " + kind.label().replace('-', ' '));
    }
}
