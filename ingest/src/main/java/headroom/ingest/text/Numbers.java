package headroom.ingest.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads measured numbers, with either decimal mark and with grouped thousands. None is negative or infinite. */
public final class Numbers {
    /** For formats in which {@code 1,797} is always a whole number. */
    public static final Numbers POINT = new Numbers(() -> Mark.POINT);

    /** For formats that never group thousands. */
    public static final Numbers UNGROUPED = new Numbers(() -> Mark.EITHER);

    private static final double LARGEST = 1e19;
    private static final int LONGEST = 64;
    private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT =
            Pattern.compile("(?:(?:\\d+|[1-9]\\d{0,2}(?:[,'’\\h]\\d{3})+)(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("(?:(?:\\d+|[1-9]\\d{0,2}(?:[.'’\\h]\\d{3})+)(?:,\\d*)?|,\\d+)(?:[eE][-+]?\\d+)?");
    private static final Pattern GROUPING = Pattern.compile("[,'’\\h]");

    /** Which of {@code 1.234} and {@code 1,234} is a decimal. */
    private enum Mark {
        POINT,
        COMMA,
        EITHER,
        /** The point is; a comma could be either. */
        PRESUMED_POINT,
        UNKNOWN
    }

    private final Supplier<Mark> evidence;
    private @Nullable Mark mark;

    private Numbers(Supplier<Mark> evidence) {
        this.evidence = evidence;
    }

    /** Settles the decimal mark by the cells that can be read in one way only, if a number ever leaves it in doubt. */
    static Numbers like(Supplier<Stream<String>> cells, boolean commaLikely) {
        return new Numbers(() -> markOf(cells.get(), commaLikely));
    }

    private static Mark markOf(Stream<String> cells, boolean commaLikely) {
        Set<Boolean> points = cells.map(cell -> Quantity.of(cell).number())
                .filter(number -> number.length() <= LONGEST && !isDigits(number))
                .filter(number -> WITH_POINT.matcher(number).matches()
                        != WITH_COMMA.matcher(number).matches())
                .map(number -> WITH_POINT.matcher(number).matches())
                .collect(Collectors.toSet());
        if (points.size() == 1) {
            return points.contains(true) ? Mark.POINT : Mark.COMMA;
        }
        return commaLikely || !points.isEmpty() ? Mark.UNKNOWN : Mark.PRESUMED_POINT;
    }

    /** Reads the text as a value of the named column or label. */
    public double parse(String text, String what) {
        if (isDigits(text)) {
            return (double) Long.parseLong(text);
        }
        boolean negative = text.startsWith("-") || text.startsWith("−");
        String digits = negative || text.startsWith("+") ? text.substring(1) : text;
        double value = digits.length() > LONGEST ? Double.NaN : unsigned(digits, what);
        if (!(value < LARGEST)) {
            throw new BadValue(what + " is " + Names.quote(text)
                    + ", which is not a finite number that a monitor could measure. Correct or remove the value.");
        }
        if (negative && value > 0) {
            throw new BadValue(what + " is " + text + ", but cannot be negative. Correct or remove the value.");
        }
        return value;
    }

    /** Whether the text is a plain whole number that fits a long. */
    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= 18;
    }

    /** Whether a number has fewer decimals than one that was printed in the same format, and so was cut off. */
    public static boolean lostDecimals(String number, String alike) {
        return number.matches("[\\d.,]+") && decimals(number) < decimals(alike);
    }

    private static int decimals(String number) {
        return number.replaceFirst("^\\d*[.,]?(\\d*).*", "$1").length();
    }

    /** A number for a message, without needless digits. */
    public static String show(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(9))
                .stripTrailingZeros()
                .toPlainString();
    }

    private double unsigned(String text, String what) {
        // Most numbers are plain decimals, which need no pattern.
        int dot = text.indexOf('.');
        if (dot > 0 && isDigits(text.substring(0, dot)) && isDigits(text.substring(dot + 1))) {
            boolean couldGroup = text.length() - dot == 4 && dot <= 3 && text.charAt(0) != '0';
            return Double.parseDouble(!couldGroup || pointIsDecimal(text, what) ? text : text.replace(".", ""));
        }
        boolean point = AMBIGUOUS.matcher(text).matches()
                ? pointIsDecimal(text, what)
                : WITH_POINT.matcher(text).matches();
        if (!point && !WITH_COMMA.matcher(text).matches()) {
            return Double.NaN;
        }
        String pointed = point ? text : text.replace(".", "").replace(',', '.');
        return Double.parseDouble(GROUPING.matcher(pointed).replaceAll(""));
    }

    private boolean pointIsDecimal(String text, String what) {
        if (mark == null) {
            mark = evidence.get();
        }
        boolean hasPoint = text.contains(".");
        if (mark == Mark.UNKNOWN || (mark == Mark.PRESUMED_POINT && !hasPoint)) {
            throw new BadValue(what + " is " + text + ", and the file does not show whether that is a decimal or "
                    + "thousands. Write it without a thousands separator, or with a fourth decimal.");
        }
        return mark == Mark.EITHER ? hasPoint : mark != Mark.COMMA;
    }
}
