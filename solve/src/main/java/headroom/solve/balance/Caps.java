package headroom.solve.balance;

import headroom.solve.Solution;
import headroom.solve.balance.Routes.Action;
import headroom.solve.balance.Routes.Step;
import headroom.solve.reduction.Results;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where the states are cut off: the most requests in progress, for each class and for all together, and
 * the most in a stage before a lock, where the queue is far shorter than at the lock. Arrivals beyond a cap
 * are dropped and nothing else is, so every state can still drain and the chain stays connected.
 */
final class Caps {
    private final Routes routes;

    /** By class, then the cap on their sum, and then by class again for its opening stage. */
    private final int[] most;

    private Caps(Routes routes, int[] wanted) {
        this.routes = routes;
        most = new int[wanted.length];
        long sum = 0;
        long batch = 0;
        for (int c : routes.followed) {
            most[c] = routes.isBatch(c) ? routes.population(c) : Math.min(wanted[c], routes.population(c));
            sum += most[c];
            batch += routes.isBatch(c) ? most[c] : 0;
        }
        most[total()] = (int) Math.min(Math.min(sum, Integer.MAX_VALUE), Math.max(wanted[total()], batch + 1));
        for (int c : routes.followed) {
            most[opening(c)] = routes.opensBeforeALock(c) ? Math.min(wanted[opening(c)], most[c]) : most[c];
        }
    }

    /** Caps that cut off nothing of a closed class. */
    static Caps none(Routes routes) {
        int[] wanted = new int[2 * routes.first.length + 1];
        Arrays.fill(wanted, Integer.MAX_VALUE);
        return new Caps(routes, wanted);
    }

    /** Caps some standard deviations above an estimate's mean numbers in progress. */
    static Caps around(Routes routes, Solution estimate) {
        double[] means = new double[2 * routes.first.length + 1];
        for (int c : routes.followed) {
            String name = routes.model.classes().get(c).name();
            double response = estimate.responseTime(name);
            means[c] = Double.isFinite(response) ? estimate.throughput(name) * response : routes.population(c);
            means[routes.first.length] += means[c];
            if (routes.opensBeforeALock(c)) {
                means[routes.first.length + 1 + c] = estimate.centers().values().stream()
                        .mapToDouble(center -> Results.share(center, name).queue())
                        .sum();
            }
        }
        return new Caps(
                routes,
                Arrays.stream(means)
                        .mapToInt(mean -> (int) (mean + 3.5 * Math.sqrt(mean) + 4))
                        .toArray());
    }

    /** The position that stands for all classes together. */
    int total() {
        return routes.first.length;
    }

    /** The position that stands for a class's first stage. */
    int opening(int owner) {
        return total() + 1 + owner;
    }

    int size() {
        return most.length;
    }

    int of(int owner) {
        return most[owner];
    }

    /** The most customers that a step can hold. */
    int at(Step step) {
        int largest = step.action() == Action.LEAVE ? 0 : Math.min(most[step.owner()], most[total()]);
        if (step.equals(routes.steps.get(routes.first[step.owner()]))) {
            largest = Math.min(largest, most[opening(step.owner())]);
        }
        for (int domain : step.holds()) {
            largest = Math.min(largest, routes.limit(domain));
        }
        return largest;
    }

    /** The most of the probability that any cap may have cut off, given the distributions of what they limit. */
    double lost(double[][] distributions) {
        double lost = 0;
        for (int i = 0; i < most.length; i++) {
            lost = Math.max(lost, tail(i, distributions[i]));
        }
        return lost;
    }

    /** Caps that should lose no more than this if the tails go on as they end, but at most half as high again. */
    Caps widened(double[][] distributions, double allowedLoss) {
        int[] wanted = most.clone();
        for (int i = 0; i < most.length; i++) {
            double tail = tail(i, distributions[i]);
            if (tail > allowedLoss) {
                double decay = -Math.log(ratio(i, distributions[i]));
                wanted[i] += (int) Math.min(Math.log(tail / allowedLoss) / decay + 1, most[i] / 2.0 + 4);
            }
        }
        // A cap on the sum that cut off nothing must not start to.
        wanted[total()] = cuts(total()) ? wanted[total()] : Integer.MAX_VALUE;
        for (int c : routes.followed) {
            wanted[opening(c)] = cuts(opening(c)) ? wanted[opening(c)] : Math.max(wanted[opening(c)], wanted[c]);
        }
        return new Caps(routes, wanted);
    }

    private double tail(int i, double[] distribution) {
        return cuts(i) ? distribution[most[i]] / (1 - ratio(i, distribution)) : 0;
    }

    private double ratio(int i, double[] distribution) {
        return Math.min(1 - 1e-6, distribution[most[i]] / (distribution[most[i] - 1] + Double.MIN_NORMAL));
    }

    private boolean cuts(int i) {
        if (i > total()) {
            return most[i] < most[i - total() - 1];
        }
        return i == total()
                ? most[i] < routes.followed.stream().mapToLong(c -> most[c]).sum()
                : most[i] > 0 && most[i] < routes.population(i);
    }

    /** Roughly the number of states. It is rarely too low, and can be several times too high. */
    double states() {
        double states = 1;
        int[] placesTaken = new int[routes.first.length];
        for (int d = 0; d < routes.model.domains().size(); d++) {
            var members = new ArrayList<Integer>();
            for (Step step : routes.steps) {
                if (step.action() == Action.ENTER && step.domain() == d && placesTaken[step.owner()]++ == 0) {
                    members.add(step.owner());
                }
            }
            states *= statesOfDomain(members, routes.limit(d));
        }
        for (int c : routes.followed) {
            long stages = routes.steps.stream()
                    .filter(step -> step.owner() == c && step.action() == Action.SERVE)
                    .count();
            int taken = Math.min(1, placesTaken[c]);
            int free = (int) stages - Math.max(taken, routes.isBatch(c) ? 1 : 0);
            double spreads = vectors(free + taken, most[c]);
            if (cuts(opening(c))) {
                spreads = Math.min(spreads, (most[opening(c)] + 1) * vectors(free + taken - 1, most[c]));
            }
            states *= spreads / vectors(taken, most[c]);
        }
        return states;
    }

    private double statesOfDomain(List<Integer> members, int limit) {
        double box = 1;
        double residentBox = 1;
        double sum = 0;
        double largest = 0;
        int varying = 0;
        for (int c : members) {
            double residents = Math.min(most[c], limit) + 1.0;
            box *= routes.isBatch(c) ? 1 : most[c] + 1.0;
            varying += routes.isBatch(c) ? 0 : 1;
            residentBox *= residents;
            largest = Math.max(largest, residents);
            sum += most[c];
        }
        double top = Math.min(sum, most[total()]);
        double ready = Math.min(box, vectors(varying, top));
        if (top <= limit) {
            return ready;
        }
        double splits = Math.min(residentBox / largest, vectors(members.size() - 1, limit));
        return ready + splits * Math.min(box, vectors(varying, top - limit));
    }

    /** The number of vectors of this many counts that add up to no more than the sum. */
    private static double vectors(int counts, double sum) {
        double vectors = 1;
        for (int i = 1; i <= counts; i++) {
            vectors *= (sum + i) / i;
        }
        return vectors;
    }
}
