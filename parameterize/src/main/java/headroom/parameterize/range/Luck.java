package headroom.parameterize.range;

import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;

/** The chance in a finite run: the mean of n think times, arrival gaps or demands is out by about one part in root n. */
public final class Luck {
    /**
     * The spread of the logarithm of p95 over the mean that no length of run removes, since a gamma demand is an
     * assumption. It is about what p95's error on simulated systems leaves beside the mean's error and chance.
     */
    private static final double SHAPE = 0.1;

    /** The same where demands are only taken to be exponential: 90% of it spans about cv 0.5 to 2 at one center. */
    private static final double ASSUMED_SHAPE = 0.25;

    /** That logarithm's variance from n exponential times, times n: 0.95 / (0.05 ln(0.05)^2) less the mean's own 1. */
    private static final double TAIL_VARIANCE = 1.12;

    private Luck() {}

    /** The model with the means that a run of so many completions, by class and kind, might happen to have. */
    static Model of(Model model, ToDoubleFunction<String> completions, DoubleSupplier normal) {
        return ofDemands(ofIntensities(model, completions, normal), completions, normal);
    }

    public static Model ofDemands(Model model, ToDoubleFunction<String> completions, DoubleSupplier normal) {
        return model.withCenters(model.centers().stream()
                .map(center -> {
                    Map<String, Double> demands = new LinkedHashMap<>(center.demands());
                    demands.replaceAll((kind, demand) -> demand * chance(completions.applyAsDouble(kind), normal));
                    return center.withDemands(demands);
                })
                .toList());
    }

    public static Model ofIntensities(Model model, ToDoubleFunction<String> completions, DoubleSupplier normal) {
        return model.withClasses(model.classes().stream()
                .map(one -> {
                    double chance = chance(completions.applyAsDouble(one.name()), normal);
                    return one.withIntensity(
                            one.intensity() instanceof Intensity.Closed closed
                                    ? new Intensity.Closed(closed.population(), closed.thinkTime() * chance)
                                    : new Intensity.Open(((Intensity.Open) one.intensity()).arrivalRate() / chance));
                })
                .toList());
    }

    /** The factor on p95 over the mean. Chance enters twice: in the baseline's measurement, and in the new one. */
    static double ofTail(double completions, boolean fitted, DoubleSupplier normal) {
        double chance = completions > 0 ? 2 * TAIL_VARIANCE / Math.max(20, completions) : 0;
        return Math.exp(normal.getAsDouble() * Math.hypot(fitted ? SHAPE : ASSUMED_SHAPE, Math.sqrt(chance)));
    }

    private static double chance(double completions, DoubleSupplier normal) {
        return Math.exp(normal.getAsDouble() * (completions > 0 ? 1 / Math.sqrt(Math.max(4, completions)) : 0));
    }
}
