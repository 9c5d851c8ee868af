package headroom.ingest.metrics;

import headroom.ingest.text.Times;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** A workbook's cell as text. Dates and per cents are stored as plain numbers, so only the cell's format tells them. */
final class CellText {
    /** Quoted and escaped text, padding, colours and locales; but not the [h] of a duration. */
    private static final Pattern LITERALS = Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    private static final Pattern DURATION = Pattern.compile("(?i)\\[[hms]+]");
    private static final Pattern DATE_OR_TIME = Pattern.compile("(?i)[ymdhs]");

    /** A double holds a date to about a microsecond, and no number to more digits than these. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final double LAST_DAY = 2_958_465;

    private CellText() {}

    static String of(Cell cell, boolean from1904) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getType() == CellType.ERROR
                    ? Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!")
                    : cell.getText().replaceAll("\\R", " ");
        }
        String format = format(cell);
        double value = number.doubleValue();
        if (!Double.isFinite(value)) {
            return "#NUM!";
        }
        if (format.contains("%")) {
            return plain(100 * value) + "%";
        }
        if (value < 0 || value > LAST_DAY || !DATE_OR_TIME.matcher(format).find()) {
            return plain(value);
        }
        long millis = Math.round(value * Times.DAY * 1000);
        if (DURATION.matcher(format).find()) {
            return plain(millis / 1000.0);
        }
        LocalDate dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        return (value < 1 ? DateTimeFormatter.ISO_LOCAL_TIME : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                .format(dayZero.atStartOfDay().plus(millis, ChronoUnit.MILLIS));
    }

    /** The format's code without its literals. Built-in formats have only a number (ECMA-376, 18.8.30). */
    private static String format(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if (id == 9 || id == 10) {
            return "%";
        }
        if (id == 46) {
            return "[h]";
        }
        if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || id == 45 || id == 47 || (id >= 50 && id <= 58)) {
            return "d";
        }
        return LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
    }

    private static String plain(double value) {
        return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
    }
}
