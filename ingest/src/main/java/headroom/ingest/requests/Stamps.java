package headroom.ingest.requests;

import headroom.ingest.text.Numbers;
import headroom.ingest.text.Times;
import headroom.ingest.text.Units;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a log's times as milliseconds. Neighbouring rows mostly share a stamp, so the last one is remembered. */
final class Stamps {
    private static final Pattern WHOLE_SECONDS = Pattern.compile("\\d{9,10}|.*\\d:\\d\\d:\\d\\d(?![.,]\\d).*");

    private final Times times;
    private @Nullable String lastText;
    private double last;

    Stamps(Times times) {
        this.times = times;
    }

    /** Reads a number in a stated unit, which a count from the start of a run does not show by its size. */
    double millis(String text, String unit) {
        double seconds = Units.seconds(unit).orElse(1);
        return millis(
                seconds == 1
                        ? text
                        : String.format(Locale.ROOT, "%.6f", seconds * Numbers.UNGROUPED.parse(text, "the time")));
    }

    /** A stamp that was cut down to its second stands for the middle of that second. */
    double millis(String text) {
        if (!text.equals(lastText)) {
            double seconds = times.parse(text);
            if (lastText != null && times.clock() == Times.Clock.TIME_OF_DAY) {
                seconds = Times.nearest(seconds, last / 1000);
            }
            last = Math.rint(1000 * seconds) + (WHOLE_SECONDS.matcher(text).matches() ? 500 : 0);
            lastText = text;
        }
        return last;
    }
}
