package headroom.parameterize.demand;

import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The utilization law over many intervals: busy time regressed on each kind's completions and a background load. */
final class Regression {
    /** A term whose standard error is more than this share of the center's busy time is not determined. */
    private static final double MOST_ERROR = 0.15;

    /** No monitor is more exact than this, which matters where the rows are too few to show their own noise. */
    private static final double LEAST_NOISE = 0.002;

    private Regression() {}

    /** Empty if the mix and the load varied too little to tell the terms apart. */
    static Optional<CenterDemands> demands(MeasuredCenter center, List<Work> kinds, Window window, String period) {
        List<Window> rows = window.intervals().stream()
                .filter(row -> center.busy(row).isPresent())
                .toList();
        return fit(center, kinds, rows, true, period).or(() -> fit(center, kinds, rows, false, period));
    }

    private static Optional<CenterDemands> fit(
            MeasuredCenter center, List<Work> kinds, List<Window> rows, boolean background, String period) {
        int terms = kinds.size() + (background ? 1 : 0);
        if (rows.size() < terms || terms == 1) {
            return Optional.empty();
        }
        RealMatrix design = new Array2DRowRealMatrix(rows.size(), terms);
        RealVector busy = new ArrayRealVector(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            Window row = rows.get(i);
            double weight = Math.sqrt(row.seconds());
            busy.setEntry(i, weight * center.busy(row).orElseThrow());
            for (int term = 0; term < terms; term++) {
                design.setEntry(
                        i, term, weight * (term < kinds.size() ? kinds.get(term).throughput(row) : 1));
            }
        }
        RealMatrix gram = design.transpose().multiply(design);
        RealVector fitted = NonNegativeLeastSquares.solve(gram, design.preMultiply(busy));

        double residual = design.operate(fitted).getDistance(busy) / Math.sqrt(Math.max(1, rows.size() - terms));
        double noise = Math.max(residual, LEAST_NOISE * busy.getNorm() / Math.sqrt(rows.size()));
        var decomposition = new SingularValueDecomposition(gram);
        RealMatrix inverse = decomposition.getSolver().getInverse();
        boolean determined = decomposition.getRank() == terms
                && IntStream.range(0, terms)
                        .allMatch(term -> noise * Math.sqrt(inverse.getEntry(term, term) * gram.getEntry(term, term))
                                <= MOST_ERROR * busy.getNorm());
        if (!determined) {
            return Optional.empty();
        }
        Map<String, Double> demands = new LinkedHashMap<>();
        for (int term = 0; term < kinds.size(); term++) {
            demands.put(kinds.get(term).name(), fitted.getEntry(term));
        }
        return Optional.of(new CenterDemands(
                demands,
                background ? fitted.getEntry(kinds.size()) : 0,
                "regression over " + rows.size() + " intervals, " + period,
                List.of()));
    }
}
