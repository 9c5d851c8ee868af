package headroom.solve.file;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Places, each with the chances of where a customer goes next. A place with no row is a way out.
 *
 * @param <P> what names a place
 */
record Flows<P>(Map<P, Map<P, Double>> rows) {
    /** The traffic equations are solved as a dense matrix, in a time that grows with the cube of this. */
    private static final int MOST_PLACES = 500;

    /** The starts and all places that rows lead to from them, by chances that pass the test. */
    Set<P> reached(Collection<P> starts, DoublePredicate counts) {
        var reached = new LinkedHashSet<>(starts);
        var waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            row(waiting.remove()).forEach((next, chance) -> {
                if (counts.test(chance) && reached.add(next)) {
                    waiting.add(next);
                }
            });
        }
        return reached;
    }

    /** The places from which nobody ever gets out, in the order of the rows. */
    List<P> trapped() {
        var backwards = new LinkedHashMap<P, Map<P, Double>>();
        rows.forEach((from, row) -> row.forEach((to, chance) ->
                backwards.computeIfAbsent(to, place -> new LinkedHashMap<>()).put(from, chance)));
        List<P> exits = backwards.keySet().stream()
                .filter(place -> !rows.containsKey(place))
                .toList();
        Set<P> free = new Flows<>(backwards).reached(exits, chance -> chance > 0);
        return rows.keySet().stream().filter(place -> !free.contains(place)).toList();
    }

    /**
     * The mean visits to each place that is reached, ways out included: the v of the traffic equations v = entries + vP.
     *
     * @param blamed where the file states these flows
     */
    Map<P, Double> visits(Map<P, Double> entries, Node blamed) {
        List<P> places = List.copyOf(reached(entries.keySet(), chance -> chance > 0));
        if (places.size() > MOST_PLACES) {
            throw blamed.error("this routing leads to more than " + MOST_PLACES + " places. State visits instead.");
        }
        var positions = new HashMap<P, Integer>();
        places.forEach(place -> positions.put(place, positions.size()));
        RealMatrix balance = MatrixUtils.createRealIdentityMatrix(places.size());
        RealVector entering = new ArrayRealVector(places.size());
        positions.forEach((place, from) -> {
            entering.setEntry(from, entries.getOrDefault(place, 0.0));
            row(place).forEach((next, chance) -> {
                Integer to = positions.get(next);
                if (to != null) {
                    balance.addToEntry(to, from, -chance);
                }
            });
        });
        DecompositionSolver equations = new LUDecomposition(balance).getSolver();
        if (!equations.isNonSingular()) {
            throw blamed.error(
                    "the way out of this routing is too unlikely to count visits by. Raise its probability.");
        }
        RealVector solved = equations.solve(entering);
        var visits = new LinkedHashMap<P, Double>();
        places.forEach(place -> visits.put(place, Math.max(0, solved.getEntry(visits.size()))));
        return visits;
    }

    private Map<P, Double> row(P place) {
        return rows.getOrDefault(place, Map.of());
    }
}
