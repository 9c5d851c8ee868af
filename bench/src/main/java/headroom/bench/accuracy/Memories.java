package headroom.bench.accuracy;

import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Lifetime;
import headroom.solve.model.Memory;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** The errors of swapping and paging against the simulator, as docs/memory.md describes them. */
public final class Memories {
    private static final List<String> CENTERS = List.of("cpu", "disk1", "disk2");

    private Memories() {}

    private enum Kind {
        SHARED("swapping, shared device"),
        DEDICATED("swapping, dedicated device"),
        PAGING("paging, one class"),
        CLASSES("paging, two terminal classes and an open one"),
        BOTH("both, two terminal classes and an open one"),
        OUTSIDE("paging, a queue outside the domain");

        final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    /** Takes the number of models of each kind. */
    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 12;
        var errors = Errors.againstSimulation(0.03)
                .method("auto", Solvers.automatic())
                .method("quick", Solvers.of(SolveOptions.defaults().withSeconds(0.002)));
        for (Kind kind : Kind.values()) {
            errors.measure(kind.words, LongStream.range(0, count).mapToObj(seed -> model(kind, seed)));
        }
    }

    private static Model model(Kind kind, long seed) {
        var random = new SplittableRandom(seed);
        int limit = random.nextInt(2, 9);
        double load = random.nextDouble(0.3, 1.1);
        boolean several = kind == Kind.CLASSES || kind == Kind.BOTH;
        var classes = new ArrayList<CustomerClass>();
        for (int c = 0; c < (several ? 2 : 1); c++) {
            int users = several ? random.nextInt(limit, 2 * limit) : random.nextInt(limit + 1, 4 * limit);
            classes.add(new CustomerClass("c" + c, new Intensity.Closed(users, users * (several ? 2.5 : 1) / load)));
        }
        if (several) {
            classes.add(new CustomerClass("open", new Intensity.Open(0.2 * load)));
        }
        var centers = new ArrayList<Center>();
        for (String name : CENTERS) {
            var demands = new LinkedHashMap<String, Double>();
            classes.forEach(one -> demands.put(one.name(), random.nextDouble(0.2, 1)));
            centers.add(Center.queueing(name, 1, demands));
        }
        centers.add(Center.queueing("drum", 1, Map.of()));
        List<String> guarded =
                switch (kind) {
                    case DEDICATED -> CENTERS;
                    case OUTSIDE -> List.of("cpu", "disk1", "drum");
                    default -> List.of();
                };
        var swapping =
                new Memory.Swapping(Map.of(kind == Kind.DEDICATED ? "drum" : "disk1", random.nextDouble(0.1, 0.6)), 0);
        // In a full memory, a second of processor time brings half a second to two seconds of paging.
        var lifetime = new Lifetime.Power(
                new Lifetime.Point(1e9 / limit, 0.01 / random.nextDouble(0.5, 2)), random.nextDouble(1, 3));
        var paging = new Memory.Paging(Map.of("drum", 0.01), Optional.of(lifetime), Map.of(), 0);
        boolean onlySwaps = kind == Kind.SHARED || kind == Kind.DEDICATED;
        var memory = new Memory(
                1e9,
                0,
                0,
                Map.of("cpu", 1.0),
                Optional.of(swapping).filter(unused -> onlySwaps || kind == Kind.BOTH),
                Optional.of(paging).filter(unused -> !onlySwaps));
        List<String> names = classes.stream().map(CustomerClass::name).toList();
        return new Model(classes, centers)
                .withDomains(List.of(new Domain("memory", names, limit, List.of(), guarded, memory)));
    }
}
