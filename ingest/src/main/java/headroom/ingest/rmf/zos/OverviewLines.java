package headroom.ingest.rmf.zos;

import headroom.ingest.text.BadValue;
import headroom.ingest.text.Names;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** An overview report: a row for each interval, under headings that the site chose and a study may have to explain. */
final class OverviewLines implements Lines {
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern HEADER = Pattern.compile(" *DATE +TIME +INT ");
    private static final Pattern ROW = Pattern.compile(" *\\d\\d/\\d\\d +\\d");
    private static final int KEYS = 3;

    private final Findings findings;
    private final Map<String, String> meanings = new HashMap<>(Map.of(
            "CPUBSY", "cpu utilization",
            "NUMPROC", "cpu servers",
            "PROCS", "cpu servers",
            "IIPBSY", "ziip utilization",
            "NUMIIP", "ziip servers"));
    private List<MatchResult> columns = List.of();

    OverviewLines(Findings findings) {
        this.findings = findings;
        findings.reading()
                .options()
                .columns()
                .forEach((column, meaning) -> meanings.put(column.toUpperCase(Locale.ROOT), meaning));
    }

    @Override
    public void read(Heading heading, String line, long number) {
        List<MatchResult> words = WORD.matcher(line).results().toList();
        if (HEADER.matcher(line).lookingAt()) {
            columns = words.subList(KEYS, words.size());
            List<String> unknown = columns.stream()
                    .map(MatchResult::group)
                    .filter(name -> !meanings.containsKey(name))
                    .toList();
            if (!unknown.isEmpty()) {
                findings.export()
                        .notice(
                                "unknown-column",
                                number,
                                "the report does not say what " + Names.clean(String.join(", ", unknown))
                                        + " hold, so they are"
                                        + " left out. A study can, like `columns: {TRANS: TSO throughput, APPL: TSO cpu busy}`.");
            }
        } else if (ROW.matcher(line).lookingAt()) {
            if (words.size() < KEYS
                    || words.size() > KEYS + columns.size()
                    || (findings.export().endsInside(number) && words.size() < KEYS + columns.size())) {
                throw new BadValue("the row does not fit the headings above it. Export the report again.");
            }
            var interval = new Heading(
                    heading.scope(),
                    heading.sysplex(),
                    date(words.get(0).group(), heading.start().toLocalDate())
                            .atTime(Printed.time(words.get(1).group())),
                    Printed.length(words.get(2).group()));
            row(words.subList(KEYS, words.size())).addTo(findings, interval, number);
        }
    }

    /** Where cells are blank, each of the others belongs to the heading that ends nearest to it. */
    private OverviewRow row(List<MatchResult> cells) {
        var row = new OverviewRow();
        for (int i = 0; i < cells.size(); i++) {
            MatchResult cell = cells.get(i);
            MatchResult column = cells.size() == columns.size()
                    ? columns.get(i)
                    : Collections.min(columns, Comparator.comparingInt(one -> Math.abs(one.end() - cell.end())));
            Optional.ofNullable(meanings.get(column.group())).ifPresent(meaning -> row.put(meaning, cell.group()));
        }
        return row;
    }

    /** Rows have no year, and may run into the next. */
    private static LocalDate date(String monthAndDay, LocalDate start) {
        boolean nextYear = Integer.parseInt(monthAndDay.substring(0, 2)) < start.getMonthValue() - 1;
        return Printed.date(monthAndDay + "/" + (start.getYear() + (nextYear ? 1 : 0)));
    }
}
