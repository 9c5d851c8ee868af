package headroom.bench.speed;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Model;
import headroom.solve.simulation.HybridSimulation;
import headroom.solve.simulation.Simulation;
import headroom.solve.simulation.TargetMpls;
import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The hybrid's speed-up over full simulation of one swapping policy, at equal precision. */
public final class PolicySpeed {
    private static final int SEEDS = 3;

    private PolicySpeed() {}

    public static void main(String[] args) {
        Model model = ModelFile.read(Node.parse("model.yaml", """
                classes: {tso: {population: 6, think: 8}, batch: {population: 3}}
                centers: {cpu: {demand: {tso: 0.4, batch: 1}}, disk: {demand: {tso: 0.4, batch: 1}}}
                domains: {memory: {classes: [tso, batch], limit: 3}}
                """));
        var policy = new TargetMpls(Map.of("tso", 3.0, "batch", 1.0), 1, 0.1);
        double full = seconds("full", options -> new Simulation(options).solve(model, policy));
        double hybrid = seconds("hybrid", options -> new HybridSimulation(options).solve(model, policy));
        System.out.printf(Locale.ROOT, "The hybrid is %.1f times as fast.%n", full / hybrid);
    }

    /** Seed 0 warms the compiler, and is not timed. */
    private static double seconds(String name, Function<SolveOptions, Solution> method) {
        var threads = ManagementFactory.getThreadMXBean();
        double total = 0;
        for (int seed = 0; seed <= SEEDS; seed++) {
            long start = threads.getCurrentThreadCpuTime();
            Solution found = method.apply(new SolveOptions("auto", 1, false, seed, 0.02));
            double seconds = (double) (threads.getCurrentThreadCpuTime() - start) / 1e9;
            total += seed == 0 ? 0 : seconds;
            System.out.printf(
                    Locale.ROOT,
                    "%s: tso %.3f s, batch %.3f s, in %.2f s of CPU (%s)%n",
                    name,
                    found.responseTime("tso"),
                    found.responseTime("batch"),
                    seconds,
                    found.method().detail());
        }
        return total;
    }
}
