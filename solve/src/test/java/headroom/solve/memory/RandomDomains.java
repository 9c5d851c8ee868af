package headroom.solve.memory;

import headroom.solve.Models;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SplittableRandom;

/** Random models with domains. */
final class RandomDomains {
    private RandomDomains() {}

    /** Any features, with one or two domains side by side. It may be saturated. */
    static Model any(long seed) {
        var random = new SplittableRandom(seed + 1);
        Model model = Models.any(seed);
        var members = List.of(new ArrayList<String>(), new ArrayList<String>(), new ArrayList<String>());
        model.classes()
                .forEach(customers ->
                        members.get(Math.max(0, random.nextInt(-2, 3))).add(customers.name()));
        var domains = new ArrayList<Domain>();
        for (List<String> classes : members.subList(0, 2)) {
            if (!classes.isEmpty()) {
                List<String> priority = classes.subList(0, random.nextInt(3) == 0 ? 1 : 0);
                List<String> centers = random.nextInt(4) == 0 ? List.of("k1") : List.of();
                domains.add(new Domain("d" + domains.size(), classes, random.nextInt(1, 5), priority, centers));
            }
        }
        return model.withDomains(domains);
    }

    /** Two or three terminal classes at three centers, busy but not overloaded, that share a limit. */
    static Model shared(long seed, boolean ranked) {
        var random = new SplittableRandom(seed);
        List<String> names = List.of("a", "b", "c").subList(0, random.nextInt(2, 4));
        var centers = new ArrayList<Center>();
        for (int k = 0; k < 3; k++) {
            var demands = new LinkedHashMap<String, Double>();
            names.forEach(name -> demands.put(name, Math.pow(10, random.nextDouble(-2, -1))));
            centers.add(Center.queueing("k" + k, random.nextInt(4) == 0 ? 2 : 1, demands));
        }
        var classes = new ArrayList<CustomerClass>();
        for (String name : names) {
            int population = random.nextInt(3, 16);
            double demand =
                    centers.stream().mapToDouble(center -> center.demand(name)).sum();
            classes.add(new CustomerClass(
                    name, new Intensity.Closed(population, population * demand * random.nextDouble(0.7, 3))));
        }
        var domain = new Domain("pool", names, random.nextInt(1, 9), ranked ? names : List.of(), List.of());
        return new Model(classes, centers).withDomains(List.of(domain));
    }
}
