package headroom.ingest.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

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
                List<String> cells = head.get(i).indexOf(separator) < 0 ? List.of() : split(head.get(i), separator);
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
        Stream<String> cells =
                export.head().stream().skip(line).limit(SAMPLED_ROWS).flatMap(row -> split(row, separator).stream());
        return Numbers.like(cells, separator == ';');
    }

    /**
     * Hands over each row of data with its line, stripped and at least as wide as the first row. Blank rows, notes,
     * totals and repeated headers are left out.
     */
    public void forEachRow(boolean hasHeader, ObjLongConsumer<List<String>> handler) throws IOException {
        long before = hasHeader ? line : line - 1;
        for (long i = 0; i < before; i++) {
            export.nextLine();
        }
        long at = before + 1;
        try (CSVParser parser = format(separator).parse(export.text())) {
            for (CSVRecord row : parser) {
                List<String> cells = cells(row);
                if (isData(cells, hasHeader, at)) {
                    handler.accept(cells, at);
                }
                export.endRecord();
                at = before + parser.getCurrentLineNumber() + 1;
            }
        } catch (BadValue e) {
            throw export.error(at, e);
        } catch (UncheckedIOException e) {
            if (!(e.getCause() instanceof CSVException)) {
                throw e.getCause();
            }
            export.incomplete(at, "a quote is never closed");
        }
    }

    private boolean isData(List<String> cells, boolean hasHeader, long at) {
        int width = width(cells);
        if (width == 0) {
            return false;
        }
        String lead = cells.get(0);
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

    private static List<String> split(String line, char separator) {
        try (CSVParser parser = CSVParser.parse(line, format(separator))) {
            List<String> cells = parser.stream().findFirst().map(Table::cells).orElse(List.of());
            return cells.subList(0, width(cells));
        } catch (IOException | UncheckedIOException notARow) {
            return List.of();
        }
    }

    private static List<String> cells(CSVRecord row) {
        String[] cells = row.values();
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Names.plain(cells[i]).strip();
        }
        return Arrays.asList(cells);
    }

    private static int width(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }
}
