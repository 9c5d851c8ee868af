package headroom.ingest.rmf.zos;

import headroom.ingest.text.BadValue;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of an XML workload report. One names a class, and those that follow hold its figures. */
final class XmlWorkloads {
    private static final Pattern PERIOD = Pattern.compile("(?i)\\bPeriod (\\d)\\b");

    /** By part and name, since CPU is service units in one part and seconds in another. */
    private static final Map<String, Group.Figure> FIGURES = Map.of(
            "Transactions/Average", Group.Figure.ACTIVE,
            "Transactions/Ended", Group.Figure.ENDED,
            "Transactions/# of Swaps", Group.Figure.SWAPS,
            "Transaction Time/Actual", Group.Figure.RESPONSE,
            "DASD I/O/SSCH/sec", Group.Figure.IO_RATE,
            "Service Time/CPU", Group.Figure.CPU_SECONDS,
            "Application Time %/CP", Group.Figure.CP_PERCENT,
            "Application Time %/zIIP", Group.Figure.IIP_PERCENT,
            "Application Time %/zAAP", Group.Figure.AAP_PERCENT);

    private final Findings findings;
    private @Nullable Group group;

    XmlWorkloads(Findings findings) {
        this.findings = findings;
    }

    /** Whether the part belongs to a class. */
    boolean read(Heading heading, String segment, XmlPart part) {
        Optional<Group> named = named(heading, segment, part);
        if (named.isPresent()) {
            close();
            group = named.get();
        }
        Group current = group;
        if (current == null) {
            return false;
        }
        String subject = part.name().replaceFirst(" *\\(.*", "");
        part.values()
                .forEach((name, text) -> Optional.ofNullable(FIGURES.get(subject + "/" + name))
                        .ifPresent(
                                figure -> current.put(figure, text, part.name().contains("FFFFFF") ? 6 : 3)));
        if (subject.toUpperCase(Locale.ROOT).contains("SERVED")) {
            Stream.concat(
                            part.values().values().stream(),
                            part.rows().stream().flatMap(row -> row.cells().values().stream()))
                    .flatMap(Pattern.compile("[ ,]+")::splitAsStream)
                    .filter(name -> !name.isEmpty())
                    .forEach(current.served::add);
        }
        return true;
    }

    void close() {
        if (group != null) {
            try {
                group.requireWhole();
                findings.group(group);
            } catch (BadValue e) {
                throw findings.export().error(group.line, e);
            }
        }
        group = null;
    }

    private Optional<Group> named(Heading heading, String segment, XmlPart part) {
        Matcher titled = PERIOD.matcher(part.name() + " " + segment);
        String period = part.get("Period").isEmpty() && titled.find() ? titled.group(1) : part.get("Period");
        if (!part.get("Report Class").isEmpty()) {
            return Optional.of(
                    new Group(heading, part.line(), Group.Kind.REPORT_CLASS, part.get("Report Class"), period));
        }
        if (part.values().containsKey("Policy") && !part.get("Service Class").isEmpty()) {
            return Optional.of(
                    new Group(heading, part.line(), Group.Kind.SERVICE_CLASS, part.get("Service Class"), period));
        }
        return Optional.ofNullable(group)
                .filter(whole -> !period.isEmpty() && !period.equals(whole.period))
                .map(whole -> new Group(heading, part.line(), whole.kind, whole.name, period));
    }
}
