package headroom.ingest.requests;

import headroom.ingest.text.BadValue;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import headroom.ingest.text.Quantity;
import headroom.ingest.text.Times;
import headroom.ingest.text.Units;
import java.util.OptionalDouble;

/** How long a request took, in milliseconds. */
final class Durations {
    private static final double LONGEST = 1000.0 * Times.DAY * 30;

    private Durations() {}

    /** Reads a number in its own unit, or else in the given one; empty where the log has a blank or a hyphen. */
    static OptionalDouble parse(String text, String unit, Numbers numbers) {
        if (text.isEmpty() || text.equals("-")) {
            return OptionalDouble.empty();
        }
        Quantity written = Quantity.of(text);
        double number = numbers.parse(written.number(), "the duration");
        double seconds = Units.seconds(written.unit().isEmpty() ? unit : written.unit())
                .orElseThrow(() -> new BadValue("the duration " + Names.quote(text)
                        + " has no known unit. State s, ms or us, like `request duration (ms)` under `columns:`."));
        return OptionalDouble.of(checked(number * (1000 * seconds)));
    }

    static double checked(double millis) {
        if (millis < 0 || millis > LONGEST) {
            throw new BadValue("the request took " + Numbers.show(millis)
                    + " ms, which is not between zero and 30 days. Correct or remove the row.");
        }
        return millis;
    }
}
