package headroom.ingest.rmf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The headings of the reports' columns. */
enum Label {
    CHANNEL("CHANNEL NUMBER"),
    CHANNEL_TYPE("CHANNEL TYPE"),
    COUNT("(CHANNEL|DEVICE) ACTIVITY COUNT"),
    BUSY("(PERCENT|%) (CHANNEL|DEVICE|DEV) BUSY"),
    LOGICAL_CHANNEL("LOG CHN"),
    PHYSICAL_CHANNELS("PHYS CHN"),
    REQUEST_RATE("REQ PER SEC"),
    WAITING("AVG (QUEUE|Q) (LENGTH|LNGTH|LNTH)"),
    DEVICE("DEV (ADR|ADDR)"),
    GROUP("GRP NUM"),
    PERIOD("GRP PER"),
    IOC("IOC"),
    CPU("CPU"),
    SRB("SRB"),
    MSO("MSO"),
    TOTAL_SERVICE("TOT"),
    SERVICE_RATE("PER SEC"),
    ABSORPTION_RATE("AVG ABS RATE"),
    SWAPS("NUM OF SWAPS"),
    ENDED("ENDED TRANS-? ?ACTS"),
    RESPONSE("AVG TRANS TIME( \\(SECS\\))?"),
    READY("AVG TRANS-? ?ACTS"),
    /** A heading that is none of the others: words that single spaces join. */
    UNKNOWN("\\S+(\\s\\S+)*");

    private static final int LONGEST_HEADER = 400;

    private final String words;
    private final Pattern pattern;

    Label(String words) {
        this.words = words;
        this.pattern = Pattern.compile("(?:" + words.replaceAll(" (?!\\?)", " +") + ")(?: +|$)");
    }

    /** The columns that a line heads, from left to right; empty if it is not a table's header. */
    static Optional<List<Label>> header(String line) {
        List<Label> labels = new ArrayList<>();
        int at = 0;
        while (at < line.length() && line.length() <= LONGEST_HEADER) {
            for (Label label : values()) {
                Matcher heading = label.pattern.matcher(line).region(at, line.length());
                if (heading.lookingAt()) {
                    labels.add(label);
                    at = heading.end();
                    break;
                }
                at = label == UNKNOWN ? line.length() : at;
            }
        }
        return labels.size() > 1 && !Collections.disjoint(labels, List.of(CHANNEL, PHYSICAL_CHANNELS, DEVICE, GROUP))
                ? Optional.of(labels)
                : Optional.empty();
    }

    /** The heading, for messages. */
    String text() {
        return words.replaceAll("\\(([^|()]*)\\|[^)]*\\)", "$1").replaceAll("-\\? \\?|\\( .*", "");
    }
}
