package headroom.parameterize.demand;

import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Warning;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The work that one center's time can be charged to, in one window. */
record Charges(MeasuredSystem system, MeasuredCenter center, Window window) {
    List<Work> kinds() {
        return system.kinds().stream().filter(center::serves).toList();
    }

    Work background() {
        return center.only().isEmpty() ? system.background() : new Work("background", List.of());
    }

    /** Whether every kind has this charge, and some kind or the background more than none. */
    boolean cover(Function<Work, OptionalDouble> charge) {
        List<OptionalDouble> charges = kinds().stream().map(charge).toList();
        return charges.stream().allMatch(OptionalDouble::isPresent)
                && (charges.stream().anyMatch(one -> one.getAsDouble() > 0)
                        || charge.apply(background()).orElse(0) > 0);
    }

    /** Shares the busy time out among the kinds and the background load, in proportion to a charge. */
    CenterDemands share(double busy, ToDoubleFunction<Work> charge, String how, double doubt, List<Warning> warnings) {
        double others = charge.applyAsDouble(background());
        double backgroundBusy = others > 0
                ? busy * others / (others + kinds().stream().mapToDouble(charge).sum())
                : 0;
        return new CenterDemands(
                CenterDemands.inProportion(busy - backgroundBusy, kinds(), charge, window),
                backgroundBusy,
                how + ", " + system.measurements().describe(window.extent()),
                true,
                doubt,
                warnings);
    }
}
