package headroom.solve.paging;

import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.model.Period;
import headroom.solve.model.Service;
import headroom.solve.model.work.MemoryWork;
import headroom.solve.reduction.HistoryReduction;
import headroom.solve.reduction.Iteration;
import headroom.solve.reduction.Iteration.Round;
import headroom.solve.reduction.Mixture;
import headroom.solve.reduction.Reduction;
import headroom.solve.reduction.Results;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Algorithm 9.1 with the page faults of each MPL in its low-level model, so that the flow-equivalent center slows down as
 * the memory fills. The members share each MPL in their mean proportions, and the other classes' results are averaged
 * over the MPLs, as in section 9.6.2.2.
 *
 * <p>The estimates are each member's share of the MPL, then its share of the members' times in memory, then the logarithm
 * of one more than the guests.
 */
final class PagingLevels {
    static final double LOG_OF_MOST = Math.log(1e7);

    /** Every MPL up to twice this is solved, and from there they lie this part of an MPL apart. */
    private static final int FINENESS = 12;

    /** A class that the members starve for less of the time than this gets on in between. */
    private static final double NEARLY_ALWAYS = 0.99;

    private static final double ROUNDING = 1e-9;
    private static final double LEAST_TIME = 1e-12;

    private final MemoryWork work;
    private final Model model;
    private final Solver inner;
    private final List<CustomerClass> members;
    private final String name;

    private PagingLevels(MemoryWork work, Model model, Solver inner) {
        this.work = work;
        this.model = model;
        this.inner = inner;
        members = model.classes().stream()
                .filter(one -> work.domain().classes().contains(one.name()))
                .toList();
        name = work.domain().name();
    }

    /** A low-level model is saturated, so it has no rate. */
    private static final class NoRate extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Empty unless the domain is all that its classes pass through, and the other classes leave them room. */
    static Optional<Solution> solve(MemoryWork work, Model model, Solver inner) {
        var levels = new PagingLevels(work, model, inner);
        try {
            return levels.applies() ? Optional.of(levels.settled()) : Optional.empty();
        } catch (NoRate e) {
            return Optional.empty();
        }
    }

    /** The guests' customers in progress, by Little's law. */
    static double guests(MemoryWork work, Solution solved) {
        return work.guests().stream()
                .mapToDouble(one -> Results.times(solved.throughput(one.name()), solved.responseTime(one.name())))
                .map(count -> Math.min(count, Math.exp(LOG_OF_MOST)))
                .sum();
    }

    private boolean applies() {
        boolean used = members.size() == work.members().size()
                && members.stream().anyMatch(one -> !one.intensity().isIdle());
        for (CustomerClass member : members) {
            used &= work.domain().demand(member.name(), model.centers()) > 0
                    && model.centers().stream()
                            .allMatch(
                                    center -> work.domain().guards(center.name()) || center.demand(member.name()) == 0)
                    && model.domains().stream()
                            .allMatch(other -> other.name().equals(name)
                                    || !other.classes().contains(member.name()));
        }
        return used;
    }

    private Solution settled() {
        double[] start = new double[2 * members.size() + 1];
        Arrays.fill(start, 0, 2 * members.size(), 1.0 / members.size());
        return new Iteration(Reduction.PAGING, 0, LOG_OF_MOST)
                .settle("of " + Names.quoted(name) + " at each MPL", start, this::round);
    }

    private Round round(double[] estimates) {
        int count = members.size();
        double[] shares = normalized(Arrays.copyOfRange(estimates, 0, count));
        double[] times = Arrays.stream(estimates, count, 2 * count)
                .map(time -> Math.max(time, LEAST_TIME))
                .toArray();
        var levels = new TreeMap<Integer, Solution>();
        int top = work.highest();
        for (int n = 0; n < top; n += Math.max(1, n / FINENESS)) {
            levels.put(n, lowLevel(n, shares, Math.expm1(estimates[2 * count])));
        }
        levels.put(top, lowLevel(top, shares, Math.expm1(estimates[2 * count])));
        Solution high = inner.solve(highLevel(levels, times));
        Solution low = averaged(levels, high.domain(name).distribution());

        double[] revised = new double[estimates.length];
        for (int c = 0; c < count; c++) {
            shares[c] =
                    Results.admission(high.domain(name), members.get(c).name()).mpl();
            times[c] = low.responseTime(members.get(c).name());
        }
        System.arraycopy(normalized(shares), 0, revised, 0, count);
        System.arraycopy(normalized(times), 0, revised, count, count);
        revised[2 * count] = Math.log1p(guests(work, low));
        double seconds = high.method().seconds()
                + levels.values().stream()
                        .mapToDouble(level -> level.method().seconds())
                        .sum();
        Method method = high.method();
        Method below = Objects.requireNonNull(levels.get(top)).method();
        var parts = new ArrayList<>(method.parts());
        parts.add(below);
        return new Round(
                TwoLevels.joined(model, name, high, low)
                        .withMethod(new Method(method.name(), method.exact(), method.detail(), seconds, parts)),
                revised);
    }

    private Solution lowLevel(int mpl, double[] shares, double guests) {
        Model paged = work.paging(model, (owner, kind) -> work.faults(owner, kind, mpl + guests));
        var classes = new ArrayList<>(paged.classes());
        classes.replaceAll(
                one -> members.contains(one) ? new CustomerClass(one.name(), new Intensity.Closed(0, 0)) : one);
        Model low = paged.withDomains(paged.domains().stream()
                        .filter(domain -> !domain.name().equals(name))
                        .toList())
                .withClasses(classes);
        List<Period> mixes = wholeMixes(mpl, shares);
        Solution solved = mixes.size() == 1
                ? inner.solve(HistoryReduction.during(mixes.get(0), low))
                : new HistoryReduction(inner).solve(low.withPeriods(mixes));
        if (solved.saturation().isPresent()) {
            throw new NoRate();
        }
        return solved;
    }

    /**
     * Whole populations that each add up to the MPL and together have these shares, by systematic rounding. Fractional
     * ones would let the members get in each other's way even at an MPL of one.
     */
    private List<Period> wholeMixes(int mpl, double[] shares) {
        double[] ends = new double[shares.length + 1];
        var offsets = new TreeSet<>(List.of(0.0, 1.0));
        for (int c = 1; c < shares.length; c++) {
            ends[c] = Math.min(mpl, ends[c - 1] + mpl * shares[c - 1]);
            offsets.add(Math.ceil(ends[c]) - ends[c]);
        }
        ends[shares.length] = mpl;
        var mixes = new ArrayList<Period>();
        double from = 0;
        for (double to : offsets.tailSet(0.0, false)) {
            if (to - from > ROUNDING) {
                double offset = (from + to) / 2;
                var populations = new LinkedHashMap<String, Double>();
                for (int c = 0; c < shares.length; c++) {
                    populations.put(
                            members.get(c).name(), Math.floor(ends[c + 1] + offset) - Math.floor(ends[c] + offset));
                }
                mixes.add(new Period(to - from, populations));
            }
            from = to;
        }
        return mixes;
    }

    /** The center bears the domain's name, so that saturation is laid at the domain's door. */
    private Model highLevel(NavigableMap<Integer, Solution> levels, double[] times) {
        double[] speeds = new double[levels.lastKey()];
        for (int n = 1; n <= speeds.length; n++) {
            int mpl = n;
            between(levels, n).forEach((level, weight) -> {
                for (int c = 0; c < times.length; c++) {
                    double throughput = Objects.requireNonNull(levels.get(level))
                            .throughput(members.get(c).name());
                    speeds[mpl - 1] += weight * throughput * times[c];
                }
            });
            if (!(speeds[n - 1] > 0 && Double.isFinite(speeds[n - 1]))) {
                throw new NoRate();
            }
        }
        var demands = new LinkedHashMap<String, Double>();
        for (int c = 0; c < times.length; c++) {
            demands.put(members.get(c).name(), times[c] / speeds[0]);
        }
        var service = new Service.LoadDependent(
                Arrays.stream(speeds).mapToObj(speed -> speed / speeds[0]).toList());
        Domain domain = work.domain();
        return new Model(members, List.of(new Center(name, service, demands, 0)))
                .withDomains(List.of(new Domain(name, domain.classes(), domain.limit(), domain.priority(), List.of())));
    }

    private Solution averaged(NavigableMap<Integer, Solution> levels, List<Double> chances) {
        var weights = new TreeMap<Integer, Double>();
        for (int n = 0; n < chances.size(); n++) {
            double chance = chances.get(n);
            between(levels, Math.min(n, levels.lastKey()))
                    .forEach((level, weight) -> weights.merge(level, weight * chance, Double::sum));
        }
        weights.values().removeIf(weight -> weight <= 0);
        if (weights.isEmpty()) {
            throw new NoRate();
        }
        var mixture = new Mixture(model.domains().stream()
                .filter(domain -> !domain.name().equals(name))
                .toList());
        weights.forEach((level, weight) -> mixture.add(weight, Objects.requireNonNull(levels.get(level))));
        double starving = weights.entrySet().stream()
                .filter(level -> Objects.requireNonNull(levels.get(level.getKey())).warnings().stream()
                        .anyMatch(PagingLevels::isStarved))
                .mapToDouble(Map.Entry::getValue)
                .sum();
        Solution mean = mixture.solution();
        return starving > NEARLY_ALWAYS
                ? mean
                : new Solution(
                        mean.method(),
                        mean.classes(),
                        mean.centers(),
                        mean.saturation(),
                        mean.warnings().stream()
                                .filter(warning -> !isStarved(warning))
                                .toList(),
                        mean.domains(),
                        mean.confidence());
    }

    private static boolean isStarved(Warning warning) {
        return warning.code().equals("starved");
    }

    /** The solved MPLs on either side of one, with their weights. */
    private static Map<Integer, Double> between(NavigableMap<Integer, Solution> levels, int mpl) {
        int below = Objects.requireNonNull(levels.floorKey(mpl));
        int above = Objects.requireNonNull(levels.ceilingKey(mpl));
        double part = below == above ? 0 : (double) (mpl - below) / (above - below);
        return below == above ? Map.of(mpl, 1.0) : new TreeMap<>(Map.of(below, 1 - part, above, part));
    }

    private static double[] normalized(double[] amounts) {
        double sum = Arrays.stream(amounts).sum();
        if (!(sum > 0 && Double.isFinite(sum))) {
            throw new NoRate();
        }
        return Arrays.stream(amounts).map(amount -> amount / sum).toArray();
    }
}
