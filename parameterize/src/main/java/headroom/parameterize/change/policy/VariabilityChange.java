package headroom.parameterize.change.policy;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.PolicyChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import java.util.List;

/** Another coefficient of variation for all service at a center (section 11.6). */
public record VariabilityChange(Mention target, double cv) implements PolicyChange {
    @Override
    public Draft applyTo(Draft draft) {
        List<Center> centers = draft.model().centers();
        String name =
                target.resolve("center", centers.stream().map(Center::name).toList());
        List<Center> changed = centers.stream()
                .map(center -> center.name().equals(name) ? center.withOneCv(cv) : center)
                .toList();
        return draft.with(draft.model().withCenters(changed), "a cv of " + Figures.count(cv) + " at " + name);
    }
}
