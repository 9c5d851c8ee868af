package headroom.solve.balance;

import headroom.solve.balance.Routes.Action;
import headroom.solve.balance.Routes.Step;
import headroom.solve.model.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One state of the model, unpacked, and the states to which an event leads from it.
 *
 * <p>A state does not hold the order of a queue for admission: a free place goes to a customer drawn at random from the
 * highest rank that waits. That takes far fewer states than first come first served, and gives nearly the same means.
 */
final class State {
    /** Takes the key of a state that an event leads to, and the rate at which it does. */
    interface Outcomes {
        void add(long key, double rate);
    }

    /** Customers by step, places taken by domain, and requests in progress by class and last in all. */
    final int[] counts;

    final int[] admitted;
    final int[] present;

    private final Routes routes;
    private final Packing packing;
    private final Step[] steps;
    private final int[][] holds;
    private final int[] limits;

    /** By domain and rank: the steps at which customers wait. */
    private final int[][][] queues;

    /** The next steps of the customers who are on the move during an event. */
    private final int[] moving;

    private int movers;
    private long key;

    State(Routes routes, Caps caps) {
        this.routes = routes;
        steps = routes.steps.toArray(Step[]::new);
        packing = new Packing(routes.steps.stream().mapToInt(caps::at).toArray());
        counts = new int[steps.length];
        admitted = new int[routes.model.domains().size()];
        present = new int[routes.first.length + 1];
        moving = new int[admitted.length + 2];
        holds = new int[steps.length][];
        Arrays.setAll(holds, s -> steps[s].holds().stream().mapToInt(d -> d).toArray());
        limits = IntStream.range(0, admitted.length).map(routes::limit).toArray();
        queues =
                IntStream.range(0, admitted.length).mapToObj(this::queuesByRank).toArray(int[][][]::new);
    }

    private int[][] queuesByRank(int d) {
        Domain domain = routes.model.domains().get(d);
        var byRank = new TreeMap<Integer, List<Integer>>();
        for (int s : routes.stepsThat(Action.ENTER)) {
            if (steps[s].domain() == d) {
                int rank =
                        domain.rank(routes.model.classes().get(steps[s].owner()).name());
                byRank.computeIfAbsent(rank, unused -> new ArrayList<>()).add(s);
            }
        }
        return byRank.values().stream()
                .map(ofRank -> ofRank.stream().mapToInt(s -> s).toArray())
                .toArray(int[][]::new);
    }

    void load(long loaded) {
        key = loaded;
        Arrays.fill(admitted, 0);
        Arrays.fill(present, 0);
        for (int s = 0; s < counts.length; s++) {
            int count = packing.count(key, s);
            counts[s] = count;
            if (count > 0) {
                present[steps[s].owner()] += count;
                present[present.length - 1] += count;
                for (int domain : holds[s]) {
                    admitted[domain] += count;
                }
            }
        }
    }

    /** A request of the class begins. */
    void arrive(int owner, double rate, Outcomes outcomes) {
        moveOn(routes.first[owner], rate, outcomes);
    }

    /** A customer finishes a stage. */
    void finish(int step, double rate, Outcomes outcomes) {
        change(step, -1);
        moveOn(routes.next[step], rate, outcomes);
        change(step, 1);
    }

    /** Takes the steps that need no time, until all who move are at rest. Leaves the state as it found it. */
    private void moveOn(int step, double rate, Outcomes outcomes) {
        if (step == Routes.DONE) {
            moveNext(rate, outcomes);
            return;
        }
        Action action = steps[step].action();
        int domain = steps[step].domain();
        if (action == Action.LEAVE) {
            leave(domain, routes.next[step], rate, outcomes);
        } else if (action == Action.ENTER && admitted[domain] < limits[domain]) {
            admitted[domain]++;
            moveOn(routes.next[step], rate, outcomes);
            admitted[domain]--;
        } else {
            change(step, 1);
            moveNext(rate, outcomes);
            change(step, -1);
        }
    }

    private void moveNext(double rate, Outcomes outcomes) {
        if (movers == 0) {
            outcomes.add(key, rate);
            return;
        }
        int step = moving[--movers];
        moveOn(step, rate, outcomes);
        moving[movers++] = step;
    }

    /** The place is passed on before the leaver moves, so a batch customer cannot take its own place again. */
    private void leave(int domain, int next, double rate, Outcomes outcomes) {
        for (int[] rank : queues[domain]) {
            int waiting = 0;
            for (int queue : rank) {
                waiting += counts[queue];
            }
            if (waiting > 0) {
                moving[movers++] = next;
                for (int queue : rank) {
                    if (counts[queue] > 0) {
                        finish(queue, rate * counts[queue] / waiting, outcomes);
                    }
                }
                movers--;
                return;
            }
        }
        admitted[domain]--;
        moveOn(next, rate, outcomes);
        admitted[domain]++;
    }

    private void change(int step, int customers) {
        counts[step] += customers;
        key += customers * packing.unit(step);
    }
}
