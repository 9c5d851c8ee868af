package headroom.cycle.study;

import headroom.solve.file.Node;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a change of memory: a factor, or the new size beside the old. */
final class MemorySizes {
    private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,15}(?:\\.\\d{1,15})?)\\h*(?:([kmgt])i?b?|b)");

    private MemorySizes() {}

    /** The factor on the memory that is left for the customers. */
    static double factor(ChangeEntry entry) {
        Optional<Node> was = entry.node().find("was");
        Optional<Node> reserved = entry.node().find("reserved");
        if (was.isEmpty()) {
            if (reserved.isPresent()
                    || SIZE.matcher(entry.value().text().strip()).matches()) {
                throw entry.value()
                        .error("state the size that there is now too, as in {domain: D, memory: 24GB, was: 16GB},"
                                + " or give a factor alone, as in D.memory=1.5.");
            }
            return entry.value().number();
        }
        double kept = reserved.map(MemorySizes::bytes).orElse(0.0);
        double before = bytes(was.get()) - kept;
        double after = bytes(entry.value()) - kept;
        if (before <= 0 || after <= 0) {
            throw entry.value().error("no memory is left for the customers. Check `memory`, `was` and `reserved`.");
        }
        return after / before;
    }

    /** Memory is sold in powers of 1,024, however its unit is spelled. */
    private static double bytes(Node size) {
        Matcher parts = SIZE.matcher(size.text().strip());
        if (!parts.matches()) {
            throw size.error("\"" + size.text() + "\" is no size of memory. Write one like 512MB or 16 GiB.");
        }
        int power =
                parts.group(2) == null ? 0 : 1 + "kmgt".indexOf(parts.group(2).toLowerCase(Locale.ROOT));
        return Double.parseDouble(parts.group(1)) * Math.pow(1024, power);
    }
}
