package headroom.solve.balance;

import headroom.solve.Method;
import headroom.solve.balance.Routes.Action;
import headroom.solve.balance.Routes.Step;
import headroom.solve.hierarchy.Tally;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.mva.Level;
import headroom.solve.mva.Separable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Stages that share centers, as one flow-equivalent center with several classes (Lazowska et al. 1984, Algorithm 8.1). A
 * separable model with a batch class for each stage gives their rates at every population, and later the queues inside.
 */
final class Subsystem {
    /** The positions of its stages' steps, which are also the first classes of {@link #inside}. */
    final int[] steps;

    private final List<Integer> centers;
    private final List<Integer> unfollowed = new ArrayList<>();
    private final Model inside;
    private final int mostCustomers;
    private final Packing packing;
    private final KeyIndex rows = new KeyIndex();
    private double[] rates = new double[0];

    private Subsystem(Routes routes, Caps caps, List<Integer> centers) {
        this.centers = centers;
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
        inside = new Model(classes, centers.stream().map(k -> inside(routes, k)).toList());
    }

    /** The model's centers, split as finely as the stages allow. */
    static List<Subsystem> all(Routes routes, Caps caps) {
        int[] groups = IntStream.range(0, routes.model.centers().size()).toArray();
        for (Step step : routes.steps) {
            for (int center : step.centers()) {
                int joining = groups[center];
                int joined = groups[step.centers().get(0)];
                Arrays.setAll(groups, k -> groups[k] == joining ? joined : groups[k]);
            }
        }
        var members = new LinkedHashMap<Integer, List<Integer>>();
        for (int k = 0; k < groups.length; k++) {
            members.computeIfAbsent(groups[k], unused -> new ArrayList<>()).add(k);
        }
        return members.values().stream()
                .map(centers -> new Subsystem(routes, caps, centers))
                .toList();
    }

    private Center inside(Routes routes, int k) {
        Center center = routes.model.centers().get(k);
        var demands = new LinkedHashMap<String, Double>();
        for (int i = 0; i < steps.length + unfollowed.size(); i++) {
            boolean visits =
                    i >= steps.length || routes.steps.get(steps[i]).centers().contains(k);
            int owner = i < steps.length ? routes.steps.get(steps[i]).owner() : unfollowed.get(i - steps.length);
            demands.put(
                    Integer.toString(i),
                    visits ? center.demand(routes.model.classes().get(owner).name()) : 0);
        }
        return center.withDemands(demands);
    }

    /** For both passes. */
    double seconds() {
        return 2 * Separable.latticeSeconds(inside, mostCustomers);
    }

    Method method() {
        String first = Names.quoted(inside.centers().get(0).name());
        String more = centers.size() == 1 ? "" : " and " + (centers.size() - 1) + " more";
        String detail = "flow-equivalent rates of " + first + more + " at " + rows.size() + " populations";
        return new Method("exact", true, detail, seconds(), List.of());
    }

    void solve() {
        Separable.lattice(inside, mostCustomers, level -> {
            int start = rows.add(key(level)) * steps.length;
            if (start + steps.length > rates.length) {
                rates = Arrays.copyOf(rates, 2 * (start + steps.length));
            }
            for (int i = 0; i < steps.length; i++) {
                rates[start + i] = level.throughput(i);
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
        Separable.lattice(inside, mostCustomers, level -> {
            double chance = chances[rows.find(key(level))];
            for (int k = 0; chance > 0 && k < centers.size(); k++) {
                for (int i = 0; i < steps.length; i++) {
                    tally.addQueue(routes.steps.get(steps[i]).owner(), centers.get(k), chance * level.queue(i, k));
                }
                for (int i = 0; i < unfollowed.size(); i++) {
                    tally.addResidence(
                            unfollowed.get(i), centers.get(k), chance * level.residence(steps.length + i, k));
                }
            }
        });
    }

    private long key(Level level) {
        long key = 0;
        for (int i = 0; i < steps.length; i++) {
            key += level.customers(i) * packing.unit(i);
        }
        return key;
    }
}
