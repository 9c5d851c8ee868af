package headroom.ingest.rmf.zos;

import headroom.ingest.text.BadValue;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The printed CPU activity report: its processors, and the TSO users among its address spaces. */
final class ProcessorLines implements Lines {
    private static final String PERCENT = " +(\\d+\\.\\d+|-+)";
    private static final Pattern PROCESSOR =
            Pattern.compile(" *\\p{XDigit}{1,4}(?: +([A-Z]{2,4}))?" + PERCENT + PERCENT + PERCENT + "(?!\\S)");
    private static final Pattern AVERAGE = Pattern.compile("TOTAL/AVERAGE +(\\S+) +(\\S+)");
    private static final Pattern TSO = Pattern.compile(" *TSO +[\\d,]+ +[\\d,]+ +([\\d,]+\\.\\d)");

    private final Findings findings;
    private final ProcessorTable table;

    ProcessorLines(Findings findings) {
        this.findings = findings;
        this.table = new ProcessorTable(findings);
    }

    @Override
    public void read(Heading heading, String line, long number) {
        Matcher processor = PROCESSOR.matcher(line);
        Matcher average = AVERAGE.matcher(line);
        Matcher tso = TSO.matcher(line);
        if (processor.lookingAt()) {
            table.processor(
                    Objects.requireNonNullElse(processor.group(1), "CP"),
                    processor.group(2),
                    processor.group(3),
                    processor.group(4));
        } else if (average.find()) {
            table.average(heading, number, average.group(1), average.group(2));
        } else if (tso.lookingAt()) {
            findings.tsoUsers(heading, number, Printed.required(tso.group(1), "TSO"));
        }
    }

    @Override
    public void close() {
        if (table.isOpen()) {
            throw new BadValue("the CPU report above has no TOTAL/AVERAGE row. Export it again.");
        }
    }
}
