package headroom.solve.memory;

import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.hierarchy.Stage;
import headroom.solve.hierarchy.Tally;
import headroom.solve.hierarchy.TooLargeException;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.mva.Separable;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves each group of limited classes with all other customers held at their mean numbers, round after round, until
 * those settle (the homogeneity assumptions of Lazowska et al. 1984, section 9.3.2). Where a domain guards only some
 * centers, the rest are a second flow-equivalent center, through which a closed class returns to it.
 *
 * <p>The model must be stable, with no mix, steal, background load or periods.
 */
public final class MeanField {
    private static final int MOST_ROUNDS = 400;

    /** An accelerated iteration that has not settled by now is lost, and a damped one starts afresh. */
    private static final int MOST_ACCELERATED_ROUNDS = 40;

    private static final double SETTLED = 1e-9;
    private static final double SETTLED_IF_RESUMED = 1e-5;
    private static final double ROUGHLY_SETTLED = 1e-4;

    /** About how many low-level models a group takes, over all rounds. */
    private static final double SOLUTIONS_PER_GROUP = 1000;

    private static final double SECONDS_PER_LEVEL = 2e-7;
    private static final double MOST_LEVELS = 2e7;

    private final Model model;
    private final Sharing sharing;
    private final List<Group> groups = new ArrayList<>();

    /** The classes that no domain holds back, by position. */
    private final Map<Integer, Part> outsiders = new LinkedHashMap<>();

    /** The classes that are never admitted, each with its domain. */
    private final Map<Member, Integer> starved = new LinkedHashMap<>();

    private MeanField(Model model, Sharing sharing) {
        this.model = model;
        this.sharing = sharing;
        var members = new TreeMap<Integer, List<Member>>();
        for (int c = 0; c < model.classes().size(); c++) {
            CustomerClass customers = model.classes().get(c);
            List<Integer> domains = customers.intensity().isIdle() ? List.of() : domainsOf(model, c);
            if (domains.size() > 1) {
                throw new TooLargeException(Names.quoted(customers.name()) + " is in more than one domain");
            } else if (domains.isEmpty()) {
                outsiders.put(c, unlimited(customers));
            } else {
                members.computeIfAbsent(domains.get(0), unused -> new ArrayList<>())
                        .add(new Member(model, c, model.domains().get(domains.get(0))));
            }
        }
        members.forEach((domain, all) -> {
            var sharers = new ArrayList<Member>();
            for (Member member : all) {
                if (member.isStarved(all, model.domains().get(domain).limit())) {
                    starved.put(member, domain);
                } else {
                    sharers.add(member);
                }
            }
            if (sharing == Sharing.AGGREGATE) {
                groups.add(new Group(domain, sharers));
            } else {
                sharers.forEach(member -> groups.add(new Group(domain, List.of(member))));
            }
        });
    }

    /**
     * The solver for one way of sharing, which throws a {@link TooLargeException} for a model that it cannot take.
     *
     * @param options with the method for the low-level models, which may be {@code auto}
     */
    public static Solver solver(Sharing sharing, SolveOptions options) {
        // Classes that compete for places can have many fixed points, and the published path decides among them.
        return model -> new MeanField(model, sharing).solve(options, sharing == Sharing.AGGREGATE, null);
    }

    static Solution resume(Model model, SolveOptions options, ResumedMeanField series) {
        return new MeanField(model, Sharing.AGGREGATE).solve(options, true, series);
    }

    private static List<Integer> domainsOf(Model model, int owner) {
        return Stage.of(model, owner).stream()
                .flatMap(stage -> stage.domains().stream())
                .distinct()
                .toList();
    }

    private Part unlimited(CustomerClass customers) {
        return new Part(
                customers.intensity(),
                model.centers().stream()
                        .mapToDouble(center -> center.demand(customers.name()))
                        .toArray());
    }

    private Solution solve(SolveOptions options, boolean accelerated, @Nullable ResumedMeanField series) {
        double levels = groups.stream().mapToDouble(this::levels).sum();
        if (levels * Math.max(1, model.centers().size() / 4.0) > MOST_LEVELS) {
            throw new TooLargeException("its populations and limits are too large");
        }
        boolean automatic = options.method().equals("auto");
        SolveOptions low = series != null
                ? options.withDistributions(false).withMethod("schweitzer")
                : automatic ? affordable(options) : options;
        var lowLevel = new LowLevel(model.centers(), low, automatic, series);
        double settled = series == null ? SETTLED : SETTLED_IF_RESUMED;
        if (series != null && accelerated) {
            series.starts.last(estimates().length).ifPresent(this::restored);
        }
        if (sharing == Sharing.BOOK) {
            startFromProportionateShares(lowLevel);
        }
        double step = 1;
        double change = Double.POSITIVE_INFINITY;
        int rounds = 0;
        var acceleration = new Acceleration();
        double[] start = {};
        while (change > settled && rounds++ < (accelerated ? MOST_ACCELERATED_ROUNDS : MOST_ROUNDS)) {
            if (accelerated && rounds > 1) {
                start = rounds == 2 ? estimates() : restored(acceleration.next(start, estimates()));
            }
            double before = change;
            change = 0;
            for (Group group : groups) {
                double[] room = sharing.room(limit(group), competitors(group));
                change = Math.max(change, group.update(room, othersThan(group), lowLevel, step));
            }
            // Estimates that swing to and fro settle once they move by less.
            step = !accelerated && rounds > 2 && change > 0.995 * before ? Math.max(0.2, 0.8 * step) : step;
        }
        if (accelerated && !(change <= settled && groups.stream().allMatch(group -> group.stable))) {
            return new MeanField(model, sharing).solve(options, false, series);
        }
        if (series != null && accelerated) {
            series.starts.keep(estimates());
        }
        Tally tally = tally(lowLevel);
        var warnings = new ArrayList<>(lowLevel.warnings());
        if (!(change < ROUGHLY_SETTLED)) {
            String message = "The " + sharing.methodName() + " method did not settle, so its results are rough.";
            warnings.add(new Warning("not-converged", message));
        }
        if (groups.stream().flatMap(this::lowerRanks).anyMatch(Member::waitsLong)) {
            warnings.add(new Warning(
                    "rough-priority",
                    "The " + sharing.methodName()
                            + " method can be several times off on how long a lower priority waits"
                            + " for admission. Check that wait with the method hybrid."));
        }
        String detail = groups.size() + (groups.size() == 1 ? " birth-death chain, " : " birth-death chains, ") + rounds
                + " rounds";
        double seconds = lowLevel.seconds() + rounds * levels * SECONDS_PER_LEVEL;
        return tally.solution(new Method(sharing.methodName(), false, detail, seconds, lowLevel.methods()), warnings);
    }

    private double[] estimates() {
        int count = 0;
        for (Group group : groups) {
            count += group.estimates();
        }
        var estimates = DoubleBuffer.allocate(count);
        groups.forEach(group -> group.save(estimates));
        return estimates.array();
    }

    private double[] restored(double[] estimates) {
        var source = DoubleBuffer.wrap(estimates);
        groups.forEach(group -> group.restore(source));
        return estimates;
    }

    /** The group's members that another class of their domain outranks. */
    private Stream<Member> lowerRanks(Group group) {
        return group.members.stream()
                .filter(member -> groups.stream()
                        .filter(other -> other.domain == group.domain)
                        .flatMap(other -> other.members.stream())
                        .anyMatch(other -> other.rank < member.rank));
    }

    /** The terms in a group's high-level model. */
    private double levels(Group group) {
        double population = new Blend(group.members).sum(member -> member.population);
        boolean hasOpen = group.members.stream().anyMatch(member -> member.isOpen);
        return population + limit(group) * (hasOpen ? 1 + Math.min(population, limit(group)) : 0);
    }

    /** One method for all rounds, since estimates cannot settle while it changes. */
    private SolveOptions affordable(SolveOptions options) {
        var parts = new ArrayList<>(outsiders.values());
        for (Group group : groups) {
            for (Member member : group.members) {
                double most = member.isOpen ? limit(group) : Math.min(limit(group), member.population);
                parts.add(Part.closed(most, 0, member.inside));
                parts.add(member.outsidePart());
            }
        }
        Model largest = LowLevel.model(model.centers(), parts);
        double allowed = options.seconds() / SOLUTIONS_PER_GROUP / Math.max(1, groups.size());
        return Stream.of("exact", "linearizer")
                .map(options.withDistributions(false)::withMethod)
                .filter(each ->
                        Separable.METHODS.contains(each.method()) && Separable.seconds(largest, each) <= allowed)
                .findFirst()
                .orElse(options.withDistributions(false).withMethod("schweitzer"));
    }

    /** Step 1 of Algorithm 9.3. It matters: where all classes want more room, any split of it is a fixed point. */
    private void startFromProportionateShares(LowLevel lowLevel) {
        double[][] residences = lowLevel.residences(
                model.classes().stream().map(this::unlimited).toList());
        var wanted = new HashMap<Group, Double>();
        for (Group group : groups) {
            Member member = group.members.get(0);
            double[] own = residences[member.owner];
            double inside = IntStream.range(0, own.length)
                    .mapToDouble(k -> member.inside[k] > 0 ? own[k] : 0)
                    .sum();
            wanted.put(
                    group,
                    inside
                            * (member.arrivalRate
                                    + member.population
                                            / (member.thinkTime
                                                    + Arrays.stream(own).sum())));
        }
        wanted.forEach((group, own) -> {
            double all = own
                    + competitors(group).stream()
                            .mapToDouble(other -> wanted.getOrDefault(other, 0.0))
                            .sum();
            group.members.get(0).admitted = own * Math.min(1, limit(group) / all);
        });
    }

    private int limit(Group group) {
        return model.domains().get(group.domain).limit();
    }

    /** The other groups of its domain that have its priority or a higher one. */
    private List<Group> competitors(Group group) {
        return groups.stream()
                .filter(other -> !other.equals(group) && other.domain == group.domain)
                .filter(other -> other.members.get(0).rank <= group.members.get(0).rank)
                .toList();
    }

    private List<Part> othersThan(Group group) {
        var parts = new ArrayList<>(outsiders.values());
        for (Group other : groups) {
            for (Member member : other.equals(group) ? List.<Member>of() : other.members) {
                parts.add(member.insidePart());
                parts.add(member.outsidePart());
            }
        }
        parts.removeIf(part -> !part.needsService() || part.intensity.isIdle());
        return parts;
    }

    /** Those who pass no domain, and open classes outside theirs, find the limited customers at their means. */
    private Tally tally(LowLevel lowLevel) {
        var tally = new Tally(model);
        starved.forEach((member, domain) -> tally.addWaiting(member.owner, domain, member.population));
        var unsolved = new LinkedHashMap<>(outsiders);
        var solved = new ArrayList<Part>();
        for (Group group : groups) {
            if (!group.stable) {
                String name = Names.quoted(model.domains().get(group.domain).name());
                throw new TooLargeException("by its approximation, the open load does not fit through " + name);
            }
            group.addTo(tally);
            for (Member member : group.members) {
                solved.add(member.insidePart());
                if (member.isOpen && member.outsidePart().needsService()) {
                    unsolved.put(member.owner, member.outsidePart());
                } else {
                    solved.add(member.outsidePart());
                }
            }
        }
        for (int d = 0; d < model.domains().size(); d++) {
            int domain = d;
            double[] chances = Sharing.admittedTogether(
                    groups.stream().filter(group -> group.domain == domain).toList(),
                    model.domains().get(d).limit());
            for (int n = 0; n < chances.length; n++) {
                tally.addChance(d, n, chances[n]);
            }
        }
        if (!unsolved.isEmpty()) {
            double[][] residences = lowLevel.residences(
                    Stream.concat(unsolved.values().stream(), solved.stream()).toList());
            int p = 0;
            for (var entry : unsolved.entrySet()) {
                add(entry.getKey(), entry.getValue().intensity, residences[p++], tally);
            }
        }
        return tally;
    }

    private static void add(int owner, Intensity intensity, double[] residences, Tally tally) {
        double throughput = intensity instanceof Intensity.Closed closed && !closed.isIdle()
                ? closed.population()
                        / (closed.thinkTime() + Arrays.stream(residences).sum())
                : 0;
        tally.addThroughput(owner, throughput);
        for (int k = 0; k < residences.length; k++) {
            tally.addQueue(owner, k, throughput * residences[k]);
            tally.addResidence(owner, k, residences[k]);
        }
    }
}
