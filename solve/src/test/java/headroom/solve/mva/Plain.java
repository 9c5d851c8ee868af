package headroom.solve.mva;

import headroom.solve.Models;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** Models that {@link Separable} takes as they are. */
public final class Plain {
    private Plain() {}

    /** A small stable model with whole populations, in which some centers have speeds that rise and fall at random. */
    public static Model random(long seed) {
        var random = new SplittableRandom(seed + 1);
        Model model = Models.separable(seed);
        var centers = new ArrayList<>(model.centers());
        centers.replaceAll(center -> center.withBackground(0)
                .withService(
                        random.nextBoolean()
                                ? center.service()
                                : new Service.LoadDependent(random.doubles(random.nextInt(1, 7), 0.8, 4)
                                        .boxed()
                                        .toList())));
        return model.withCenters(centers);
    }

    static Model withPopulations(Model model, ToDoubleFunction<CustomerClass> population) {
        var classes = new ArrayList<>(model.classes());
        classes.replaceAll(customers -> customers.intensity() instanceof Intensity.Closed closed
                ? customers.withIntensity(new Intensity.Closed(population.applyAsDouble(customers), closed.thinkTime()))
                : customers);
        return model.withClasses(classes);
    }

    static double population(CustomerClass customers) {
        return customers.intensity() instanceof Intensity.Closed closed ? closed.population() : 0;
    }

    static Solution solve(String method, Model model) {
        return Separable.solver(SolveOptions.defaults().withMethod(method)).solve(model);
    }

    static Solution withDistributions(Model model) {
        return Separable.solver(SolveOptions.defaults().withMethod("exact").withDistributions(true))
                .solve(model);
    }
}
