package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Preference;
import headroom.solve.model.Service;
import java.util.List;
import java.util.regex.Pattern;

/** Refuses the models that a JMVA file cannot hold. */
final class JmvaLimits {
    /** What XML has no way to write, or turns into a space inside an attribute. */
    private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private JmvaLimits() {}

    static void check(Model model) {
        if (model.classes().isEmpty() || model.centers().isEmpty()) {
            throw cannotHold("a model with no classes or no centers", "Add some");
        }
        if (!model.domains().isEmpty()) {
            throw cannotHold("the domain " + quoted(model.domains().get(0).name()), "Remove the domains");
        }
        if (!model.submodels().isEmpty()) {
            throw cannotHold("the submodel " + quoted(model.submodels().get(0).name()), "Remove the submodels");
        }
        if (model.span(IoPaths.class).isPresent()) {
            throw cannotHold("I/O paths", "State the disks' demands with their contention");
        }
        if (model.span(Contention.class).isPresent()) {
            throw cannotHold("locks or aborts", "Remove them");
        }
        if (!model.periods().isEmpty()) {
            throw cannotHold("the periods of an MPL history", "Remove them");
        }
        model.classes().forEach(JmvaLimits::check);
        for (Center center : model.centers()) {
            check(center);
            if (center.service() instanceof Service.LoadDependent) {
                checkLoads(center, model.classes());
            }
        }
        if (JmvaStation.population(model.classes()) > Integer.MAX_VALUE) {
            throw cannotHold("more than " + Integer.MAX_VALUE + " customers", "Make the largest class an open one");
        }
    }

    static ModelException cannotHold(String what, String wayOut) {
        return new ModelException("a JMVA file cannot hold " + what + ". " + wayOut + ", or write YAML or JSON.");
    }

    private static void check(CustomerClass customers) {
        String name = checked(customers.name());
        if (customers.isPaced()) {
            throw cannotHold("the pacing of " + name, "Remove its think-cv or arrival-cv");
        }
        if (!customers.mix().isEmpty()) {
            throw cannotHold("the mix of " + name, "Make each kind of request a class");
        }
        if (customers.intensity() instanceof Intensity.Closed closed && closed.population() % 1 != 0) {
            throw cannotHold("the fractional population of " + name + ", " + closed.population(), "Round it");
        }
    }

    private static void check(Center center) {
        String name = checked(center.name());
        if (center.background() > 0) {
            throw cannotHold("the background load at " + name, "Make it an open class");
        }
        if (!(center.preference() instanceof Preference.None)) {
            throw cannotHold("the priority or weights at " + name, "Remove them");
        }
        if (center.serving().ownTimes()) {
            throw cannotHold("fcfs with a cv, or with service times by class, at " + name, "Make its scheduling ps");
        }
        if (center.steal() > 0) {
            throw cannotHold("the steal at " + name, "Lengthen the demands there instead");
        }
    }

    /** A load-dependent station lists times up to the closed classes' population, and no further. */
    private static void checkLoads(Center center, List<CustomerClass> classes) {
        boolean unbounded = classes.stream()
                .anyMatch(customers ->
                        customers.intensity() instanceof Intensity.Open && center.demand(customers.name()) > 0);
        if (unbounded || JmvaStation.population(classes) == 0) {
            throw cannotHold(
                    "the load-dependent center " + quoted(center.name())
                            + (unbounded ? " with an open class at it" : " in a model with no customers"),
                    "Give it servers instead");
        }
    }

    private static String checked(String name) {
        if (UNWRITABLE.matcher(name).find()) {
            throw cannotHold("the control character in the name " + quoted(name), "Rename it");
        }
        return quoted(name);
    }
}
