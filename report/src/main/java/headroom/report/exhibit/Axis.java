package headroom.report.exhibit;

import headroom.report.document.Unit;
import java.time.ZoneId;
import java.util.OptionalDouble;

/** What one direction of a plot measures. The label names no unit that the {@link Unit} gives. */
public sealed interface Axis {
    String label();

    /** An axis from zero to the largest finite value. */
    static Quantity of(String label, Unit unit) {
        return new Quantity(label, unit, OptionalDouble.empty());
    }

    /**
     * A figure.
     *
     * @param ceiling the axis ends here at the latest, so that a curve that runs away does not flatten the rest
     */
    record Quantity(String label, Unit unit, OptionalDouble ceiling) implements Axis {
        public Quantity upTo(double highest) {
            return new Quantity(label, unit, OptionalDouble.of(highest));
        }
    }

    /** Seconds since the epoch, shown as the dates and times of a zone. */
    record Time(String label, ZoneId zone) implements Axis {}
}
