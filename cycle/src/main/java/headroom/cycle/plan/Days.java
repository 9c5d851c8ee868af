package headroom.cycle.plan;

import headroom.parameterize.change.Drifting;
import headroom.report.compare.Forecast;
import headroom.report.compare.Limit;
import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.model.Model;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One way that the days may go, judged against the limits.
 *
 * @param room how many times the model's load fits, which differs from 1 in a draw
 */
record Days(Outlook outlook, IntFunction<List<Double>> loads, double room, List<Limit> limits, Solver solver) {
    /**
     * Whether the week up to a day breaks a limit. Unlike a single day's, that answer does not change back with the weekend.
     */
    boolean brokenBy(int day) {
        List<Integer> hardest = undominated(day);
        Stress stress = stress();
        // A floor on throughput is for the busiest day to reach, and not for every Sunday.
        return hardest.stream().anyMatch(one -> breaks(loads.apply(one)))
                || (!stress.floors().limits().isEmpty()
                        && hardest.stream().allMatch(one -> stress.floors().ofLimits(solve(one)) > 1));
    }

    /** Whether a load breaks a ceiling, or saturates the system. */
    boolean breaks(List<Double> load) {
        return stress().ceilings().of(solver.solve(model(load, room))) > 1;
    }

    /** The day of the week up to this one that comes nearest to a ceiling; of equals, the last. */
    int hardest(int day) {
        Stress ceilings = stress().ceilings();
        Map<Integer, Double> stresses =
                undominated(day).stream().collect(Collectors.toMap(one -> one, one -> ceilings.of(solve(one))));
        return stresses.keySet().stream()
                .max(Comparator.<Integer, Double>comparing(stresses::get).thenComparing(one -> one))
                .orElse(day);
    }

    double stressOn(int day) {
        return stress().of(solve(day));
    }

    Forecast.Day on(int day) {
        Model model = model(loads.apply(day), 1);
        Solution solution = solver.solve(model);
        Stress stress = stress();
        boolean saturatesFirst = stress.of(solution) > 1 && stress.ofLimits(solution) <= 1;
        return new Forecast.Day(
                outlook.from().plusDays(day),
                model,
                solution,
                stress.curve().fullest(solution),
                saturatesFirst ? Optional.empty() : stress.tightest(solution));
    }

    /**
     * The first day from {@code first} to {@code last} by which more than {@code rank} of the ways have broken a limit. Each
     * step of the bisection settles the ways on one side of it, so a percentile costs a few solutions of each.
     */
    static OptionalInt firstBroken(List<Days> ways, int rank, int first, int last) {
        List<Days> open = ways;
        int earlier = 0;
        int low = first - 1;
        int high = last + 1;
        while (high - low > 1) {
            // Geometric steps keep clear of the huge loads of far dates until they are needed.
            int middle = first - 2 + (int) Math.sqrt((low - first + 2.0) * (high - first + 2.0));
            int day = Math.max(low + 1, Math.min(high - 1, middle));
            Map<Boolean, List<Days>> broken =
                    open.parallelStream().collect(Collectors.partitioningBy(way -> way.brokenBy(day)));
            List<Days> by = broken.getOrDefault(true, List.of());
            if (earlier + by.size() > rank) {
                high = day;
                open = by;
            } else {
                low = day;
                earlier += by.size();
                open = broken.getOrDefault(false, List.of());
            }
        }
        return high > last ? OptionalInt.empty() : OptionalInt.of(high);
    }

    Stress stress() {
        return new Stress(new LoadCurve(outlook.today(), solver), limits);
    }

    private Solution solve(int day) {
        return solver.solve(model(loads.apply(day), 1));
    }

    private Model model(List<Double> load, double roomier) {
        return Drifting.settled(outlook.today()
                .after(outlook.to(load.stream().map(factor -> factor / roomier).toList())));
    }

    /** The days of the week up to this one, without those on which no class has more load than on another. */
    private List<Integer> undominated(int day) {
        if (outlook.trends().findAny().isEmpty()) {
            return List.of(day);
        }
        List<List<Double>> week =
                IntStream.rangeClosed(day - 6, day).mapToObj(loads).toList();
        IntPredicate dominated = one -> IntStream.range(0, week.size())
                .anyMatch(other -> other != one
                        && atMost(week.get(one), week.get(other))
                        && (other > one || !week.get(one).equals(week.get(other))));
        return IntStream.range(0, week.size())
                .filter(dominated.negate())
                .mapToObj(index -> day - 6 + index)
                .toList();
    }

    private static boolean atMost(List<Double> one, List<Double> other) {
        return IntStream.range(0, one.size()).allMatch(c -> one.get(c) <= other.get(c));
    }
}
