package headroom.solve.file;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MultidimensionalCounter;

/** The Markov chain of where each customer is, solved by global balance. It knows no visits, demands or mixes. */
final class CustomerChain {
    /** An exponential service at a center whose servers are shared, and the chance of each stage to follow it. */
    record Stage(String center, int servers, double seconds, Map<Integer, Double> next) {}

    private final MultidimensionalCounter states;
    private final RealVector chances;

    CustomerChain(int population, List<Stage> stages) {
        states = new MultidimensionalCounter(
                IntStream.generate(stages::size).limit(population).toArray());
        RealMatrix balance = MatrixUtils.createRealMatrix(states.getSize(), states.getSize());
        for (int state = 0; state < states.getSize(); state++) {
            int[] places = states.getCounts(state);
            for (int customer = 0; customer < population; customer++) {
                Stage stage = stages.get(places[customer]);
                double present = Arrays.stream(places)
                        .filter(place -> stages.get(place).center().equals(stage.center()))
                        .count();
                for (var next : stage.next().entrySet()) {
                    int[] moved = places.clone();
                    moved[customer] = next.getKey();
                    double rate = next.getValue() * Math.min(1, stage.servers() / present) / stage.seconds();
                    balance.addToEntry(states.getCount(moved), state, rate);
                    balance.addToEntry(state, state, -rate);
                }
            }
        }
        balance.setRowVector(0, new ArrayRealVector(states.getSize(), 1));
        var total = new ArrayRealVector(states.getSize());
        total.setEntry(0, 1);
        chances = new LUDecomposition(balance).getSolver().solve(total);
    }

    /** The mean number in these stages. */
    double customers(Integer... stages) {
        return IntStream.range(0, states.getSize())
                .mapToDouble(state -> chances.getEntry(state)
                        * Arrays.stream(states.getCounts(state))
                                .filter(List.of(stages)::contains)
                                .count())
                .sum();
    }
}
