package headroom.report.page;

import headroom.report.exhibit.Axis;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** An axis fitted to its values. */
public sealed interface Scale permits QuantityScale, TimeScale {
    record Tick(double value, String label) {}

    /** Where the value lies: 0 at the axis's start and 1 at its end. */
    double share(double value);

    List<Tick> ticks();

    /** The axis's label, with its unit. */
    String title();

    /** The value in full, with its unit. */
    String write(double value);

    default boolean holds(double value) {
        double share = share(value);
        return share > -1e-9 && share < 1 + 1e-9;
    }

    /** As {@link #share}, but at the nearer end for a value beyond the axis. */
    default double within(double value) {
        return Math.max(0, Math.min(1, share(value)));
    }

    /** A level axis, which starts at zero unless its values lie far from there, and ends soon after them. */
    static Scale across(Axis axis, DoubleStream values) {
        DoubleSummaryStatistics found = values.filter(Double::isFinite).summaryStatistics();
        if (axis instanceof Axis.Time time) {
            return new TimeScale(time, found.getMin(), found.getMax());
        }
        boolean far = found.getMin() > found.getMax() / 2 && found.getMin() < found.getMax() * 0.999;
        var quantity = (Axis.Quantity) axis;
        double end =
                Math.min(1.03 * Math.max(0, found.getMax()), quantity.ceiling().orElse(Double.MAX_VALUE));
        return new QuantityScale(
                quantity.upTo(end), far ? found.getMin() : Math.min(0, found.getMin()), Math.max(0, found.getMax()));
    }

    /** An axis that holds zero, so that lengths along it compare. */
    static Scale fromZero(Axis.Quantity axis, DoubleStream values) {
        DoubleSummaryStatistics found = values.filter(Double::isFinite).summaryStatistics();
        return new QuantityScale(axis, Math.min(0, found.getMin()), Math.max(0, found.getMax()));
    }

    /** Writes the ticks below a drawing. Of many, every second one is for wide drawings alone. */
    default void writeBelow(Html html, String y) {
        List<Tick> ticks = ticks();
        long belowZero = ticks.stream().filter(tick -> tick.value() < 0).count();
        for (int at = 0; at < ticks.size(); at++) {
            String kind = ticks.size() > 5 && (at + belowZero) % 2 == 1 ? "x minor" : "x";
            String x = Html.percent(share(ticks.get(at).value()));
            html.element("text", ticks.get(at).label(), "class", kind, "x", x, "y", y, "dy", 17);
        }
    }
}
