package headroom.solve.priority;

import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.hierarchy.Tally;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import headroom.solve.model.Preference;
import headroom.solve.model.Preference.Priority;
import headroom.solve.model.Service;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Preemptive priority inside the recursion of mean value analysis, where {@link PriorityReduction} iterates around it
 * (de Veth 1988, equations A.34 to A.44). A model without priority goes to the other solver.
 */
public record PriorityMva(Solver other) implements Solver {
    public static final String NAME = "priority-mva";

    private static final double MOST_QUEUES = 4e6;
    private static final double ROUNDING = 1e-12;
    private static final double SECONDS_PER_TERM = 2e-8;

    /** The share of a center that is left to a rank even if the higher ones are estimated to fill it. */
    private static final double LEAST_LEFT = 1e-9;

    @Override
    public Solution solve(Model model) {
        if (!PriorityReduction.applies(model)) {
            return other.solve(model);
        }
        if (!model.domains().isEmpty()
                || !model.classes().stream().allMatch(PriorityMva::takes)
                || !model.centers().stream().allMatch(PriorityMva::takes)) {
            throw new ModelException(
                    "the " + NAME + " method takes only open classes and whole populations at delays and single"
                            + " servers, with preemptive priority and exponential times, and no domain, goal or background"
                            + " load. Use the method auto.");
        }
        int classes = model.classes().size();
        int centers = model.centers().size();
        double size = 1;
        int[] strides = new int[classes];
        for (int c = 0; c < classes; c++) {
            strides[c] = (int) size;
            size *= model.classes().get(c).intensity() instanceof Intensity.Closed closed ? closed.population() + 1 : 1;
        }
        if (size * classes * centers > MOST_QUEUES) {
            throw new ModelException("the " + NAME + " method would need too much memory for these classes and"
                    + " populations. Use the method auto.");
        }
        int vectors = (int) size;
        double[][] throughputs = new double[vectors][classes];
        double[][] queues = new double[vectors][classes * centers];
        var tally = new Tally(model);
        for (int v = 0; v < vectors; v++) {
            for (int c = 0; c < classes; c++) {
                if (!(model.classes().get(c).intensity() instanceof Intensity.Closed closed)) {
                    throughputs[v][c] = model.classes().get(c).intensity().amount();
                    continue;
                }
                int customers = v / strides[c] % ((int) closed.population() + 1);
                int found = customers == 0 ? v : v - strides[c];
                double[] residences = residences(model, c, throughputs[found], queues[found]);
                throughputs[v][c] = customers == 0
                        ? 0
                        : customers
                                / (closed.thinkTime()
                                        + Arrays.stream(residences).sum());
                for (int k = 0; k < centers; k++) {
                    queues[v][k * classes + c] = throughputs[v][c] * residences[k];
                }
            }
            addOpenQueues(model, throughputs[v], queues[v]);
        }
        for (int c = 0; c < classes; c++) {
            tally.addThroughput(c, throughputs[vectors - 1][c]);
            double[] ofOutsider = residences(model, c, throughputs[vectors - 1], queues[vectors - 1]);
            for (int k = 0; k < centers; k++) {
                if (model.classes().get(c).intensity() instanceof Intensity.Closed) {
                    tally.addQueue(c, k, queues[vectors - 1][k * classes + c]);
                }
                tally.addResidence(c, k, ofOutsider[k]);
            }
        }
        double seconds = SECONDS_PER_TERM * vectors * classes * classes * centers;
        return tally.solution(new Method(NAME, false, vectors + " population vectors", seconds, List.of()), List.of());
    }

    private static boolean takes(CustomerClass customers) {
        boolean whole = !(customers.intensity() instanceof Intensity.Closed closed)
                || closed.population() == Math.floor(closed.population());
        return whole && !customers.isPaced();
    }

    private static boolean takes(Center center) {
        boolean served = center.preference() instanceof Priority priority
                ? priority.preempts()
                        && priority.goals().isEmpty()
                        && center.demands().keySet().stream().allMatch(name -> center.cv(name) == 1)
                : center.isSeparable();
        return served
                && center.background() == 0
                && (center.service() instanceof Service.Delay
                        || center.service().equals(new Service.Queueing(1)));
    }

    /** By center, for an arrival who finds these throughputs by class, and these queues by center and class. */
    private static double[] residences(Model model, int arriving, double[] throughputs, double[] queues) {
        String name = model.classes().get(arriving).name();
        int classes = throughputs.length;
        double[] residences = new double[model.centers().size()];
        for (int k = 0; k < residences.length; k++) {
            Center center = model.centers().get(k);
            residences[k] = center.demand(name);
            if (center.service() instanceof Service.Delay || residences[k] == 0) {
                continue;
            }
            double ahead = 0;
            for (int c = 0; c < classes; c++) {
                double queue = queues[k * classes + c];
                ahead += queue > 0
                        ? queue
                                * delay(
                                        model,
                                        center,
                                        name,
                                        model.classes().get(c).name(),
                                        throughputs)
                        : 0;
            }
            residences[k] =
                    center.visits().getOrDefault(name, 1.0) * (completion(model, center, name, throughputs) + ahead);
        }
        return residences;
    }

    /** What each customer that an arrival meets at the center adds to its visit. */
    private static double delay(Model model, Center center, String arriving, String met, double[] throughputs) {
        int order = rank(center, met) - rank(center, arriving);
        if (order == 0 && !center.serving().ownTimes()) {
            return completion(model, center, arriving, throughputs);
        }
        return order == 0 || (order < 0 && !isShadow(center)) ? completion(model, center, met, throughputs) : 0;
    }

    /** An open arrival finds the mean queues, its own among them, which makes a linear system at each center (A.40). */
    private static void addOpenQueues(Model model, double[] throughputs, double[] queues) {
        int classes = throughputs.length;
        int[] open = IntStream.range(0, classes)
                .filter(c -> model.classes().get(c).intensity() instanceof Intensity.Open && throughputs[c] > 0)
                .toArray();
        double[][] amongClosed = Arrays.stream(open)
                .mapToObj(c -> residences(model, c, throughputs, queues))
                .toArray(double[][]::new);
        for (int k = 0; open.length > 0 && k < model.centers().size(); k++) {
            Center center = model.centers().get(k);
            RealMatrix system = MatrixUtils.createRealIdentityMatrix(open.length);
            RealVector known = new ArrayRealVector(open.length);
            for (int r = 0; r < open.length; r++) {
                String name = model.classes().get(open[r]).name();
                known.setEntry(r, throughputs[open[r]] * amongClosed[r][k]);
                double arrivals = center.service() instanceof Service.Delay
                        ? 0
                        : throughputs[open[r]] * center.visits().getOrDefault(name, 0.0);
                for (int s = 0; s < open.length; s++) {
                    system.addToEntry(
                            r,
                            s,
                            -arrivals
                                    * delay(
                                            model,
                                            center,
                                            name,
                                            model.classes().get(open[s]).name(),
                                            throughputs));
                }
            }
            DecompositionSolver solver = new LUDecomposition(system).getSolver();
            RealVector solved = solver.isNonSingular() ? solver.solve(known) : null;
            if (solved == null || solved.getMinValue() < -ROUNDING) {
                throw new ModelException("the " + NAME + " method finds no steady state for the open classes at "
                        + Names.quoted(center.name()) + ". Use the method auto, which says what fits.");
            }
            for (int r = 0; r < open.length; r++) {
                queues[k * classes + open[r]] = Math.max(0, solved.getEntry(r));
            }
        }
    }

    /** The length of a visit's service, with the interruptions by higher ranks. */
    private static double completion(Model model, Center center, String name, double[] throughputs) {
        double left = 1;
        for (int c = 0; c < throughputs.length; c++) {
            String other = model.classes().get(c).name();
            left -= rank(center, other) < rank(center, name) ? throughputs[c] * center.demand(other) : 0;
        }
        return center.serviceTimes().getOrDefault(name, 0.0) / Math.max(LEAST_LEFT, left);
    }

    private static int rank(Center center, String name) {
        return center.preference() instanceof Priority priority ? priority.rank(name) : 0;
    }

    private static boolean isShadow(Center center) {
        return center.preference() instanceof Priority priority
                && priority.approximation() == Preference.Approximation.SHADOW;
    }
}
