package headroom.ingest.text;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Delimited rows, found below any title lines, with whichever separator makes their first row recognisable. */
public final class Table {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int MAX_TITLE_LINES = 30;
    private static final int SAMPLED_ROWS = 2000;
    private static final Pattern SUMMARY = Pattern.compile("(?i)(grand )?(totals?|sum|average|mean):?");

    private final Export export;
    private final int line;
    private final char separator;
    private final List<String> first;

    private Table(Export export, int line, char separator, List<String> first) {
        this.export = export;
        this.line = line;
        this.separator = separator;
        this.first = first;
    }

    public static Optional<Table> find(Export export, Predicate<List<String>> isFirstRow) {
        List<String> head = export.head();

        for (int i = 0; i < Math.min(head.size(), MAX_TITLE_LINES); i++) {
            for (char separator : SEPARATORS) {
                List<String> cells =
                        head.get(i).indexOf(separator) < 0 ? List.of() : Records.split(head.get(i), separator);
                if (cells.size() > 1 && isFirstRow.test(cells)) {
                    return Optional.of(new Table(export, i + 1, separator, cells));
                }
            }
        }
        return Optional.empty();
    }

    /** The number of the first row's line. */
    public long line() {
        return line;
    }

    /** The row by which the table was found, without blank cells at its end. */
    public List<String> firstRow() {
        return first;
    }

    /** Reads numbers with the decimal mark that the table's first rows show. */
    public Numbers numbers() {
        return Numbers.like(
                () -> export.head().stream()
                        .skip(line)
                        .limit(SAMPLED_ROWS)
                        .flatMap(row -> Records.split(row, separator).stream()),
                separator == ';');
    }

    /**
     * Hands over each row of data with its line, stripped and at least as wide as the first row. Blank rows, notes,
     * totals and repeated headers are left out.
     */
    public void forEachRow(boolean hasHeader, ObjLongConsumer<List<String>> handler) throws IOException {
        forEachRowInPlace(hasHeader, (cells, at) -> handler.accept(List.copyOf(cells), at));
    }

    /** As {@link #forEachRow}, for long logs: the cells are valid only until the handler returns. */
    public void forEachRowInPlace(boolean hasHeader, ObjLongConsumer<Cells> handler) throws IOException {
        long before = hasHeader ? line : line - 1;
        for (long i = 0; i < before; i++) {
            export.nextLine();
        }
        boolean paddedQuotes = export.head().stream().skip(before).anyMatch(row -> Records.padsQuotes(row, separator));
        var records = new Records();
        try {
            boolean whole = records.read(export, separator, paddedQuotes, (cells, row) -> {
                try {
                    if (isData(cells, hasHeader, before + row)) {
                        handler.accept(cells, before + row);
                    }
                } catch (BadValue e) {
                    throw export.error(before + row, e);
                }
            });
            if (!whole) {
                export.incomplete(before + records.line(), "a quote is never closed");
            }
        } catch (BadValue e) {
            throw export.error(before + records.line(), e);
        }
    }

    private boolean isData(Cells cells, boolean hasHeader, long at) {
        int width = cells.width();
        if (width == 0) {
            return false;
        }
        String lead = cells.startsWithDigit(0) ? "" : cells.get(0);
        boolean worded = !lead.isEmpty() && !Character.isDigit(lead.charAt(0));
        if (worded && hasHeader && cells.subList(0, width).equals(first)) {
            export.skip("repeated header");
        } else if (worded
                && (lead.startsWith("#") || lead.startsWith(Export.FENCE) || (width == 1 && !export.endsInside(at)))) {
            export.skip("note");
        } else if (worded && SUMMARY.matcher(lead).matches() && !first.get(0).equalsIgnoreCase("name")) {
            export.skip("summary row");
        } else if (cells.size() < first.size()) {
            export.incomplete(at, "the row has " + cells.size() + " of " + first.size() + " cells");
        } else if (width > first.size()) {
            throw new BadValue("the row has " + width + " cells, but line " + line + " has " + first.size()
                    + ". Put quotes around any value that holds the separator.");
        } else {
            return true;
        }
        return false;
    }
}
