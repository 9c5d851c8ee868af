package headroom.bench.accuracy;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import headroom.solve.disk.PathLoads;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Disk;
import headroom.solve.model.Intensity;
import headroom.solve.model.IoPaths;
import headroom.solve.model.IoPaths.Element;
import headroom.solve.model.Model;
import headroom.solve.model.Preference;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Serving;
import headroom.solve.simulation.Simulation;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * Prints the error of the estimates of I/O path contention against the simulator, beside that of leaving contention out.
 * Arguments: the models of each layout, and the simulation's precision.
 */
public final class Channels {
    private enum Layout {
        NO_RPS,
        RPS,
        STATIC_PATHS,
        DYNAMIC_PATHS,
        DYNAMIC_PATHS_NO_RPS,
        SHARED,
        CACHED;

        String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private Channels() {}

    public static void main(String[] arguments) {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10;
        double precision = arguments.length > 1 ? Double.parseDouble(arguments[1]) : 0.02;
        var errors = Errors.againstSimulation(precision)
                .method("auto", Solvers.automatic())
                .method("auto, fcfs with cv 0.7", model -> Solvers.automatic().solve(regular(model)))
                .method("no contention", model -> Solvers.automatic().solve(model.withoutSpan(IoPaths.class)));
        for (Layout layout : Layout.values()) {
            errors.measure(
                    layout.label(),
                    LongStream.range(0, count).mapToObj(seed -> model(layout, new SplittableRandom(seed))));
        }
        errors.printAll();
        System.out.println("\n| Models | Disk service time, mean | worst |\n|---|---|---|");
        for (Layout layout : Layout.values()) {
            var misses = new DoubleSummaryStatistics();
            for (int seed = 0; seed < count; seed++) {
                Model model = model(layout, new SplittableRandom(seed));
                Solution simulated = new Simulation(SolveOptions.defaults().withPrecision(precision)).solve(model);
                misses.accept(
                        Math.abs(service(model, Solvers.automatic().solve(model)) / service(model, simulated) - 1));
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f%% | %.1f%% |%n",
                    layout.label(),
                    100 * misses.getAverage(),
                    100 * misses.getMax());
        }
    }

    /** The mean time of an operation at any disk, with its contention. */
    private static double service(Model model, Solution solution) {
        IoPaths paths = model.span(IoPaths.class).orElseThrow();
        double busy = 0;
        double operations = 0;
        for (Center center : model.centers()) {
            for (Disk disk : paths.disk(center.name()).stream().toList()) {
                busy += solution.utilization(center.name()) - center.background();
                operations += center.demands().entrySet().stream()
                        .mapToDouble(
                                demand -> solution.throughput(demand.getKey()) * demand.getValue() / disk.service())
                        .sum();
            }
        }
        return busy / operations;
    }

    /** An operation is the sum of three times, and so varies less than the exponential time that is assumed by default. */
    private static Model regular(Model model) {
        IoPaths paths = model.span(IoPaths.class).orElseThrow();
        return model.withCenters(model.centers().stream()
                .map(center -> paths.disk(center.name())
                        .map(disk -> {
                            var visits = new LinkedHashMap<>(center.demands());
                            visits.replaceAll((name, demand) -> demand / disk.service());
                            return center.withServing(new Serving(
                                    Scheduling.FCFS,
                                    visits,
                                    Map.of("x", 0.7, "y", 0.7, "z", 0.7),
                                    true,
                                    Preference.NONE));
                        })
                        .orElse(center))
                .toList());
    }

    /** Two terminal classes and an open one, which would keep the busiest path element 20% to 70% busy if none waited. */
    private static Model model(Layout layout, SplittableRandom random) {
        boolean twoPaths = layout.name().contains("PATHS");
        var elements = new LinkedHashMap<>(Map.of("a", Element.CHANNEL));
        elements.put("b", Element.CHANNEL);
        var centers = new ArrayList<>(List.of(Center.queueing("cpu", 1, Map.of("x", 0.004, "y", 0.008, "z", 0.004))));
        var disks = new ArrayList<Disk>();
        int count = random.nextInt(2, 6) * (twoPaths ? 4 : 2);
        for (int k = 0; k < count; k++) {
            String head = "head" + k % (twoPaths ? 4 : 2);
            elements.put(head, Element.HEAD_OF_STRING);
            var disk = new Disk(
                    "disk" + k,
                    new Disk.Times(random.nextDouble(0.005, 0.025), 0.00835, random.nextDouble(0.003, 0.012), 0.0167),
                    !layout.name().endsWith("NO_RPS"),
                    twoPaths ? List.of(List.of("a", head), List.of("b", head)) : List.of(List.of("a", head)),
                    layout == Layout.STATIC_PATHS ? Disk.Reconnection.STATIC : Disk.Reconnection.DYNAMIC,
                    layout == Layout.CACHED ? new Disk.Cache(random.nextDouble(0.5, 0.9), 0.8, 1.1) : Disk.Cache.NONE);
            disks.add(disk);
            var demands = new LinkedHashMap<String, Double>();
            List.of("x", "y", "z").forEach(name -> demands.put(name, random.nextDouble(0.5, 1.5) * disk.service()));
            centers.add(Center.queueing(disk.center(), 1, demands).withBackground(layout == Layout.SHARED ? 0.1 : 0));
        }
        elements.keySet()
                .forEach(name -> centers.add(Center.queueing(name, 1, Map.of())
                        .withBackground(layout == Layout.SHARED && name.equals("a") ? 0.15 : 0)));
        var idle = new Model(classes(1), centers).withSpan(new IoPaths(elements, disks));
        double held = PathLoads.even(idle).centers().stream()
                .filter(center -> elements.containsKey(center.name()))
                .mapToDouble(center -> center.demand("x") + center.demand("y") + center.demand("z"))
                .max()
                .orElseThrow();
        return idle.withClasses(classes(random.nextDouble(0.2, 0.7) / held));
    }

    private static List<CustomerClass> classes(double rate) {
        return List.of(
                new CustomerClass("x", new Intensity.Closed(10, 10 / rate)),
                new CustomerClass("y", new Intensity.Closed(4, 4 / rate)),
                new CustomerClass("z", new Intensity.Open(rate)));
    }
}
