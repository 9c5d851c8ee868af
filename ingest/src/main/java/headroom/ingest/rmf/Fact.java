package headroom.ingest.rmf;

import headroom.ingest.text.Numbers;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A figure that a report prints after a label, outside its tables. */
enum Fact {
    WAIT_PERCENTAGE("WAIT TIME PERCENTAGE", false),
    PROCESSORS("NUMBER OF CPUS", true),
    TSO_USERS("TSO AVG ASIDS", false),
    SPEED_FACTOR("SU/SEC", true),
    IOC_COEFFICIENT("IOC =", true),
    CPU_COEFFICIENT("CPU =", true),
    SRB_COEFFICIENT("SRB =", true);

    final String label;

    /** Whether it describes the installation, and so holds for later intervals too. */
    final boolean lasting;

    private final Pattern pattern;

    Fact(String label, boolean lasting) {
        this.label = label;
        this.lasting = lasting;
        this.pattern = Page.labelled(label.replace(" =", "(?=\\s*=)"), "([^\\s%]*)");
    }

    OptionalDouble in(String line) {
        Matcher matcher = pattern.matcher(line);
        return matcher.find()
                ? OptionalDouble.of(Numbers.POINT.parse(matcher.group(1).replaceFirst("[,;]$", ""), label))
                : OptionalDouble.empty();
    }
}
