package headroom.ingest.rmf;

import java.util.regex.MatchResult;

/** RMF prints an interval as minutes, seconds and milliseconds or, if its last part has two digits, as hours, minutes and seconds. */
public final class Lengths {
    private Lengths() {}

    /** From a match whose first three groups are those parts. */
    public static double seconds(MatchResult parts) {
        double leading = 60.0 * Integer.parseInt(parts.group(1)) + Integer.parseInt(parts.group(2));
        int last = Integer.parseInt(parts.group(3));
        return parts.group(3).length() == 3 ? leading + last / 1000.0 : 60 * leading + last;
    }
}
