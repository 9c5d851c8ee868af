package headroom.parameterize.change.workload;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.WorkloadChange;
import headroom.parameterize.setup.ClassType;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.List;

/**
 * A change to the intensity of one class or of {@code all} (section 13.2.1).
 *
 * @param value the new figure; for {@link Aspect#LOAD}, a factor on the population or rate
 */
public record LoadChange(Mention target, Aspect aspect, double value) implements WorkloadChange {
    public enum Aspect {
        POPULATION,
        RATE,
        THINK,
        LOAD
    }

    @Override
    public Draft applyTo(Draft draft) {
        Model model = draft.model();
        List<String> words = new ArrayList<>();
        for (CustomerClass before : reached(model)) {
            Intensity after = changed(before.intensity());
            Model current = model;
            model = Classes.checked(target, () -> Classes.withIntensity(current, before, after));
            words.add(before.name() + " from " + figure(before.intensity()) + " to " + figure(after)
                    + unit(before.intensity()));
        }
        return draft.with(model, Figures.list(words));
    }

    @Override
    public boolean setsLoadOf(CustomerClass one) {
        return aspect != Aspect.THINK && Classes.means(target, one) && suits(one);
    }

    private boolean suits(CustomerClass one) {
        return aspect == Aspect.LOAD || (aspect == Aspect.RATE) == (one.intensity() instanceof Intensity.Open);
    }

    /** The classes whose intensity this change sets. */
    List<CustomerClass> reached(Model model) {
        boolean all = Classes.isAll(target, Classes.names(model));
        List<CustomerClass> reached =
                Classes.reached(target, model).stream().filter(this::suits).toList();
        if (reached.isEmpty()) {
            String subject = all ? "every class" : target.text();
            throw target.error(
                    aspect == Aspect.RATE
                            ? subject
                                    + " is closed, so it has no arrival rate. Change its `population`, `think` or `load`."
                            : subject
                                    + " is open, so it has no population or think time. Change its `rate` or `load`.");
        }
        return reached;
    }

    private Intensity changed(Intensity intensity) {
        if (intensity instanceof Intensity.Closed closed) {
            return aspect == Aspect.THINK
                    ? new Intensity.Closed(closed.population(), value)
                    : new Intensity.Closed(
                            aspect == Aspect.LOAD ? closed.population() * value : value, closed.thinkTime());
        }
        return new Intensity.Open(aspect == Aspect.LOAD ? ((Intensity.Open) intensity).arrivalRate() * value : value);
    }

    private String figure(Intensity intensity) {
        if (intensity instanceof Intensity.Closed closed) {
            return aspect == Aspect.THINK ? Figures.seconds(closed.thinkTime()) : Figures.count(closed.population());
        }
        return Figures.rate(((Intensity.Open) intensity).arrivalRate());
    }

    private String unit(Intensity intensity) {
        if (aspect == Aspect.THINK) {
            return " of think time";
        }
        return switch (ClassType.of(intensity)) {
            case TERMINAL -> " users";
            case BATCH -> " jobs";
            case TRANSACTION -> "";
        };
    }
}
