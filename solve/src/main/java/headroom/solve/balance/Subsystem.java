package headroom.solve.balance;

import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.Solution.Share;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.balance.Routes.Action;
import headroom.solve.balance.Routes.Step;
import headroom.solve.hierarchy.Part;
import headroom.solve.hierarchy.Tally;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.model.Submodel;
import headroom.solve.mva.Level;
import headroom.solve.mva.Separable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Stages that share centers, as one flow-equivalent center with several classes (Lazowska et al. 1984, Algorithm 8.1). A
 * separable model with a batch class for each stage gives their rates at every population, and later the queues inside.
 */
final class Subsystem {
    /** The positions of its stages' steps, which are also the first classes of {@link #inside}. */
    final int[] steps;

    private final List<Integer> centers;

    /** Those of its centers that are no copies, which are the centers of {@link #inside}. */
    private final List<Integer> devices;

    private final List<Integer> unfollowed = new ArrayList<>();
    private final Model inside;

    /** Present if a solver gives the rates. The pass over {@link #inside} then only lists the populations. */
    private final Optional<Part> apart;

    private final List<String> apartNames = new ArrayList<>();

    /** The stages of batch classes that never leave, so that no state has fewer than all of their customers here. */
    private final List<Integer> stayers;

    private final int mostCustomers;
    private final Packing packing;
    private final KeyIndex rows = new KeyIndex();
    private double[] rates = new double[0];

    private Subsystem(Routes routes, Caps caps, List<Integer> centers, Optional<Solver> forParts) {
        this.centers = centers;
        devices = centers.stream().filter(k -> routes.device(k) == k).toList();
        steps = Arrays.stream(routes.stepsThat(Action.SERVE))
                .filter(s -> centers.contains(routes.steps.get(s).centers().get(0)))
                .toArray();
        int[] largest =
                Arrays.stream(steps).map(s -> caps.at(routes.steps.get(s))).toArray();
        packing = new Packing(largest);
        var byDomain = new HashMap<Integer, Long>();
        var classes = new ArrayList<CustomerClass>();
        for (int i = 0; i < steps.length; i++) {
            List<Integer> holds = routes.steps.get(steps[i]).holds();
            byDomain.merge(holds.isEmpty() ? -1 : holds.get(0), (long) largest[i], Long::sum);
            classes.add(new CustomerClass(Integer.toString(i), new Intensity.Closed(largest[i], 0)));
        }
        byDomain.replaceAll((d, customers) -> d < 0 ? customers : Math.min(customers, routes.limit(d)));
        mostCustomers = (int) Math.min(
                caps.of(caps.total()),
                byDomain.values().stream().mapToLong(Long::longValue).sum());
        for (int c = 0; c < routes.first.length; c++) {
            if (!routes.followed.contains(c)) {
                double rate = routes.intensity(c) instanceof Intensity.Open open ? open.arrivalRate() : 0;
                classes.add(new CustomerClass(Integer.toString(classes.size()), new Intensity.Open(rate)));
                unfollowed.add(c);
            }
        }
        inside = new Model(classes, devices.stream().map(k -> inside(routes, k)).toList());
        stayers = IntStream.range(0, steps.length)
                .filter(i -> routes.next[steps[i]] == steps[i])
                .boxed()
                .toList();
        apart = forParts.flatMap(solver -> part(routes).map(part -> new Part(part, solver)));
    }

    /** Its centers with their submodels and scheduling, if exact mean value analysis will not do for them. */
    private Optional<Model> part(Routes routes) {
        Model model = routes.model;
        List<Center> stated = centers.stream().map(model.centers()::get).toList();
        List<Submodel> submodels = Submodel.among(model.submodels(), stated);
        boolean scheduled = model.domains().isEmpty() && !stated.stream().allMatch(Center::isSeparable);
        if (!scheduled && submodels.stream().noneMatch(Submodel::hasMethod)) {
            return Optional.empty();
        }
        List<String> owners = IntStream.concat(
                        Arrays.stream(steps).map(s -> routes.steps.get(s).owner()),
                        unfollowed.stream().mapToInt(Integer::intValue))
                .mapToObj(c -> model.classes().get(c).name())
                .toList();
        // With domains a class can have several stages here, and so the stages keep their numbers.
        if (!model.domains().isEmpty()) {
            inside.classes().forEach(each -> apartNames.add(each.name()));
            return Optional.of(inside.withSubmodels(submodels));
        }
        apartNames.addAll(owners);
        var classes = new ArrayList<CustomerClass>();
        inside.classes().forEach(each -> classes.add(each.withName(owners.get(classes.size()))));
        // The centers may name classes that never come here.
        model.classes().stream()
                .filter(each -> !owners.contains(each.name()))
                .forEach(each -> classes.add(new CustomerClass(each.name(), new Intensity.Open(0))));
        return Optional.of(new Model(classes, stated, List.of(), List.of(), submodels));
    }

    /** The model's centers, split as finely as the stages and the submodels solved apart allow. */
    static List<Subsystem> all(Routes routes, Caps caps, Optional<Solver> forParts) {
        int[] groups = IntStream.range(0, routes.model.centers().size()).toArray();
        var together = new ArrayList<>(routes.steps.stream().map(Step::centers).toList());
        IntStream.range(0, groups.length)
                .filter(k -> routes.device(k) != k)
                .forEach(k -> together.add(List.of(routes.device(k), k)));
        if (forParts.isPresent() && routes.model.domains().isEmpty()) {
            List<Submodel> submodels = routes.model.submodels();
            submodels.forEach(one -> together.add(IntStream.range(0, groups.length)
                    .filter(k -> one.holds(routes.model.centers().get(k).name(), submodels))
                    .boxed()
                    .toList()));
        }
        for (List<Integer> centers : together) {
            for (int center : centers) {
                int joining = groups[center];
                int joined = groups[centers.get(0)];
                Arrays.setAll(groups, k -> groups[k] == joining ? joined : groups[k]);
            }
        }
        var members = new LinkedHashMap<Integer, List<Integer>>();
        for (int k = 0; k < groups.length; k++) {
            members.computeIfAbsent(groups[k], unused -> new ArrayList<>()).add(k);
        }
        return members.values().stream()
                .map(centers -> new Subsystem(routes, caps, centers, forParts))
                .toList();
    }

    private Center inside(Routes routes, int device) {
        Center center = routes.model.centers().get(device);
        List<Integer> served =
                centers.stream().filter(k -> routes.device(k) == device).toList();
        var demands = new LinkedHashMap<String, Double>();
        for (int i = 0; i < steps.length + unfollowed.size(); i++) {
            double demand = 0;
            for (int k : served) {
                demand += demand(routes, i, k);
            }
            demands.put(Integer.toString(i), demand);
        }
        return new Center(center.name(), center.service(), demands, 0);
    }

    /** Of the i-th class of {@link #inside}, at one of the model's centers. */
    private double demand(Routes routes, int i, int center) {
        boolean visits =
                i >= steps.length || routes.steps.get(steps[i]).centers().contains(center);
        int owner = i < steps.length ? routes.steps.get(steps[i]).owner() : unfollowed.get(i - steps.length);
        return visits
                ? routes.model
                        .centers()
                        .get(center)
                        .demand(routes.model.classes().get(owner).name())
                : 0;
    }

    /** For both passes. */
    double seconds() {
        return 2 * Separable.latticeSeconds(inside, mostCustomers);
    }

    /** An estimate of the time that its solver will take, from the solution at half of the largest populations. */
    double expectedSecondsApart() {
        if (apart.isEmpty()) {
            return 0;
        }
        double populations = 1;
        int[] middle = new int[steps.length];
        for (int i = 0; i < steps.length; i++) {
            int largest = (int) inside.classes().get(i).intensity().amount();
            populations *= stayers.contains(i) ? 1 : largest + 1;
            middle[i] = stayers.contains(i) ? largest : (largest + 1) / 2;
        }
        return populations * apart.get().at(i -> middle[i]).method().seconds();
    }

    double secondsApart() {
        return apart.map(part -> part.method().seconds()).orElse(0.0);
    }

    List<Warning> warnings() {
        return apart.map(Part::warnings).orElse(List.of());
    }

    Method method() {
        if (apart.isPresent()) {
            return apart.get().method();
        }
        String first = Names.quoted(inside.centers().get(0).name());
        String more = devices.size() == 1 ? "" : " and " + (devices.size() - 1) + " more";
        String detail = "flow-equivalent rates of " + first + more + " at " + rows.size() + " populations";
        return new Method("exact", true, detail, seconds(), List.of());
    }

    void solve() {
        Separable.lattice(inside, mostCustomers, level -> {
            int start = rows.add(key(level)) * steps.length;
            if (start + steps.length > rates.length) {
                rates = Arrays.copyOf(rates, 2 * (start + steps.length));
            }
            Solution solved = solvedApart(level);
            for (int i = 0; i < steps.length; i++) {
                rates[start + i] = solved == null ? level.throughput(i) : solved.throughput(apartNames.get(i));
            }
        });
    }

    int rows() {
        return rows.size();
    }

    /** The row for a state, given as its customers at every step of the model. */
    int row(int[] counts) {
        long key = 0;
        for (int i = 0; i < steps.length; i++) {
            key += counts[steps[i]] * packing.unit(i);
        }
        return rows.find(key);
    }

    /** The rate at which customers finish the i-th of its steps. */
    double rate(int row, int i) {
        return rates[row * steps.length + i];
    }

    /** Adds the queues at its centers, given the chance of each row. */
    void expand(Routes routes, double[] chances, Tally tally) {
        int[] serving = centers.stream()
                .mapToInt(k -> devices.indexOf(routes.device(k)))
                .toArray();
        double[][] parts = new double[inside.classes().size()][serving.length];
        for (int i = 0; i < parts.length; i++) {
            for (int k = 0; k < serving.length; k++) {
                double whole = inside.centers().get(serving[k]).demand(Integer.toString(i));
                parts[i][k] = whole > 0 ? demand(routes, i, centers.get(k)) / whole : 0;
            }
        }
        Separable.lattice(inside, mostCustomers, level -> {
            double chance = chances[rows.find(key(level))];
            Solution solved = solvedApart(level);
            for (int k = 0; chance > 0 && k < centers.size(); k++) {
                for (int i = 0; i < steps.length; i++) {
                    double queue = solved == null
                            ? level.queue(i, serving[k])
                            : share(solved, i, k).queue();
                    tally.addQueue(routes.steps.get(steps[i]).owner(), centers.get(k), chance * parts[i][k] * queue);
                }
                for (int i = 0; i < unfollowed.size(); i++) {
                    int c = steps.length + i;
                    double residence = solved == null
                            ? level.residence(c, serving[k])
                            : share(solved, c, k).residence();
                    tally.addResidence(unfollowed.get(i), centers.get(k), chance * parts[c][k] * residence);
                }
            }
        });
    }

    private @Nullable Solution solvedApart(Level level) {
        if (apart.isEmpty()) {
            return null;
        }
        boolean occurs = stayers.stream()
                .allMatch(i -> level.customers(i)
                        == inside.classes().get(i).intensity().amount());
        return occurs ? apart.get().at(level::customers) : null;
    }

    private Share share(Solution solved, int classIndex, int center) {
        return Objects.requireNonNull(
                        solved.centers().get(inside.centers().get(center).name()))
                .classes()
                .getOrDefault(apartNames.get(classIndex), new Share(0, 0, 0));
    }

    private long key(Level level) {
        long key = 0;
        for (int i = 0; i < steps.length; i++) {
            key += level.customers(i) * packing.unit(i);
        }
        return key;
    }
}
