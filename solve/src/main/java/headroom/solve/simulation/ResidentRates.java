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
import headroom.solve.model.work.MemoryWork;
import headroom.solve.mva.Separable;
import headroom.solve.reduction.BackgroundReduction;
import headroom.solve.reduction.StealReduction;
import headroom.solve.simulation.Step.Leg;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

        final double[][] demands;
        final double[] utilizations;
        final double[] queues;
        final double[][] distributions;

        private SteadyState(Plan plan, Model solved, Solution solution) {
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
            demands = plan.legs.stream()
                    .map(leg -> leg.centers().stream()
                            .mapToDouble(k -> solved.centers().get(k).demand(name(leg)))
                            .toArray())
                    .toArray(double[][]::new);
            utilizations =
                    centers.stream().mapToDouble(CenterResult::utilization).toArray();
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
        centers = withLegDemands(plan.model);
    }

    /** The effort is charged for a vector that is new. */
    SteadyState at(List<Integer> residents, Effort effort) {
        return known.computeIfAbsent(residents, unused -> {
            Model model = model(residents);
            Solution solution = solver.solve(model);
            effort.spend((long) (seconds(solution) / Effort.EVENT_SECONDS));
            methods.merge(solution.method().name(), solution.method(), ResidentRates::joined);
            solution.warnings().forEach(warning -> warnings.putIfAbsent(warning.code(), warning));
            return new SteadyState(plan, model, solution);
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
        boolean pages = plan.policy != null && MemoryWork.isIn(plan.stated);
        return new Model(classes, pages ? withLegDemands(paging(residents)) : centers);
    }

    /** A policy moves the MPL, and the page faults follow it. Its model has one domain, and so one leg to a kind. */
    private Model paging(List<Integer> residents) {
        MemoryWork work = MemoryWork.of(plan.stated).get(0);
        int inMemory = 0;
        for (Leg leg : plan.legs) {
            CustomerClass owner =
                    plan.stated.classes().get(plan.kinds.get(leg.kind()).owner());
            inMemory +=
                    work.members().contains(owner) || work.guests().contains(owner) ? residents.get(leg.index()) : 0;
        }
        int sharing = inMemory;
        return work.paging(plan.stated, (owner, kind) -> work.faults(owner, kind, sharing));
    }

    private List<Center> withLegDemands(Model model) {
        var changed = new ArrayList<Center>();
        for (Center center : model.centers()) {
            var demands = new LinkedHashMap<String, Double>();
            for (Leg leg : plan.legs) {
                if (leg.centers().contains(changed.size())) {
                    demands.put(
                            name(leg), center.demand(plan.kinds.get(leg.kind()).name()));
                }
            }
            changed.add(center.withDemands(demands));
        }
        return changed;
    }

    private static String name(Leg leg) {
        return "leg " + leg.index();
    }
}
