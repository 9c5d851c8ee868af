package headroom.parameterize.demand;

import headroom.ingest.Resource;
import headroom.ingest.Workload;
import headroom.parameterize.Figures;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Warning;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Raises accounted times to the measured busy time, by one of the ways of section 12.5.1 to spread the overhead. */
final class AccountedTime {
    /** Monitors round and sample, so accounted time may pass busy time by a little. */
    private static final double MOST_CAPTURE = 1.05;

    /** The lowest capture ratio that section 12.5.1 calls typical. */
    private static final double LEAST_CAPTURE = 0.4;

    private static final double LEAST_DOUBT = 0.02;

    private final Charges charges;
    private final MeasuredCenter center;
    private final Window window;
    private final Window steady;
    private final double accounted;

    AccountedTime(Charges charges, Window steady) {
        this.charges = charges;
        this.center = charges.center();
        this.window = charges.window();
        this.steady = steady;
        this.accounted = charges.kinds().stream().mapToDouble(this::of).sum() + of(charges.background());
    }

    CenterDemands demands(Setup.Overhead overhead) {
        if (center.busy(window).isEmpty() || overhead.spread() == Setup.Spread.NONE) {
            return charges.share(accounted, this::of, "accounted time", LEAST_DOUBT, List.of());
        }
        double busy = center.busy(window).orElseThrow();
        String how = "accounted time, capture ratio " + Figures.plain(accounted / busy);
        double doubt = LEAST_DOUBT + Math.max(0, 1 - accounted / busy) / 2;
        List<Warning> warnings = checkCapture(accounted / busy);

        Optional<ToDoubleFunction<Work>> weights = busy > accounted ? weights(overhead) : Optional.empty();
        double all = weights.map(
                        weight -> charges.kinds().stream().mapToDouble(weight).sum())
                .orElse(0.0);
        if (all == 0) {
            return charges.share(busy, this::of, how, doubt, warnings);
        }
        ToDoubleFunction<Work> raised = kind -> of(kind)
                + (charges.kinds().contains(kind)
                        ? (busy - accounted) * weights.orElseThrow().applyAsDouble(kind) / all
                        : 0);
        return charges.share(
                busy,
                raised,
                how + ", overhead by " + (overhead.spread() == Setup.Spread.SWAPS ? "swaps" : "regression"),
                doubt,
                warnings);
    }

    /** Each kind's relative part in the overhead; empty where that is its part in the accounted time. */
    private Optional<ToDoubleFunction<Work>> weights(Setup.Overhead overhead) {
        var request = new Mention("spread", overhead.where());
        if (overhead.spread() == Setup.Spread.SWAPS && center.is(Resource.Kind.CPU)) {
            if (!charges.cover(kind -> kind.mean(Workload.Metric.SWAPS, window))) {
                throw request.error("no swaps were measured. Spread overhead in proportion, or add `<class> swaps`.");
            }
            return Optional.of(kind -> kind.mean(Workload.Metric.SWAPS, window).orElse(0));
        }
        boolean forced = overhead.spread() == Setup.Spread.REGRESSION;
        if (!forced && overhead.spread() != Setup.Spread.AUTO) {
            return Optional.empty();
        }
        // Overhead grows with each kind's own time, and with what it swaps and reads.
        List<Workload.Metric> causes = List.of(Workload.Metric.SWAPS, Workload.Metric.LOGICAL_IO);
        Optional<ToDoubleBiFunction<Work, Window>> fitted = Factors.fit(
                charges.kinds(),
                steady,
                (kind, interval) -> kind.accounted(center, interval).orElse(0),
                causes,
                interval -> center.busy(interval).orElse(Double.NaN)
                        - Stream.concat(charges.kinds().stream(), Stream.of(charges.background()))
                                .mapToDouble(
                                        kind -> kind.accounted(center, interval).orElse(0))
                                .sum(),
                forced);
        if (forced && fitted.isEmpty()) {
            throw request.error(
                    "a regression of overhead needs at least as many steady intervals as classes. Measure more, or spread it in proportion.");
        }
        return fitted.map(weight -> kind -> weight.applyAsDouble(kind, window));
    }

    private List<Warning> checkCapture(double ratio) {
        if (ratio >= LEAST_CAPTURE && ratio <= MOST_CAPTURE) {
            return List.of();
        }
        return List.of(
                new Warning(
                        "capture-ratio",
                        "The classes were charged " + Figures.plain(ratio) + " times the time that "
                                + center.name() + " was busy, "
                                + (ratio > 1
                                        ? "which cannot be. Check its number of servers, and that the reports cover the same system and period."
                                        : "so most of their demands there is a guess. Look for work that the accounting leaves out.")));
    }

    private double of(Work kind) {
        return kind.accounted(center, window).orElse(0);
    }
}
