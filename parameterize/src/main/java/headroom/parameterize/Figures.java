package headroom.parameterize;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Numbers as reports and messages write them: three significant digits, in a unit that suits their size. */
public final class Figures {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private Figures() {}

    /** Three significant digits, with trailing zeros, so that a column shows one precision. */
    public static String plain(double value) {
        if (Double.isInfinite(value)) {
            return "unbounded";
        }
        if (value == 0) {
            return "0";
        }
        if (Double.isNaN(value)) {
            throw new NumberFormatException("NaN is not a figure");
        }
        if (Math.abs(value) < 1e-5 || Math.abs(value) >= 1e12) {
            return String.format(Locale.ROOT, "%.2e", value);
        }
        return (value < 0 ? "-" : "") + threeDigits(Math.abs(value));
    }

    /** Written by hand, since a formatter takes longer than solving a small model. */
    private static String threeDigits(double size) {
        int decimals = 0;
        double scaled = size;
        for (; scaled < 100; decimals++) {
            scaled *= 10;
        }
        for (; scaled >= 1000; decimals--) {
            scaled /= 10;
        }
        // A tie goes by the decimal figure that the number stands for, which scaling blurs.
        long digits = Math.abs(scaled - Math.floor(scaled) - 0.5) > 1e-9
                ? Math.round(scaled)
                : BigDecimal.valueOf(size)
                        .round(THREE_DIGITS)
                        .movePointRight(decimals)
                        .longValue();
        if (digits == 1000) {
            digits = 100;
            decimals--;
        }
        if (decimals <= 0) {
            return grouped(digits + "0".repeat(-decimals));
        }
        var text = new StringBuilder("0".repeat(Math.max(0, decimals - 2))).append(digits);
        return text.insert(text.length() - decimals, '.').toString();
    }

    private static String grouped(String digits) {
        var text = new StringBuilder(digits);
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** A whole number in full, and any other to three significant digits. */
    public static String count(double value) {
        boolean whole = Math.abs(value - Math.rint(value)) < 1e-6 && Math.abs(value) < 1e12;
        long rounded = Math.round(value);
        return whole ? (rounded < 0 ? "-" : "") + grouped(Long.toString(Math.abs(rounded))) : plain(value);
    }

    public static String seconds(double value) {
        return seconds(value, value);
    }

    /** A time in the unit that suits {@code typical}, so that the figures of one row can be compared by eye. */
    public static String seconds(double value, double typical) {
        if (Double.isInfinite(value)) {
            return plain(value);
        }
        if (typical >= 2 * 3600) {
            return plain(value / 3600) + " h";
        }
        if (typical >= 600) {
            return plain(value / 60) + " min";
        }
        return typical >= 0.9995 || typical == 0 ? plain(value) + " s" : plain(value * 1000) + " ms";
    }

    public static String rate(double perSecond) {
        return rate(perSecond, perSecond);
    }

    /** A rate in the unit that suits {@code typical}. */
    public static String rate(double perSecond, double typical) {
        if (Double.isInfinite(perSecond)) {
            return plain(perSecond);
        }
        if (typical >= 0.5 || typical == 0) {
            return plain(perSecond) + "/s";
        }
        return typical * 60 >= 0.5 ? plain(perSecond * 60) + "/min" : plain(perSecond * 3600) + "/h";
    }

    public static String percent(double fraction) {
        return (Math.abs(fraction) < 1e-6 ? "0" : plain(100 * fraction)) + (Double.isInfinite(fraction) ? "" : "%");
    }

    /** A relative difference with its sign, to a tenth of a per cent. */
    public static String change(double fraction) {
        if (Double.isInfinite(fraction)) {
            return plain(fraction);
        }
        if (Math.abs(fraction) < 0.0005) {
            return "0.0%";
        }
        return String.format(Locale.ROOT, Math.abs(fraction) < 0.9995 ? "%+.1f%%" : "%+,.0f%%", 100 * fraction);
    }

    /** Names in a sentence, cut short where they are many. */
    public static String list(Collection<String> names) {
        List<String> all = List.copyOf(names);
        int most = 8;
        if (all.size() > most) {
            return String.join(", ", all.subList(0, most - 1)) + " and " + (all.size() - most + 1) + " more";
        }
        return all.size() < 2
                ? String.join("", all)
                : String.join(", ", all.subList(0, all.size() - 1)) + " and " + all.get(all.size() - 1);
    }
}
