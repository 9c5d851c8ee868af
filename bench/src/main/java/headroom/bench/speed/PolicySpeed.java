package headroom.bench.speed;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Center;
import headroom.solve.model.Model;
import headroom.solve.simulation.HybridSimulation;
import headroom.solve.simulation.Simulation;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * The hybrid's speed-up over full simulation of {@code fixtures/resource-manager}, at equal precision. A full run pays for
 * each visit and the hybrid for none, so the same demands are also cut into fewer visits and into more.
 */
public final class PolicySpeed {
    private static final double PRECISION = 0.03;
    private static final int SEEDS = 3;

    private record Timed(double seconds, double tso, double batch) {}

    private PolicySpeed() {}

    public static void main(String[] args) throws IOException {
        Path file = Path.of("fixtures/resource-manager/model.yaml");
        Model stated = ModelFile.read(Node.parse(file.toString(), Files.readString(file)));
        timed(options -> new Simulation(options).solve(stated), 1);
        timed(options -> new HybridSimulation(options).solve(stated), SEEDS);
        System.out.println(
                "| Visits a request | Full | Hybrid | Speed-up | Response of tso | Of batch |\n|---|---|---|---|---|---|");
        for (double times : List.of(0.25, 1.0, 2.0, 4.0)) {
            Model model = stated.withCenters(
                    stated.centers().stream().map(center -> cut(center, times)).toList());
            Timed full = timed(options -> new Simulation(options).solve(model), SEEDS);
            Timed hybrid = timed(options -> new HybridSimulation(options).solve(model), SEEDS);
            System.out.printf(
                    Locale.ROOT,
                    "| ×%s | %.2f s | %.2f s | %.1f | %+.1f%% | %+.1f%% |%n",
                    times < 1 ? times : String.valueOf((int) times),
                    full.seconds,
                    hybrid.seconds,
                    full.seconds / hybrid.seconds,
                    100 * (hybrid.tso / full.tso - 1),
                    100 * (hybrid.batch / full.batch - 1));
        }
    }

    private static Center cut(Center center, double times) {
        var visits = new LinkedHashMap<>(center.visits());
        visits.replaceAll((kind, count) -> count * times);
        return center.withServing(center.serving().withVisits(visits));
    }

    /** Means over the seeds. */
    private static Timed timed(Function<SolveOptions, Solution> method, int seeds) {
        var threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        double tso = 0;
        double batch = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            Solution found = method.apply(new SolveOptions("auto", 1, false, seed, PRECISION));
            if (!found.warnings().isEmpty()) {
                throw new IllegalStateException("A run is not of the precision to compare: " + found.warnings());
            }
            tso += found.responseTime("tso") / seeds;
            batch += found.responseTime("batch") / seeds;
        }
        return new Timed((double) (threads.getCurrentThreadCpuTime() - start) / 1e9 / seeds, tso, batch);
    }
}
