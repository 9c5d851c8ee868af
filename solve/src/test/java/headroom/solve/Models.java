package headroom.solve;

import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Period;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/** Models for tests. */
public final class Models {
    private Models() {}

    public static Model parse(String yaml) {
        return ModelFile.read(Node.parse("model.yaml", yaml));
    }

    public static Solution solve(String yaml) {
        return Solvers.automatic().solve(parse(yaml));
    }

    /** A small stable model with whole populations: open and closed classes, several servers, delays, background. */
    public static Model separable(long seed) {
        var random = new SplittableRandom(seed);
        var classes = new ArrayList<CustomerClass>();
        for (int c = random.nextInt(1, 4); c > 0; c--) {
            Intensity intensity = random.nextInt(3) == 0
                    ? new Intensity.Open(sometimes(random, 0.8, 0.2))
                    : new Intensity.Closed(random.nextInt(5), sometimes(random, 0.5, 3));
            classes.add(new CustomerClass("c" + c, intensity));
        }
        var centers = new ArrayList<Center>();
        for (int k = random.nextInt(1, 5); k > 0; k--) {
            double chance = k == 1 ? 1 : 0.7;
            var demands = new LinkedHashMap<String, Double>();
            classes.forEach(customers -> demands.put(customers.name(), sometimes(random, chance, 1)));
            centers.add(
                    random.nextInt(5) == 0
                            ? Center.delay("k" + k, demands)
                            : Center.queueing("k" + k, random.nextBoolean() ? 1 : random.nextInt(2, 6), demands)
                                    .withBackground(sometimes(random, 0.3, 0.2)));
        }
        return new Model(classes, centers);
    }

    /** A small model with any features, which may be saturated. */
    public static Model any(long seed) {
        var random = new SplittableRandom(~seed);
        Model plain = separable(seed);
        var classes = new ArrayList<CustomerClass>();
        var centers = new ArrayList<>(plain.centers());
        var periods = new ArrayList<Period>();
        for (CustomerClass customers : plain.classes()) {
            String name = customers.name();
            Intensity intensity = new Intensity.Open(sometimes(random, 0.8, 3));
            if (customers.intensity() instanceof Intensity.Closed closed) {
                intensity = new Intensity.Closed(closed.population() + sometimes(random, 0.4, 9), closed.thinkTime());
                if (random.nextInt(4) == 0) {
                    periods.add(new Period(random.nextInt(1, 9), Map.of(name, sometimes(random, 0.7, 9))));
                    periods.add(new Period(random.nextInt(9), Map.of()));
                }
            }
            Map<String, Double> mix = Map.of();
            if (random.nextInt(4) == 0) {
                mix = new TreeMap<>(Map.of(name + "a", 1.0, name + "b", sometimes(random, 0.7, 3)));
                centers.replaceAll(center -> {
                    var demands = new LinkedHashMap<>(center.demands());
                    demands.put(name + "a", demands.remove(name));
                    demands.put(name + "b", sometimes(random, 0.6, 1));
                    return center.withDemands(demands);
                });
            }
            classes.add(new CustomerClass(name, intensity, mix));
        }
        centers.replaceAll(center -> center.withSteal(sometimes(random, 0.3, 0.5)));
        return new Model(classes, centers, periods);
    }

    private static double sometimes(RandomGenerator random, double chance, double most) {
        return random.nextDouble() < chance ? random.nextDouble(most / 100, most) : 0;
    }
}
