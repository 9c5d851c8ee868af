package headroom.ingest.rmf;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The reports that RMF prints for an interval. */
enum Section {
    CPU,
    CHANNEL,
    DEVICE,
    WORKLOAD,
    /** Paging, tapes and the rest, of which a model needs nothing. */
    OTHER;

    private static final Pattern TITLE = Pattern.compile("[-=]*1?([A-Z/]{3,40})ACTIVITY(?:REPORT)?[-=]*(?:PAGE\\d*)?");

    /** The section that a line is the title of. Titles may be letter-spaced, so spaces count for nothing. */
    static Optional<Section> titled(String line) {
        Matcher title = TITLE.matcher(line.replace(" ", ""));
        if (!title.matches()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (title.group(1).replaceFirst("^RMF", "")) {
                    case "CPU" -> CPU;
                    case "CHANNEL", "PHYSICALCHANNEL", "LOGICALCHANNEL" -> CHANNEL;
                    case "DEVICE", "DIRECTACCESSDEVICE" -> DEVICE;
                    case "WORKLOAD" -> WORKLOAD;
                    default -> OTHER;
                });
    }
}
