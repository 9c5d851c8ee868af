package headroom.ingest.rmf;

import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Numbers;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** A row of a report's table, or the rows of several tables about the same thing. */
record Row(Export export, Map<Label, Cell> cells) {
    private static final Pattern MISSING = Pattern.compile("N/A|\\*+|-+");

    record Cell(String text, long line) {}

    /** The first line of the row. */
    long line() {
        return cells.values().stream().mapToLong(Cell::line).min().orElseThrow();
    }

    long line(Label label) {
        Cell cell = cells.get(label);
        return cell == null ? line() : cell.line;
    }

    boolean has(Label label) {
        return cells.containsKey(label);
    }

    String text(Label label) {
        Cell cell = cells.get(label);
        return cell == null ? "" : cell.text;
    }

    OptionalDouble number(Label label) {
        return number(label, 1);
    }

    /** A figure, multiplied by the table's scale unless it has its own K or M. */
    OptionalDouble number(Label label, double scale) {
        Cell cell = cells.get(label);
        if (cell == null || MISSING.matcher(cell.text).matches()) {
            return OptionalDouble.empty();
        }
        double suffix = cell.text.endsWith("K") ? 1e3 : cell.text.endsWith("M") ? 1e6 : scale;
        try {
            return OptionalDouble.of(suffix * Numbers.POINT.parse(cell.text.replaceFirst("[KM%]$", ""), label.text()));
        } catch (BadValue e) {
            throw export.error(cell.line, e);
        }
    }

    OptionalDouble utilization() {
        OptionalDouble percent = number(Label.BUSY);
        if (percent.orElse(0) > 100) {
            throw export.error(
                    line(),
                    "the percentage busy is " + text(Label.BUSY) + ", a utilization above 100%. Correct the row.");
        }
        return percent.stream().map(busy -> busy / 100).findAny();
    }
}
