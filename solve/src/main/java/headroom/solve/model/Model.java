package headroom.solve.model;

import java.util.List;

/**
 * A queueing network model. One whose parts do not fit together is refused with a {@link ModelException}, so change
 * parts that depend on each other in one step.
 *
 * @param periods an MPL history, to be evaluated period by period; empty if populations are constant
 */
public record Model(List<CustomerClass> classes, List<Center> centers, List<Period> periods) {
    public Model {
        classes = List.copyOf(classes);
        centers = List.copyOf(centers);
        periods = List.copyOf(periods);
        ModelRules.check(classes, centers, periods);
    }

    public Model(List<CustomerClass> classes, List<Center> centers) {
        this(classes, centers, List.of());
    }

    public Model withClasses(List<CustomerClass> changed) {
        return new Model(changed, centers, periods);
    }

    public Model withCenters(List<Center> changed) {
        return new Model(classes, changed, periods);
    }

    public Model withPeriods(List<Period> changed) {
        return new Model(classes, centers, changed);
    }
}
