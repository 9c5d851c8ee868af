package headroom.parameterize.change.workload;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.WorkloadChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import java.util.List;

/**
 * More or less regular think times or arrivals, for one class or for {@code all} that have them.
 *
 * @param ofArrivals whether the figure is for open classes, or else for terminal ones
 */
public record PacingChange(Mention target, boolean ofArrivals, double cv) implements WorkloadChange {
    @Override
    public Draft applyTo(Draft draft) {
        List<CustomerClass> reached = Classes.reached(target, draft.model()).stream()
                .filter(this::suits)
                .toList();
        if (reached.isEmpty()) {
            throw target.error(
                    ofArrivals
                            ? "`arrival-cv` is for a class with a rate. For one with a think time, change `think-cv`."
                            : "`think-cv` is for a class with a think time. For one with a rate, change `arrival-cv`.");
        }
        List<CustomerClass> classes = draft.model().classes().stream()
                .map(one -> reached.contains(one) ? one.withCv(cv) : one)
                .toList();
        List<String> words = reached.stream()
                .map(one -> "the cv of the " + (ofArrivals ? "arrivals" : "think time") + " of " + one.name() + " from "
                        + Figures.count(one.cv()) + " to " + Figures.count(cv))
                .toList();
        return draft.with(draft.model().withClasses(classes), Figures.list(words));
    }

    private boolean suits(CustomerClass one) {
        return one.intensity() instanceof Intensity.Closed closed ? !ofArrivals && closed.thinkTime() > 0 : ofArrivals;
    }
}
