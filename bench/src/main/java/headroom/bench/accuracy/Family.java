package headroom.bench.accuracy;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import headroom.solve.mva.Speeds;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Kinds of random separable model, each small enough to solve exactly, and each hard on approximations in its own way. */
enum Family {
    /** Two to six classes of one to six customers at single servers. */
    SMALL,
    /** Two classes of up to 1,000 customers or three of up to 100, at single servers. */
    LARGE,
    /** Two or three classes with up to 600 customers, at up to 128 servers, within 15% of the knee. */
    KNEE,
    /** Two to four classes at up to 16 servers, at any load. */
    SERVERS,
    /** As {@link #SERVERS}, beside open work that takes up to 70% of each center. */
    MIXED,
    /** As {@link #SERVERS}, at centers whose speed rises or falls with the queue. */
    SPEEDS,
    /** As {@link #SERVERS}, with up to eight speeds that jump at random by as much as a factor of five. */
    JAGGED;

    Model model(long seed) {
        var random = new SplittableRandom(seed ^ ((long) name().hashCode() << 32));
        int[] populations = populations(random);
        var centers = new ArrayList<Center>();
        for (int k = random.nextInt(2, this == SMALL || this == LARGE ? 13 : 7); k > 0; k--) {
            Service service = service(random, k == 1);
            var speeds = new Speeds(service);
            var demands = new LinkedHashMap<String, Double>();
            for (int c = 0; c < populations.length; c++) {
                boolean visits = k == 1 || random.nextDouble() < 0.8;
                demands.put("c" + c, visits ? speeds.highest() * logUniform(random, 0.05, 1) : 0);
            }
            if (this == MIXED) {
                demands.put("open", random.nextDouble(0.7) * speeds.highest());
            }
            centers.add(new Center("k" + k, service, demands, 0));
        }
        return new Model(classes(random, populations, centers), centers);
    }

    private int[] populations(RandomGenerator random) {
        int classes = random.nextInt(2, this == SMALL ? 7 : this == LARGE || this == KNEE ? 4 : 5);
        int most =
                switch (this) {
                    case SMALL -> 6;
                    case LARGE -> classes == 2 ? 1000 : 100;
                    case KNEE -> classes == 2 ? 300 : 40;
                    case SERVERS, MIXED, SPEEDS, JAGGED -> classes == 2 ? 100 : classes == 3 ? 25 : 10;
                };
        return random.ints(classes, 1, most + 1).toArray();
    }

    private Service service(RandomGenerator random, boolean special) {
        if (this == SMALL || this == LARGE || (!special && random.nextBoolean())) {
            return new Service.Queueing(1);
        }
        if (this == JAGGED) {
            return new Service.LoadDependent(
                    random.doubles(random.nextInt(2, 9), 1, 5).boxed().toList());
        }
        if (this != SPEEDS) {
            return new Service.Queueing((int) logUniform(random, this == KNEE ? 8 : 2, this == KNEE ? 129 : 17));
        }
        // Gunther's universal scalability law, which peaks and then falls.
        double contention = random.nextDouble(0.3);
        double coherence = logUniform(random, 1e-4, 2e-2);
        return new Service.LoadDependent(IntStream.rangeClosed(1, random.nextInt(2, 33))
                .mapToObj(n -> n / (1 + contention * (n - 1) + coherence * n * (n - 1)))
                .toList());
    }

    /** Think times are set so that, if nobody waited, the busiest center would have a chosen load. */
    private List<CustomerClass> classes(RandomGenerator random, int[] populations, List<Center> centers) {
        double[] rates = random.doubles(populations.length, 0.1, 1).toArray();
        double busiest = 0;
        for (Center center : centers) {
            double capacity = new Speeds(center.service()).highest() - center.demand("open");
            double work = IntStream.range(0, rates.length)
                    .mapToDouble(c -> rates[c] * center.demand("c" + c))
                    .sum();
            busiest = Math.max(busiest, work / capacity);
        }
        double load = this == KNEE ? random.nextDouble(0.85, 1.15) : logUniform(random, 0.4, 2.5);
        var classes = new ArrayList<CustomerClass>();
        for (int c = 0; c < rates.length; c++) {
            String name = "c" + c;
            double demand =
                    centers.stream().mapToDouble(center -> center.demand(name)).sum();
            double think = Math.max(0, populations[c] * busiest / (rates[c] * load) - demand);
            boolean batch = this != KNEE && random.nextDouble() < 0.15;
            classes.add(new CustomerClass(name, new Intensity.Closed(populations[c], batch ? 0 : think)));
        }
        if (this == MIXED) {
            classes.add(new CustomerClass("open", new Intensity.Open(1)));
        }
        return classes;
    }

    private static double logUniform(RandomGenerator random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
