package headroom.report;

import headroom.parameterize.Figures;
import headroom.report.compare.Limit;
import headroom.report.compare.Measure;
import headroom.solve.Solution;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Picks the few classes and centers that a plot has room for. */
public final class Foremost {
    /** More lines than this cannot be told apart. */
    public static final int LINES = 5;

    public static final int BARS = 12;

    /** The most plots of one measure. */
    public static final int PLOTS = 3;

    /** A curve that is this many times lower than another lies flat on the axis beside it. */
    private static final double SCALES_APART = 15;

    private Foremost() {}

    /** The heaviest, in the order in which they were given. */
    public static <T> List<T> of(Collection<T> all, int most, ToDoubleFunction<T> weight) {
        List<T> given = List.copyOf(all);
        double[] weights = given.stream().mapToDouble(weight).toArray();
        return IntStream.range(0, given.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -weights[index]))
                .limit(most)
                .sorted()
                .map(given::get)
                .toList();
    }

    /** The classes that have a limit, and then those that use most of some center. */
    public static List<String> classes(Model model, Solution solution, List<Limit> limits, int most) {
        Set<String> limited = limited(limits, solution, false);
        List<String> running = Stream.concat(model.classes().stream().map(CustomerClass::name), limited.stream())
                .distinct()
                .filter(name -> limited.contains(name) || solution.throughput(name) > 0)
                .toList();
        return of(running, most, name -> (limited.contains(name) ? 1 : 0) + heaviestUse(solution, name));
    }

    /** The centers that have a limit, and then the busiest. */
    public static List<String> centers(Solution solution, List<Limit> limits, int most) {
        Set<String> limited = limited(limits, solution, true);
        List<String> used = solution.centers().keySet().stream()
                .filter(name -> solution.utilization(name) > 0)
                .toList();
        return of(used, most, name -> (limited.contains(name) ? 1 : 0) + solution.utilization(name));
    }

    /** Groups whose sizes are near enough to share an axis, the smallest first. */
    public static <T> List<List<T>> byScale(List<T> all, ToDoubleFunction<T> size) {
        List<List<T>> groups = new ArrayList<>();
        for (List<T> rest = all; !rest.isEmpty(); ) {
            double least =
                    rest.stream().mapToDouble(size).filter(one -> one > 0).min().orElse(0);
            Predicate<T> larger = one -> size.applyAsDouble(one) > SCALES_APART * least;
            groups.add(rest.stream().filter(larger.negate()).toList());
            rest = rest.stream().filter(larger).toList();
        }
        return groups;
    }

    /** At most so many, evenly spaced, with the first and the last. */
    public static <T> List<T> spaced(List<T> all, int most) {
        return all.size() <= most
                ? all
                : IntStream.range(0, most)
                        .mapToObj(index -> all.get((int) Math.round(index * (all.size() - 1.0) / (most - 1))))
                        .toList();
    }

    /** A sentence with a space before it, or nothing if all are shown. */
    public static String note(int shown, int all, String plural) {
        return shown < all ? " Of " + Figures.count(all) + " " + plural + ", these " + shown + " matter most." : "";
    }

    private static Set<String> limited(List<Limit> limits, Solution solution, boolean centers) {
        return limits.stream()
                .filter(limit -> (limit.measure() == Measure.UTILIZATION) == centers && limit.appliesTo(solution))
                .map(limit -> limit.subjectIn(solution))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public static double heaviestUse(Solution solution, String name) {
        return solution.centers().values().stream()
                .flatMap(center -> Stream.ofNullable(center.classes().get(name)))
                .mapToDouble(Solution.Share::utilization)
                .max()
                .orElse(0);
    }
}
