package headroom.bench.accuracy;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Preference;
import headroom.solve.model.Preference.Approximation;
import headroom.solve.model.Preference.Bias;
import headroom.solve.model.Preference.Priority;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** Prints the errors in response time of each approximation for priority and weights, against the simulator. */
public final class Priorities {
    /** A class that the simulation knows less well than this is left out. */
    private static final double PRECISION = 0.05;

    /** So is a model with a busier center or a fuller domain, whose lowest class takes minutes to simulate. */
    private static final double BUSIEST = 0.95;

    private static final double FULLEST = 0.8;

    private enum Kind {
        CLOSED,
        MIXED,
        SERVERS,
        NOT_PREEMPTIVE,
        DOMAIN,
        GOAL,
        WEIGHTS,
        WEIGHTS_AND_SERVERS
    }

    private Priorities() {}

    /** Takes the models of each family, the precision of their simulation, the first seed, and one family. */
    public static void main(String[] arguments) {
        int models = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 15;
        var reference = SolveOptions.defaults()
                .withMethod("simulation")
                .withPrecision(arguments.length > 1 ? Double.parseDouble(arguments[1]) : 0.04);
        int first = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 1000;
        System.out.println(
                "| Family | Classes | Left out | `auto` | `shadow` | `completion-time` | Ignored | Unsettled |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        List<Kind> kinds = arguments.length > 3
                ? List.of(Kind.valueOf(arguments[3].toUpperCase(Locale.ROOT)))
                : List.of(Kind.values());
        for (Kind kind : kinds) {
            var errors = new ArrayList<double[]>();
            int classes = 0;
            int unsettled = 0;
            for (int seed = first; seed < first + models; seed++) {
                Model model = draw(kind, new Random(seed * 7919L + 1));
                List<Solution> solved =
                        rivals(model).map(Solvers.automatic()::solve).toList();
                classes += model.classes().size();
                unsettled += solved.get(0).warnings().stream()
                                .anyMatch(one -> one.code().equals("not-converged"))
                        ? 1
                        : 0;
                if (isNearlyFull(model, solved.get(0))) {
                    continue;
                }
                Solution simulated = Solvers.of(reference).solve(model);
                simulated.confidence().forEach((name, confidence) -> {
                    double truth = simulated.responseTime(name);
                    if (confidence.response() < PRECISION * truth) {
                        errors.add(solved.stream()
                                .mapToDouble(one -> one.responseTime(name) / truth - 1)
                                .toArray());
                    }
                });
            }
            var cells = new ArrayList<>(List.of(
                    kind.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    "" + errors.size(),
                    "" + (classes - errors.size())));
            for (int column = 0; column < 4; column++) {
                cells.add(isWeighted(kind) && (column == 1 || column == 2) ? "" : summary(errors, column));
            }
            System.out.println("| " + String.join(" | ", cells) + " | " + unsettled + " |");
        }
    }

    private static boolean isNearlyFull(Model model, Solution solved) {
        return solved.centers().values().stream().anyMatch(center -> center.utilization() > BUSIEST)
                || model.domains().stream()
                        .anyMatch(domain -> solved.domain(domain.name()).mpl() > FULLEST * domain.limit());
    }

    private static Stream<Model> rivals(Model model) {
        Preference stated = model.centers().get(0).preference();
        return Stream.concat(
                        Stream.of(Approximation.values())
                                .map(one ->
                                        stated instanceof Priority priority ? priority.withApproximation(one) : stated),
                        Stream.of(Preference.NONE))
                .map(preference -> favouring(model, preference));
    }

    private static Model favouring(Model model, Preference preference) {
        var centers = new ArrayList<>(model.centers());
        Center cpu = centers.get(0);
        centers.set(
                0,
                Center.queueing(cpu.name(), 1, cpu.demands())
                        .withService(cpu.service())
                        .withPreference(preference));
        return model.withCenters(centers);
    }

    private static boolean isWeighted(Kind kind) {
        return kind == Kind.WEIGHTS || kind == Kind.WEIGHTS_AND_SERVERS;
    }

    /** Two to four classes in any order of size, which between them would keep the processor 40% to 110% busy. */
    private static Model draw(Kind kind, Random random) {
        int count = 2 + random.nextInt(3);
        int servers = kind == Kind.SERVERS || kind == Kind.WEIGHTS_AND_SERVERS ? 2 + random.nextInt(7) : 1;
        double load = (0.4 + 0.7 * random.nextDouble()) / count;
        var classes = new ArrayList<CustomerClass>();
        var cpu = new LinkedHashMap<String, Double>();
        var disk = new LinkedHashMap<String, Double>();
        var weights = new LinkedHashMap<String, Double>();
        for (int c = 0; c < count; c++) {
            String name = "c" + c;
            double demand = Math.pow(10, random.nextDouble());
            double cycle = demand / servers / (load * (0.6 + 0.8 * random.nextDouble()));
            int population = 1 + random.nextInt(10 * servers);
            cpu.put(name, demand);
            disk.put(name, demand / servers * random.nextDouble());
            weights.put(name, Math.pow(10, random.nextDouble()));
            boolean open = kind != Kind.CLOSED && kind != Kind.GOAL && random.nextBoolean();
            double think = Math.max(0, population * cycle - 2 * demand);
            classes.add(new CustomerClass(
                    name, open ? new Intensity.Open(0.75 / cycle) : new Intensity.Closed(population, think)));
        }
        List<String> names = List.copyOf(cpu.keySet());
        var priority = new Priority(names.stream().map(List::of).toList(), kind != Kind.NOT_PREEMPTIVE);
        var model = new Model(classes, List.of(Center.queueing("cpu", servers, cpu), Center.queueing("disk", 1, disk)));
        if (kind == Kind.GOAL) {
            String last = names.get(count - 1);
            priority = priority.withGoals(
                    Map.of(last, Solvers.automatic().solve(model).throughput(last)));
        }
        if (kind == Kind.DOMAIN) {
            model = model.withDomains(List.of(new Domain("memory", names.subList(0, 2), 2 + random.nextInt(6))));
        }
        return favouring(model, isWeighted(kind) ? new Bias(weights) : priority);
    }

    /** The mean, and the largest with its sign. */
    private static String summary(List<double[]> errors, int column) {
        var signed = errors.stream().mapToDouble(row -> 100 * row[column]).summaryStatistics();
        double mean = errors.stream()
                .mapToDouble(row -> 100 * Math.abs(row[column]))
                .average()
                .orElse(0);
        return String.format(
                Locale.ROOT,
                "%.1f%%, %+.0f%%",
                mean,
                -signed.getMin() > signed.getMax() ? signed.getMin() : signed.getMax());
    }
}
