package headroom.solve.simulation;

import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.Share;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.mva.Separable;
import headroom.solve.reduction.BackgroundReduction;
import headroom.solve.reduction.StealReduction;
import headroom.solve.simulation.Step.Leg;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The centers' steady state with given residents, each leg being a batch class, solved once for each such vector. */
final class ResidentRates {
    /** Building a model and reading its solution, which also bounds the memory that a run's solutions can fill. */
    private static final double SETUP_SECONDS = 5e-5;

    private static final double SECONDS_PER_NUMBER = 1e-6;

    private final Plan plan;
    private final Solver solver;
    private final List<Center> centers;
    private final Map<List<Integer>, SteadyState> known = new HashMap<>();
    private final Map<String, Method> methods = new LinkedHashMap<>();
    private final Map<String, Warning> warnings = new LinkedHashMap<>();

    /** One solution, in arrays because a run may keep a hundred thousand. */
    static final class SteadyState {
        final double[] throughputs;
        final Choice completingLeg;

        /** By leg, and by position among its centers. */
        final double[][] residences;

        final double[] queues;
        final double[][] distributions;

        private SteadyState(Plan plan, Solution solution) {
            List<CenterResult> centers = plan.model.centers().stream()
                    .map(center -> Objects.requireNonNull(solution.centers().get(center.name())))
                    .toList();
            throughputs = plan.legs.stream()
                    .mapToDouble(leg -> solution.throughput(name(leg)))
                    .toArray();
            completingLeg = new Choice(throughputs);
            residences = plan.legs.stream()
                    .map(leg -> leg.centers().stream()
                            .map(k -> Objects.requireNonNull(
                                    centers.get(k).classes().get(name(leg))))
                            .mapToDouble(Share::residence)
                            .toArray())
                    .toArray(double[][]::new);
            queues = centers.stream().mapToDouble(CenterResult::queue).toArray();
            distributions = centers.stream()
                    .map(center -> center.distribution().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray())
                    .toArray(double[][]::new);
        }
    }

    ResidentRates(Plan plan, SolveOptions options) {
        this.plan = plan;
        solver = new StealReduction(new BackgroundReduction(Separable.solver(options)));
        centers = IntStream.range(0, plan.model.centers().size())
                .mapToObj(this::withLegDemands)
                .toList();
    }

    /** The effort is charged for a vector that is new. */
    SteadyState at(List<Integer> residents, Effort effort) {
        return known.computeIfAbsent(residents, unused -> {
            Solution solution = solver.solve(model(residents));
            effort.spend((long) (seconds(solution) / Effort.EVENT_SECONDS));
            methods.merge(solution.method().name(), solution.method(), ResidentRates::joined);
            solution.warnings().forEach(warning -> warnings.putIfAbsent(warning.code(), warning));
            return new SteadyState(plan, solution);
        });
    }

    /** The estimated cost of solving this vector. */
    double seconds(List<Integer> residents) {
        return seconds(solver.solve(model(residents)));
    }

    List<Method> methods() {
        return List.copyOf(methods.values());
    }

    Stream<Warning> warnings() {
        return warnings.values().stream();
    }

    private double seconds(Solution solution) {
        double numbers = solution.centers().values().stream()
                .mapToDouble(center ->
                        center.classes().size() + center.distribution().size())
                .sum();
        return SETUP_SECONDS + SECONDS_PER_NUMBER * numbers + solution.method().seconds();
    }

    private static Method joined(Method one, Method other) {
        return new Method(
                one.name(),
                one.exact() && other.exact(),
                "the centers, at each vector of residents that occurred",
                one.seconds() + other.seconds(),
                List.of());
    }

    private Model model(List<Integer> residents) {
        List<CustomerClass> classes = plan.legs.stream()
                .map(leg -> new CustomerClass(name(leg), new Intensity.Closed(residents.get(leg.index()), 0)))
                .toList();
        return new Model(classes, centers);
    }

    private Center withLegDemands(int center) {
        var demands = new LinkedHashMap<String, Double>();
        for (Leg leg : plan.legs) {
            int stop = leg.centers().indexOf(center);
            if (stop >= 0) {
                demands.put(name(leg), leg.demands().get(stop));
            }
        }
        return plan.model.centers().get(center).withDemands(demands);
    }

    private static String name(Leg leg) {
        return "leg " + leg.index();
    }
}
