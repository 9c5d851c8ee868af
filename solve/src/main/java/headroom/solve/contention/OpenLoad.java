package headroom.solve.contention;

import headroom.solve.Saturation;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.LinkedHashMap;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;

/** A model's open classes at a share of their rates. */
final class OpenLoad {
    private OpenLoad() {}

    static Model scaled(Model model, double factor) {
        return scaled(model, name -> true, factor);
    }

    static Model scaled(Model model, Predicate<String> chosen, double factor) {
        return model.withClasses(model.classes().stream()
                .map(one -> one.intensity() instanceof Intensity.Open open && chosen.test(one.name())
                        ? one.withIntensity(new Intensity.Open(factor * open.arrivalRate()))
                        : one)
                .toList());
    }

    /** The largest share that passes a test which the whole load fails, to within so many halvings. */
    static double largest(DoublePredicate fits, int halvings) {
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

    static Saturation fitting(Model model, String place, double factor) {
        var rates = new LinkedHashMap<String, Double>();
        scaled(model, factor).classes().stream()
                .filter(one -> one.intensity() instanceof Intensity.Open)
                .forEach(one -> rates.put(one.name(), one.intensity().amount()));
        return new Saturation(place, factor, rates);
    }
}
