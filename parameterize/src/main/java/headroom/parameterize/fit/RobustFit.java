package headroom.parameterize.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealVector;

/**
 * Bounded least squares by iterative reweighting: each family of rows is weighted by the noise that its own residuals
 * show, and outliers lose their say (Huber 1964).
 */
public final class RobustFit {
    private static final int ROUNDS = 5;

    private final List<Row> rows;
    private final int size;
    private final double[] weights;
    private final Map<Family, Noise> noises = new HashMap<>();
    private final RealVector values;

    public RobustFit(List<Row> rows, List<Unknown> unknowns) {
        this.rows = List.copyOf(rows);
        this.size = unknowns.size();
        this.weights = rows.stream()
                .mapToDouble(row -> Math.pow(row.family().usualNoise(), -2))
                .toArray();
        Map<Family, List<Integer>> families = IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> rows.get(i).family()));
        for (int round = 0; round < ROUNDS; round++) {
            NormalEquations equations = equations(row -> true);
            RealVector current = equations.solve(unknowns);
            double[][] covariance = equations.covariance(unknowns).getData();
            families.forEach((family, members) -> reweight(family, members, current, covariance));
        }
        this.values = equations(row -> true).solve(unknowns);
    }

    private void reweight(Family family, List<Integer> members, RealVector current, double[][] covariance) {
        double[] residuals = new double[members.size()];
        double leverage = 0;
        for (int i = 0; i < residuals.length; i++) {
            Row row = rows.get(members.get(i));
            residuals[i] = row.residual(current);
            leverage += weights[members.get(i)] * row.quadratic(covariance);
        }
        Noise noise = Noise.of(family, residuals, leverage);
        noises.put(family, noise);
        for (int i = 0; i < residuals.length; i++) {
            weights[members.get(i)] = noise.weight(residuals[i], residuals.length);
        }
    }

    public RealVector values() {
        return values.copy();
    }

    public List<Row> rows() {
        return rows;
    }

    /** The family's noise; its usual one if it has no rows. */
    public Noise noise(Family family) {
        return noises.getOrDefault(family, new Noise(family.usualNoise(), 0, 0));
    }

    /** The equations of some of the rows, at the weights that the whole fit gave them. */
    public NormalEquations equations(Predicate<Row> wanted) {
        var equations = new NormalEquations(size);
        for (int i = 0; i < weights.length; i++) {
            if (wanted.test(rows.get(i))) {
                equations.add(rows.get(i), weights[i]);
            }
        }
        return equations;
    }

    /** How badly other values explain some of the rows: Huber's loss, at the weights of the whole fit. */
    public double loss(RealVector other, Predicate<Row> wanted) {
        double loss = 0;
        for (int i = 0; i < weights.length; i++) {
            if (wanted.test(rows.get(i))) {
                double size = Math.abs(rows.get(i).residual(other)) * Math.sqrt(weights[i]);
                loss += size <= 2 ? size * size : 4 * size - 4;
            }
        }
        return loss;
    }
}
