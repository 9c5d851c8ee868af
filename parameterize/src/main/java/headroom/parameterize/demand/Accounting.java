package headroom.parameterize.demand;

import headroom.ingest.Resource;
import headroom.ingest.Workload;
import headroom.parameterize.Figures;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Warning;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Demands from what an accounting monitor charged to each class (sections 12.5.1, 12.5.2 and 17.6). */
final class Accounting {
    /** Monitors round and sample, so accounted time may pass busy time by a little. */
    private static final double MOST_CAPTURE = 1.05;

    private final MeasuredCenter center;
    private final List<Work> kinds;
    private final Work background;
    private final Window window;
    private final String period;

    Accounting(MeasuredSystem system, MeasuredCenter center, Window window) {
        this.center = center;
        this.kinds = system.kinds().stream().filter(center::serves).toList();
        this.background = center.only().isEmpty() ? system.background() : new Work("background", List.of());
        this.window = window;
        this.period = system.measurements().describe(window.extent());
    }

    /** Empty if the exports do not charge this center's time, or anything like it, to every class. */
    Optional<CenterDemands> demands(Setup.Overhead overhead) {
        OptionalDouble measured = center.busy(window);
        boolean charged = allCharged(kind -> kind.accounted(center, window));
        if (measured.isEmpty() || (charged && overhead.spread() == Setup.Spread.NONE)) {
            return Optional.of(share(charged() + accounted(background), this::accounted, "accounted time", List.of()));
        }
        double busy = measured.getAsDouble();
        boolean processor = center.is(Resource.Kind.CPU);
        boolean bySwaps = processor && overhead.spread() == Setup.Spread.SWAPS;
        var request = new Mention("swaps", overhead.where());
        if (charged) {
            String ratio = ", capture ratio " + Figures.plain(captureRatio(busy));
            return Optional.of(
                    bySwaps
                            ? bySwaps(busy, request, ratio)
                            : share(busy, this::accounted, "accounted time" + ratio, checkCapture(busy)));
        }
        if (bySwaps) {
            throw request.error("spreading overhead by swaps needs each class's time at " + center.name()
                    + " in seconds, which the exports lack. An RMF report needs its SU/SEC.");
        }
        if (processor) {
            return byMetric(busy, Workload.Metric.CPU_SERVICE, "share of CPU service units");
        }
        return center.is(Resource.Kind.OTHER)
                ? Optional.empty()
                : byMetric(busy, Workload.Metric.LOGICAL_IO, "share of I/O operations");
    }

    private Optional<CenterDemands> byMetric(double busy, Workload.Metric metric, String how) {
        return allCharged(kind -> kind.mean(metric, window))
                ? Optional.of(share(busy, kind -> kind.mean(metric, window).orElse(0), how, List.of()))
                : Optional.empty();
    }

    private boolean allCharged(Function<Work, OptionalDouble> charge) {
        List<OptionalDouble> charges = kinds.stream().map(charge).toList();
        return charges.stream().allMatch(OptionalDouble::isPresent)
                && charges.stream().anyMatch(one -> one.getAsDouble() > 0);
    }

    /** Overhead, being what nobody was charged with, falls on everyone in proportion to their charge. */
    private CenterDemands share(double busy, ToDoubleFunction<Work> charge, String how, List<Warning> warnings) {
        double others = charge.applyAsDouble(background);
        double backgroundBusy = others > 0
                ? busy * others / (others + kinds.stream().mapToDouble(charge).sum())
                : 0;
        return new CenterDemands(
                CenterDemands.inProportion(busy - backgroundBusy, kinds, charge, window),
                backgroundBusy,
                how + ", " + period,
                warnings);
    }

    private CenterDemands bySwaps(double busy, Mention request, String ratio) {
        ToDoubleFunction<Work> swaps =
                kind -> kind.mean(Workload.Metric.SWAPS, window).orElse(0);
        double allSwaps = kinds.stream().mapToDouble(swaps).sum();
        if (allSwaps == 0) {
            throw request.error("no swaps were measured. Spread overhead in proportion, or add `<class> swaps`.");
        }
        double overhead = busy - charged() - accounted(background);
        if (overhead < 0) {
            return share(busy, this::accounted, "accounted time" + ratio, checkCapture(busy));
        }
        return new CenterDemands(
                CenterDemands.each(
                        kinds, window, kind -> accounted(kind) + overhead * swaps.applyAsDouble(kind) / allSwaps),
                accounted(background),
                "accounted time" + ratio + ", overhead by swaps, " + period,
                List.of());
    }

    private List<Warning> checkCapture(double busy) {
        return captureRatio(busy) <= MOST_CAPTURE
                ? List.of()
                : List.of(new Warning(
                        "capture-ratio",
                        "The classes were charged " + Figures.plain(captureRatio(busy))
                                + " times the time that " + center.name()
                                + " was busy, which cannot be. Check its number of"
                                + " servers, and that the reports cover the same system and period."));
    }

    private double captureRatio(double busy) {
        return (charged() + accounted(background)) / busy;
    }

    private double charged() {
        return kinds.stream().mapToDouble(this::accounted).sum();
    }

    private double accounted(Work kind) {
        return kind.accounted(center, window).orElse(0);
    }
}
