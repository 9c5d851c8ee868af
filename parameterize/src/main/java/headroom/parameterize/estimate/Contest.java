package headroom.parameterize.estimate;

import headroom.parameterize.fit.Row;
import headroom.parameterize.fit.Unknown;
import headroom.parameterize.setup.Setup.Estimator;
import headroom.parameterize.system.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealVector;

/** Runs the estimators on the joint fit's equations, and chooses among them by cross-validation. */
final class Contest {
    private static final int MOST_FOLDS = 8;
    private static final int FEWEST_BLOCKS = 4;

    /** Losses within this share of each other differ by chance, and the estimator that uses more evidence is kept. */
    private static final double MARGIN = 0.1;

    /** Accounting measures what the others infer, so it yields only to a clear win. */
    private static final double MARGIN_OVER_ACCOUNTING = 0.25;

    private final JointFit joint;
    private final Network network;
    private final Evidence evidence;
    private final StartingDemands starts;

    Contest(JointFit joint, StartingDemands starts) {
        this.joint = joint;
        this.network = joint.network();
        this.evidence = network.evidence;
        this.starts = starts;
    }

    Selection select(Optional<Estimator> forced) {
        boolean accounted = network.fits.stream().anyMatch(fit -> fit.start().accounted());
        List<Estimator> candidates =
                new ArrayList<>(List.of(accounted ? Estimator.CAPTURE : Estimator.LAW, Estimator.REGRESSION));
        if (joint.hasResponses()) {
            candidates.add(Estimator.FIT);
        }
        Map<Estimator, Double> errors = new LinkedHashMap<>();
        long rows = joint.fit().rows().stream().filter(this::scored).count();
        if (evidence.blocks.size() >= FEWEST_BLOCKS && rows > 0) {
            candidates.forEach(candidate -> errors.put(candidate, Math.sqrt(heldOutLoss(candidate) / (double) rows)));
        }
        return new Selection(
                forced.orElseGet(() -> errors.isEmpty() ? untested(candidates) : best(errors)),
                forced.isPresent(),
                errors);
    }

    /** With too few blocks to leave some out, use whatever variation there is. */
    private Estimator untested(List<Estimator> candidates) {
        return evidence.stretches.size() == 1 || candidates.get(0) == Estimator.CAPTURE
                ? candidates.get(0)
                : candidates.get(candidates.size() - 1);
    }

    private static Estimator best(Map<Estimator, Double> errors) {
        Estimator favourite = Stream.of(Estimator.CAPTURE, Estimator.FIT, Estimator.REGRESSION)
                .filter(errors::containsKey)
                .findFirst()
                .orElseThrow();
        Map.Entry<Estimator, Double> lowest = Collections.min(errors.entrySet(), Map.Entry.comparingByValue());
        double margin = favourite == Estimator.CAPTURE ? MARGIN_OVER_ACCOUNTING : MARGIN;
        return Math.pow(lowest.getValue() / errors.getOrDefault(favourite, 0.0), 2) < 1 - margin
                ? lowest.getKey()
                : favourite;
    }

    /** The joint values by this estimator, on all the evidence. */
    RealVector values(Estimator estimator) {
        return values(estimator, row -> true, evidence.base.window);
    }

    private RealVector values(Estimator estimator, Predicate<Row> training, Window base) {
        if (estimator == Estimator.FIT) {
            return joint.fit().equations(training).solve(joint.unknowns());
        }
        List<Unknown> beliefs = JointFit.unknowns(
                network,
                fit -> holdsStart(estimator, fit)
                        ? fit.heldAt(starts.at(fit.terms().center, base), evidence)
                        : fit.unknowns(),
                false);
        RealVector byBusyTime = joint.fit()
                .equations(training.and(row -> !ResponseRows.holds(row)))
                .solve(beliefs);

        // Whatever gave the demands, the delay is what they leave of the response times.
        List<Unknown> onlyDelays = new ArrayList<>(joint.unknowns());
        IntStream.range(0, network.delayOffset())
                .forEach(i -> onlyDelays.set(i, Unknown.fixed(byBusyTime.getEntry(i))));
        return joint.fit().equations(training).solve(onlyDelays);
    }

    static boolean holdsStart(Estimator estimator, CenterFit fit) {
        return estimator == Estimator.LAW
                || (estimator == Estimator.CAPTURE && fit.start().accounted());
    }

    /** Whole stretches are left out where there are enough, since a projection too is to a load that was not seen. */
    private double heldOutLoss(Estimator estimator) {
        int blocks = evidence.blocks.size();
        int stretches = evidence.stretches.size();
        int folds = Math.min(MOST_FOLDS, stretches >= FEWEST_BLOCKS ? stretches : FEWEST_BLOCKS);
        IntUnaryOperator foldOf =
                block -> stretches >= FEWEST_BLOCKS ? evidence.blocks.get(block).stretch() % folds : block % folds;
        double loss = 0;
        for (int fold = 0; fold < folds; fold++) {
            int left = fold;
            Map<Integer, List<Evidence.Block>> training = IntStream.range(0, blocks)
                    .filter(block -> foldOf.applyAsInt(block) != left)
                    .mapToObj(evidence.blocks::get)
                    .collect(Collectors.groupingBy(Evidence.Block::stretch, TreeMap::new, Collectors.toList()));
            int busiest = Collections.max(
                    training.keySet(),
                    Comparator.comparingDouble(stretch -> evidence.congestion(evidence.stretches.get(stretch))));
            Window base = Window.joining(Objects.requireNonNull(training.get(busiest)).stream()
                    .map(block -> block.whole().window)
                    .toList());
            RealVector values = values(estimator, row -> foldOf.applyAsInt(row.block()) != left, base);
            loss += joint.fit().loss(values, row -> foldOf.applyAsInt(row.block()) == left && scored(row));
        }
        return loss;
    }

    /** Cells are evidence for a fit, but nothing that a model is asked to predict. */
    private boolean scored(Row row) {
        return row.family().serial() || ResponseRows.holds(row);
    }
}
