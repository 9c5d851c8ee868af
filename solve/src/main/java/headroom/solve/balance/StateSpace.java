package headroom.solve.balance;

import headroom.solve.balance.Routes.Action;
import headroom.solve.hierarchy.Tally;
import headroom.solve.hierarchy.TooLargeException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/** The states that a model reaches within its caps, their probabilities, and the means that follow from those. */
final class StateSpace {
    private final Routes routes;
    private final Caps caps;
    private final List<Subsystem> subsystems;
    private final State state;
    private final KeyIndex states = new KeyIndex();
    private final Chain chain = new Chain();

    /** Lists the states, but gives up past so many transitions. */
    StateSpace(Routes routes, Caps caps, List<Subsystem> subsystems, double mostTransitions) {
        this.routes = routes;
        this.caps = caps;
        this.subsystems = subsystems;
        state = new State(routes, caps);
        states.add(withBatchCustomers());
        int[] arriving = arriving().toArray();
        State.Outcomes outcomes = (key, rate) -> chain.addTransition(states.add(key), rate);
        for (int s = 0; s < states.size(); s++) {
            state.load(states.key(s));
            addEvents(arriving, outcomes);
            chain.endState();
            if (chain.transitions() > mostTransitions) {
                throw new TooLargeException("it has too many states");
            }
        }
    }

    private IntStream arriving() {
        return routes.followed.stream().mapToInt(c -> c).filter(c -> !routes.isBatch(c));
    }

    private long withBatchCustomers() {
        long[] key = {0};
        for (int c : routes.followed) {
            for (int n = 0; routes.isBatch(c) && n < routes.population(c); n++) {
                state.load(key[0]);
                state.arrive(c, 1, (after, unused) -> key[0] = after);
            }
        }
        return key[0];
    }

    private void addEvents(int[] arriving, State.Outcomes outcomes) {
        for (int c : arriving) {
            if (state.present[c] < caps.of(c)
                    && state.present[caps.total()] < caps.of(caps.total())
                    && opening(c) < caps.of(caps.opening(c))) {
                state.arrive(c, routes.arrivalRate(c, state.present[c]), outcomes);
            }
        }
        for (Subsystem subsystem : subsystems) {
            int row = subsystem.row(state.counts);
            for (int i = 0; i < subsystem.steps.length; i++) {
                if (state.counts[subsystem.steps[i]] > 0) {
                    state.finish(subsystem.steps[i], subsystem.rate(row, i), outcomes);
                }
            }
        }
    }

    private int opening(int owner) {
        return state.counts[routes.first[owner]];
    }

    int size() {
        return states.size();
    }

    int transitions() {
        return chain.transitions();
    }

    /** Solves the balance equations. The numbers in progress change slowly, and one at a time, so they guide it. */
    Stationary solve(double tolerance, double mostSweeps) {
        int[] guides = IntStream.concat(
                        arriving(), IntStream.of(caps.total()).limit(arriving().count() > 1 ? 1 : 0))
                .toArray();
        int[][] levels = new int[guides.length][size()];
        for (int s = 0; s < size(); s++) {
            state.load(states.key(s));
            for (int g = 0; g < guides.length; g++) {
                levels[g][s] = state.present[guides[g]];
            }
        }
        return new Stationary(chain, List.of(levels), tolerance, mostSweeps);
    }

    /** The distribution of the requests in progress, at each position of the caps. */
    double[][] distributions(double[] chances) {
        double[][] distributions = new double[caps.size()][];
        Arrays.setAll(distributions, i -> new double[caps.of(i) + 1]);
        for (int s = 0; s < size(); s++) {
            state.load(states.key(s));
            for (int i = 0; i <= caps.total(); i++) {
                distributions[i][state.present[i]] += chances[s];
            }
            for (int c : routes.followed) {
                distributions[caps.opening(c)][opening(c)] += chances[s];
            }
        }
        return distributions;
    }

    Tally tally(double[] chances) {
        var tally = new Tally(routes.model);
        int[] queues = routes.stepsThat(Action.ENTER);
        double[][] rowChances =
                subsystems.stream().map(each -> new double[each.rows()]).toArray(double[][]::new);
        for (int s = 0; s < size(); s++) {
            state.load(states.key(s));
            for (int queue : queues) {
                Routes.Step step = routes.steps.get(queue);
                tally.addWaiting(step.owner(), step.domain(), chances[s] * state.counts[queue]);
            }
            for (int d = 0; d < state.admitted.length; d++) {
                tally.addChance(d, state.admitted[d], chances[s]);
            }
            for (int u = 0; u < rowChances.length; u++) {
                rowChances[u][subsystems.get(u).row(state.counts)] += chances[s];
            }
        }
        var counted = new HashSet<Integer>();
        for (int u = 0; u < rowChances.length; u++) {
            Subsystem subsystem = subsystems.get(u);
            subsystem.expand(routes, rowChances[u], tally);
            for (int i = 0; i < subsystem.steps.length; i++) {
                // Each request passes every stage of its class, so any one of them counts its completions.
                int owner = routes.steps.get(subsystem.steps[i]).owner();
                for (int row = counted.add(owner) ? subsystem.rows() - 1 : -1; row >= 0; row--) {
                    tally.addThroughput(owner, rowChances[u][row] * subsystem.rate(row, i));
                }
            }
        }
        return tally;
    }
}
