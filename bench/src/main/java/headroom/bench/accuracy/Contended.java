package headroom.bench.accuracy;

import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Prints the errors of the reductions for locks, aborts and windows against the simulator, beside leaving them out. */
public final class Contended {
    private static final double PRECISION = 0.03;

    private Contended() {}

    public static void main(String[] arguments) {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20;
        var errors = new Errors(Solvers.of(
                        SolveOptions.defaults().withMethod("simulation").withPrecision(PRECISION)))
                .method("auto", Solvers.automatic())
                .method("auto, with no time", Solvers.of(SolveOptions.defaults().withSeconds(0.01)))
                .method("left out", model -> Solvers.automatic().solve(without(model)));
        errors.measure("one lock", models(count, random -> users(random, 1) + lock(random, "a", "[c0]", 0.9)));
        errors.measure(
                "two classes, two locks",
                models(
                        count,
                        random -> users(random, 2)
                                + lock(random, "a", "[c0, c1]", 0.5)
                                + lock(random, "b", "[c1]", 0.5).replace("locks:\n", "")));
        errors.measure("an open class's lock, beside users", models(count, Contended::mixed));
        errors.measure("aborts", models(count, random -> users(random, 1) + aborts(random)));
        errors.measure("window", models(count, Contended::window));
    }

    private static Model without(Model model) {
        return model.withSpans(List.of()).withDomains(List.of());
    }

    private static Stream<Model> models(int count, Function<SplittableRandom, String> yaml) {
        return LongStream.range(0, count)
                .mapToObj(seed -> ModelFile.read(Node.parse("model", yaml.apply(new SplittableRandom(seed)))));
    }

    /** Users who would keep a single server 30% to 120% busy if they never waited, at one to four processors and a disk. */
    private static String users(SplittableRandom random, int classes) {
        var users = new ArrayList<String>();
        var cpu = new ArrayList<String>();
        var disk = new ArrayList<String>();
        double load = random.nextDouble(0.3, 1.2) / classes;
        for (int c = 0; c < classes; c++) {
            int population = random.nextInt(2, 21);
            double computing = random.nextDouble(0.01, 0.1);
            double reading = random.nextDouble(0.01, 0.1);
            double think = population * Math.max(computing, reading) / load;
            users.add("c" + c + ": {population: " + population + ", think: " + think + "}");
            cpu.add("c" + c + ": " + computing);
            disk.add("c" + c + ": " + reading);
        }
        return "classes: {" + String.join(", ", users) + "}\ncenters:\n  cpu: {servers: " + random.nextInt(1, 5)
                + ", demand: {" + String.join(", ", cpu) + "}}\n  disk: {demand: {" + String.join(", ", disk) + "}}\n";
    }

    /** Short requests that hold a lock 20% to 45% of the time if nothing slows them, and users whose requests are long. */
    private static String mixed(SplittableRandom random) {
        double share = random.nextDouble(0.3, 0.9);
        double seconds = random.nextDouble(0.05, 0.4);
        int users = random.nextInt(1, 6);
        return "classes: {c0: {rate: " + random.nextDouble(0.2, 0.45) / (0.05 * share) + "}, c1: {population: " + users
                + ", think: " + users * seconds / random.nextDouble(0.2, 0.6) + "}}\ncenters:\n  cpu: {servers: "
                + random.nextInt(1, 3) + ", demand: {c0: 0.03, c1: " + seconds
                + "}}\n  disk: {demand: {c0: 0.02, c1: 0.05}}\n"
                + "locks: {a: {classes: [c0], work: {cpu: " + share + ", disk: " + share + "}}}\n";
    }

    private static String lock(SplittableRandom random, String name, String classes, double mostShare) {
        return "locks:\n  " + name + ": {classes: " + classes + ", holders: " + random.nextInt(1, 3) + ", work: {cpu: "
                + random.nextDouble(0.1, mostShare) + ", disk: " + random.nextDouble(0.1, mostShare) + "}}\n";
    }

    private static String aborts(SplittableRandom random) {
        return "aborts: {items: " + random.nextInt(100, 1000) + ", classes: {c0: {reads: " + random.nextInt(0, 10)
                + ", writes: " + random.nextInt(1, 6) + ", waste: " + random.nextDouble(0.1, 0.6) + "}}}\n";
    }

    /** Two to six unequal links, the slowest of which the source would keep 40% to 95% busy. */
    private static String window(SplittableRandom random) {
        double[] seconds = random.doubles(random.nextInt(2, 7), 0.01, 0.1).toArray();
        double rate =
                random.nextDouble(0.4, 0.95) / Arrays.stream(seconds).max().orElseThrow();
        String links = IntStream.range(0, seconds.length)
                .mapToObj(k -> "link" + k + ": {demand: " + seconds[k] + "}")
                .collect(Collectors.joining(", "));
        return "classes: {messages: {rate: " + rate + "}}\ncenters: {" + links
                + "}\ndomains: {window: {classes: [messages], pacing: true, limit: " + random.nextInt(1, 9) + "}}\n";
    }
}
