package headroom.ingest.rmf.zos;

import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Follows the titles and headings of a printed report, and hands each other line to that report's reader. */
final class Pages {
    /** No printed line is longer, and so none is searched at length. */
    private static final int WIDEST = 400;

    private static final Pattern FIRST_LINE =
            Pattern.compile("(SYSTEM ID|SYSPLEX) +(\\S+) +(?:DATE|START) +([\\d/]+)(?:-(\\S+))?");
    private static final Pattern INTERVAL = Pattern.compile(" INTERVAL +(\\S+)");
    private static final Pattern TIME = Pattern.compile("(?<!\\S)TIME +(\\d\\S*)");
    private static final Pattern LETTER_SPACED = Pattern.compile(" *[^ ]{1,4} +(?:[A-Z/] +){4}");
    private static final Pattern TITLE = Pattern.compile("1?([A-Z/]+?(?:ACTIVITY|REPORT))(?:PAGE\\d*)?");

    /** The first line of a heading, whose second gives the time. */
    private record Opening(String scope, boolean sysplex, LocalDate date, long seconds) {}

    private final Findings findings;
    private final Export export;
    private String title = "";
    private String openTitle = "";
    private @Nullable Opening opening;
    private @Nullable Heading heading;
    private @Nullable Lines lines;
    private long last = 1;

    Pages(Findings findings) {
        this.findings = findings;
        this.export = findings.export();
    }

    static boolean startsHeading(String line) {
        return FIRST_LINE.matcher(line).find();
    }

    void add(String line, long number) {
        if (line.isBlank()) {
            return;
        }
        last = number;
        if (line.length() > WIDEST) {
            throw new BadValue("the line is longer than any that RMF prints. Transfer the report with its line ends.");
        }
        try {
            read(line, number);
        } catch (BadValue e) {
            if (!export.endsInside(number)) {
                throw e;
            }
            export.incomplete(number, "its figures are incomplete");
        }
    }

    void finish() {
        try {
            if (lines != null) {
                lines.endOfFile();
            }
        } catch (BadValue e) {
            export.skip("cut off");
            export.notice("cut-off", last, "the file is cut off in its last report, whose end is left out.");
        }
        if (findings.isEmpty()) {
            throw export.error(
                    last,
                    "the file holds no whole RMF report that a model can use. Ask the Postprocessor"
                            + " for CPU, WLMGL or DEVICE, and export whole pages.");
        }
        findings.finish();
    }

    private void read(String line, long number) {
        Matcher first = FIRST_LINE.matcher(line);
        Matcher titled = TITLE.matcher(line.replace(" ", ""));
        if (first.find()) {
            Matcher interval = INTERVAL.matcher(line);
            opening = new Opening(
                    first.group(2),
                    first.group(1).equals("SYSPLEX"),
                    Printed.date(first.group(3)),
                    interval.find() ? Printed.length(interval.group(1)) : 0);
            if (first.group(4) != null) {
                open(opening, first.group(4));
            }
        } else if (opening != null) {
            Matcher time = TIME.matcher(line);
            if (time.find()) {
                open(opening, time.group(1));
            } else if (line.contains("RPT VERSION")) {
                throw new BadValue("this heading has no TIME. Export the report with its whole lines.");
            }
        } else if (isTitle(line, titled)) {
            title = titled.group(1);
        } else if (heading != null && lines != null && title.equals(openTitle)) {
            lines.read(heading, line, number);
        } else if (!line.strip().startsWith("PAGE")) {
            export.skip("line of a report that a model does not need");
        }
    }

    /** A plain title counts only for a report that is read, since sections inside reports end in ACTIVITY too. */
    private boolean isTitle(String line, Matcher titled) {
        if (titled.matches() && reader(titled.group(1)).isPresent()) {
            return true;
        }
        return LETTER_SPACED.matcher(line).lookingAt() && titled.lookingAt();
    }

    private void open(Opening first, String time) {
        var next =
                new Heading(first.scope(), first.sysplex(), first.date().atTime(Printed.time(time)), first.seconds());
        opening = null;
        findings.note(next);
        if (!next.equals(heading) || !title.equals(openTitle)) {
            close();
            heading = next;
            openTitle = title;
            lines = reader(title).orElse(null);
        }
    }

    private void close() {
        if (lines != null) {
            lines.close();
        }
    }

    /** The CPU report comes first, so it is the one whose title an excerpt loses. */
    private Optional<Lines> reader(String report) {
        return Optional.ofNullable(
                switch (report) {
                    case "", "CPUACTIVITY" -> new ProcessorLines(findings);
                    case "WORKLOADACTIVITY" -> new WorkloadLines(findings);
                    case "DIRECTACCESSDEVICEACTIVITY" -> new DeviceLines(findings);
                    case "CHANNELPATHACTIVITY", "CACHESUBSYSTEMACTIVITY", "PAGINGACTIVITY" ->
                        new IndicatorLines(findings);
                    case "RMFOVERVIEWREPORT" -> new OverviewLines(findings);
                    default -> null;
                });
    }
}
