package headroom.solve.saturation;

import headroom.solve.Saturation;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;

/** A model's open classes at a share of their rates. */
public final class OpenLoad {
    private OpenLoad() {}

    public static Model scaled(Model model, double factor) {
        return scaled(model, name -> true, factor);
    }

    public static Model scaled(Model model, Predicate<String> chosen, double factor) {
        return model.withClasses(classes(model, chosen, factor));
    }

    static List<CustomerClass> classes(Model model, Predicate<String> chosen, double factor) {
        return model.classes().stream()
                .map(one -> one.intensity() instanceof Intensity.Open open && chosen.test(one.name())
                        ? one.withIntensity(new Intensity.Open(factor * open.arrivalRate()))
                        : one)
                .toList();
    }

    public static boolean isIn(Model model) {
        return model.classes().stream().anyMatch(one -> one.intensity() instanceof Intensity.Open);
    }

    /** The largest share that passes a test which the whole load fails, to within so many halvings. */
    public static double largest(DoublePredicate fits, int halvings) {
        double fitting = 0;
        double failing = 1;
        for (int i = 0; i < halvings; i++) {
            double middle = (fitting + failing) / 2;
            if (fits.test(middle)) {
                fitting = middle;
            } else {
                failing = middle;
            }
        }
        return fitting;
    }

    public static Saturation fitting(Model model, String place, double factor) {
        var rates = new LinkedHashMap<String, Double>();
        classes(model, name -> true, factor).stream()
                .filter(one -> one.intensity() instanceof Intensity.Open)
                .forEach(one -> rates.put(one.name(), one.intensity().amount()));
        return new Saturation(place, factor, rates);
    }
}
