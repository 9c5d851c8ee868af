package headroom.parameterize.change;

import headroom.parameterize.Figures;
import headroom.parameterize.setup.ClassType;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Period;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A change to the intensity of one class or of {@code all} (section 13.2.1).
 *
 * @param value the new figure; for {@link Aspect#LOAD}, a factor on the population or rate
 */
public record LoadChange(Mention target, Aspect aspect, double value) implements Change {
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
            CustomerClass after = before.withIntensity(changed(before.intensity()));
            model = model.withClasses(model.classes().stream()
                            .map(one -> one.equals(before) ? after : one)
                            .toList())
                    .withPeriods(model.periods().stream()
                            .map(period -> scaled(period, before, after))
                            .toList());
            words.add(before.name() + " from " + figure(before.intensity()) + " to " + figure(after.intensity())
                    + unit(before.intensity()));
        }
        return draft.with(model, Figures.list(words));
    }

    /** The classes whose intensity this change sets. */
    List<CustomerClass> reached(Model model) {
        List<String> names = new ArrayList<>(
                model.classes().stream().map(CustomerClass::name).toList());
        for (CustomerClass one : model.classes()) {
            if (target.among(one.mix().keySet()).isPresent()
                    && target.among(names).isEmpty()) {
                throw target.error(target.text() + " is one of the requests that the class \"" + one.name()
                        + "\" sends, and has no load of its own. Change \"" + one.name() + "\".");
            }
        }
        boolean all = target.among(names).isEmpty() && target.text().equalsIgnoreCase("all");
        List<CustomerClass> reached = model.classes().stream()
                .filter(one -> all || one.name().equals(target.resolve("class", names)))
                .filter(one ->
                        aspect == Aspect.LOAD || (aspect == Aspect.RATE) == (one.intensity() instanceof Intensity.Open))
                .toList();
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

    /** An MPL history keeps its shape, at the new mean level. */
    private static Period scaled(Period period, CustomerClass before, CustomerClass after) {
        Map<String, Double> populations = new LinkedHashMap<>(period.populations());
        if (before.intensity() instanceof Intensity.Closed old && after.intensity() instanceof Intensity.Closed now) {
            populations.computeIfPresent(
                    before.name(),
                    (name, level) ->
                            old.population() > 0 ? level * (now.population() / old.population()) : now.population());
        }
        return new Period(period.seconds(), populations);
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
