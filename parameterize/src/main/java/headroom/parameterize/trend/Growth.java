package headroom.parameterize.trend;

import headroom.parameterize.setup.Mention;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * A stated rate of growth, such as {@code 5%/month}, of one class or of {@code all}.
 *
 * @param low the lower end of its 90% range, as a share for each period; {@code high} too unless it is a pair
 * @param days the period
 * @param linear whether each period adds the same amount, and not the same share
 */
public record Growth(Mention subject, double low, double high, double days, boolean linear) {
    public static final double MONTH = 365.25 / 12;

    private static final Map<String, Double> PERIODS = Map.ofEntries(
            Map.entry("d", 1.0),
            Map.entry("day", 1.0),
            Map.entry("daily", 1.0),
            Map.entry("w", 7.0),
            Map.entry("wk", 7.0),
            Map.entry("week", 7.0),
            Map.entry("mo", MONTH),
            Map.entry("month", MONTH),
            Map.entry("q", 3 * MONTH),
            Map.entry("quarter", 3 * MONTH),
            Map.entry("y", 12 * MONTH),
            Map.entry("yr", 12 * MONTH),
            Map.entry("year", 12 * MONTH),
            Map.entry("annum", 12 * MONTH),
            Map.entry("annual", 12 * MONTH));
    private static final String NUMBER = "([+-]?(?:\\d{1,6}(?:\\.\\d{1,20})?|\\.\\d{1,20}))";
    private static final Pattern FORM = Pattern.compile("(?:" + NUMBER + " ?%? ?(?:\\.\\.|to) ?)?" + NUMBER
            + " ?% ?(?:/|per |an? |each )? ?([a-z]+),?(?: (linear|compound)(?:ly|ed)?)?");
    private static final Pattern LENGTH = Pattern.compile(NUMBER + " ?([a-z]+)");
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    public static Growth parse(Mention subject, Mention rate) {
        Matcher parts = FORM.matcher(tidy(rate));
        if (!parts.matches()) {
            throw rate.error("write a growth rate like 5%/month, 40%/year linear, or 3..8%/month.");
        }
        double second = Double.parseDouble(parts.group(2)) / 100;
        double first = Double.parseDouble(Objects.requireNonNullElse(parts.group(1), parts.group(2))) / 100;
        if (Math.min(first, second) <= -1) {
            throw rate.error("a load cannot fall by 100% or more. State the decline over a shorter period.");
        }
        return new Growth(
                subject,
                Math.min(first, second),
                Math.max(first, second),
                period(parts.group(3), rate),
                "linear".equals(parts.group(4)));
    }

    /** The days in a length of time such as {@code 18months} or {@code 2y}. */
    public static double days(Mention length) {
        Matcher parts = LENGTH.matcher(tidy(length));
        if (!parts.matches()) {
            throw length.error("write a length of time like 90days, 18months or 2years.");
        }
        return Double.parseDouble(parts.group(1)) * period(parts.group(2), length);
    }

    /** The factor on the load after so many days. */
    public double after(double elapsed) {
        return after(elapsed, (low + high) / 2);
    }

    /** The same in one draw, where a pair's ends are the 5th and 95th percentiles of a normal distribution. */
    public double after(double elapsed, Chance chance) {
        double deviate = NORMAL.inverseCumulativeProbability(chance.share(Chance.Of.STATED))
                / NORMAL.inverseCumulativeProbability(0.95);
        return after(elapsed, Math.max(-1, (low + high) / 2 + deviate * (high - low) / 2));
    }

    public int direction() {
        return (int) Math.signum(low + high);
    }

    private double after(double elapsed, double rate) {
        return linear ? Math.max(0, 1 + rate * elapsed / days) : Math.pow(1 + rate, elapsed / days);
    }

    private static String tidy(Mention text) {
        return text.text().strip().toLowerCase(Locale.ROOT).replaceAll("\\h+", " ");
    }

    private static double period(String word, Mention whole) {
        Double days = PERIODS.getOrDefault(word, PERIODS.get(word.replaceAll("(s|ly)$", "")));
        if (days == null) {
            throw whole.error("\"" + word + "\" is no period. Write day, week, month, quarter or year.");
        }
        return days;
    }
}
