package headroom.solve.memory;

import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Warning;
import headroom.solve.hierarchy.TooLargeException;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.mva.ResumedMva;
import headroom.solve.mva.Separable;
import headroom.solve.mva.Speeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Solves the separable models that a set of parts makes at a model's centers, and keeps account of the work. */
final class LowLevel {
    /** Up to here a curve is solved at every population; beyond, at steps of this fraction of the population. */
    private static final int DENSE = 8;

    private static final int DENSE_IF_RESUMED = 2;

    private static final double LONGEST_SECONDS = 120;
    private static final double SECONDS_PER_STEP = 1e-8;

    private final List<Center> centers;

    /** By center: infinite at a delay, and zero where the speed depends on the queue. */
    private final double[] fixedSpeeds;

    private final SolveOptions options;
    private final boolean mayUseLattice;
    private final List<Speeds> speeds;
    private final @Nullable ResumedMeanField series;
    private final Map<String, Warning> warnings = new LinkedHashMap<>();
    private final Map<String, Double> secondsByMethod = new TreeMap<>();
    private double spent;

    /**
     * Prepares to solve.
     *
     * @param options with a method for separable models
     * @param mayUseLattice whether a part without rivals may be solved exactly, whatever that method is
     * @param series the earlier models to start from, if this is one of many
     */
    LowLevel(List<Center> centers, SolveOptions options, boolean mayUseLattice, @Nullable ResumedMeanField series) {
        this.series = series;
        speeds = centers.stream().map(center -> new Speeds(center.service())).toList();
        this.centers = centers;
        fixedSpeeds = new double[centers.size()];
        for (int k = 0; k < fixedSpeeds.length; k++) {
            Speeds own = speeds.get(k);
            fixedSpeeds[k] = own.steadyFrom() == 1 || Double.isInfinite(own.highest()) ? own.highest() : 0;
        }
        this.options = options;
        this.mayUseLattice = mayUseLattice;
    }

    /** The model in which each part is a class, named by its position. */
    static Model model(List<Center> centers, List<Part> parts) {
        var classes = new ArrayList<CustomerClass>();
        parts.forEach(part -> classes.add(new CustomerClass(Integer.toString(classes.size()), part.intensity)));
        var loaded = new ArrayList<Center>();
        for (int k = 0; k < centers.size(); k++) {
            var demands = new LinkedHashMap<String, Double>();
            for (int p = 0; p < parts.size(); p++) {
                demands.put(classes.get(p).name(), parts.get(p).demands[k]);
            }
            loaded.add(centers.get(k).withDemands(demands));
        }
        return new Model(classes, loaded);
    }

    /** The residence times, by part and center. */
    double[][] residences(List<Part> parts) {
        Solution solution = Separable.solver(options).solve(model(centers, parts));
        solution.warnings().forEach(warning -> warnings.putIfAbsent(warning.code(), warning));
        spend(options.method(), solution.method().seconds());
        double[][] residences = new double[parts.size()][centers.size()];
        int k = 0;
        for (Solution.CenterResult center : solution.centers().values()) {
            int p = 0;
            for (Solution.Share share : center.classes().values()) {
                residences[p++][k] = share.residence();
            }
            k++;
        }
        return residences;
    }

    /** How a closed part does among the others with each whole population up to its own. */
    Curve curve(Part subject, List<Part> others) {
        var closed = (Intensity.Closed) subject.intensity;
        int top = (int) closed.population();
        double[][] residences = table(top + 1, centers.size());
        boolean alone = true;
        for (Part other : others) {
            alone &= !other.rivals(subject);
        }
        var parts = new ArrayList<>(List.of(subject));
        for (Part other : others) {
            if (!alone || other.intensity instanceof Intensity.Open) {
                parts.add(other);
            }
        }
        if (subject.needsService() && alone && mayUseLattice && hasFixedRates(subject)) {
            spend("exact", top * (centers.size() + 1.0) * SECONDS_PER_STEP);
            recur(parts, closed.thinkTime(), residences);
        } else if (subject.needsService() && alone && mayUseLattice) {
            Model model = model(centers, parts);
            spend("exact", Separable.latticeSeconds(model, top));
            Separable.lattice(
                    model, top, level -> Arrays.setAll(residences[level.customers(0)], k -> level.residence(0, k)));
        } else if (subject.needsService()) {
            int dense = series == null ? DENSE : DENSE_IF_RESUMED;
            for (int below = 0, n = 1; below < top; below = n, n = Math.min(top, n + Math.max(1, n / dense))) {
                parts.set(0, Part.closed(n, closed.thinkTime(), subject.demands));
                residences[n] =
                        series == null ? residences(parts)[0] : resumed(series.point(top, n, parts.size()), parts);
                interpolate(residences, below, n);
            }
        }
        return new Curve(closed.thinkTime(), residences, alone);
    }

    private double[] resumed(ResumedMva point, List<Part> parts) {
        double[] residences = point.residences(
                parts.stream().map(part -> part.intensity).toList(),
                parts.stream().map(part -> part.demands.clone()).toArray(double[][]::new),
                speeds,
                warning -> warnings.putIfAbsent(warning.code(), warning));
        spend("schweitzer", point.seconds());
        return residences;
    }

    private boolean hasFixedRates(Part part) {
        for (int k = 0; k < fixedSpeeds.length; k++) {
            if (part.demands[k] > 0 && fixedSpeeds[k] == 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * Exact mean value analysis of the first part among open ones (Lazowska et al. 1984, Algorithm 7.4). It takes far less
     * time than building a model for the lattice would.
     */
    private void recur(List<Part> parts, double thinkTime, double[][] residences) {
        double[] demands = parts.get(0).demands;
        double[] spare = fixedSpeeds.clone();
        for (Part part : parts) {
            if (part.intensity instanceof Intensity.Open open) {
                for (int k = 0; k < spare.length; k++) {
                    spare[k] -= open.arrivalRate() * part.demands[k];
                }
            }
        }
        double throughput = 0;
        for (int n = 1; n < residences.length; n++) {
            double cycle = thinkTime;
            for (int k = 0; k < spare.length; k++) {
                boolean queues = demands[k] > 0 && spare[k] < Double.POSITIVE_INFINITY;
                residences[n][k] =
                        queues ? demands[k] * (1 + throughput * residences[n - 1][k]) / spare[k] : demands[k];
                cycle += residences[n][k];
            }
            throughput = n / cycle;
        }
    }

    /** Row by row, since the quick compiler makes a slow call of an array with two dimensions. */
    static double[][] table(int rows, int columns) {
        double[][] table = new double[rows][];
        for (int row = 0; row < rows; row++) {
            table[row] = new double[columns];
        }
        return table;
    }

    /** Residence times are close to linear in the population, both before and after the knee. */
    private static void interpolate(double[][] residences, int below, int above) {
        for (int n = below + 1; n < above; n++) {
            double along = (n - below) / (double) (above - below);
            Arrays.setAll(residences[n], k -> (1 - along) * residences[below][k] + along * residences[above][k]);
        }
    }

    private void spend(String method, double seconds) {
        secondsByMethod.merge(method, seconds, Double::sum);
        spent += seconds;
        if (spent > LONGEST_SECONDS) {
            throw new TooLargeException("its low-level models take too long");
        }
    }

    double seconds() {
        return spent;
    }

    List<Method> methods() {
        var methods = new ArrayList<Method>();
        secondsByMethod.forEach((name, seconds) ->
                methods.add(new Method(name, name.equals("exact"), "flow-equivalent rates", seconds, List.of())));
        return methods;
    }

    List<Warning> warnings() {
        return List.copyOf(warnings.values());
    }
}
