package headroom.cycle.scenario;

import headroom.parameterize.Figures;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.Node;
import headroom.solve.model.ModelException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads {@code 1..100}, {@code 100..900ms step 50}, {@code 0.5..3 in 26 points} and {@code 1,2,4}. */
final class Ranges {
    private static final Pattern AMOUNT = Pattern.compile(
            "((?:\\d{1,15}(?:\\.\\d{1,30})?|\\.\\d{1,30})(?:[eE][-+]?\\d{1,2})?)\\h*([\\p{L}%/]{0,20})");
    private static final Pattern SPAN = Pattern.compile(
            "(.{1,60}?)(?:\\.\\.|\\hto\\h)(.{1,60}?)(?:(?::|\\hstep\\h|\\hby\\h)(.{1,60})|\\hin\\h+(\\d{1,9})(?:\\h*points)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final MathContext DIGITS = new MathContext(10);

    /** Whole ends with no unit that are this far apart are counted through, as 1..100 is; 1..2 and 100..900ms are not. */
    private static final int FEWEST_COUNTED = 5;

    private static final int MOST_COUNTED = 200;

    private enum Kind {
        TIME(Node::duration),
        RATE(Node::rate),
        SHARE(Node::fraction),
        OTHER(any -> 1);

        @SuppressWarnings("ImmutableEnumChecker") // They hold no state.
        private final ToDoubleFunction<Node> size;

        Kind(ToDoubleFunction<Node> size) {
            this.size = size;
        }

        Optional<BigDecimal> sizeOf(String unit) {
            try {
                return Optional.of(BigDecimal.valueOf(size.applyAsDouble(Node.scalar("", "1" + unit))));
            } catch (ModelException ofAnotherKind) {
                return Optional.empty();
            }
        }
    }

    record Amount(BigDecimal figure, String unit) {
        String text() {
            return figure.stripTrailingZeros().toPlainString() + unit;
        }

        BigDecimal inBaseUnits() {
            return unit.isEmpty()
                    ? figure
                    : figure.multiply(kind(unit).sizeOf(unit).orElseThrow());
        }
    }

    private Ranges() {}

    /** {@code wholeOnly} says whether the setting takes nothing but whole numbers of a unit. */
    static List<Amount> amounts(Mention range, Predicate<String> wholeOnly) {
        Matcher span = SPAN.matcher(range.text().strip());
        if (!span.matches()) {
            String[] items = range.text().replaceAll("^\\h*\\[|]\\h*$", "").split(",", -1);
            requireFew(items.length, range);
            String unit = amount(items[items.length - 1], "", range).unit();
            return Arrays.stream(items).map(item -> amount(item, unit, range)).toList();
        }
        Amount last = amount(span.group(2), "", range);
        Amount first = amount(span.group(1), last.unit(), range);
        String unit = first.unit();
        BigDecimal from = first.figure();
        BigDecimal to = in(unit, amount(span.group(2), unit, range), range);
        boolean whole = wholeOnly.test(unit);
        Stream<BigDecimal> figures = span.group(4) != null
                ? spread(from, to, Integer.parseInt(span.group(4)), whole, range)
                : stepped(
                        from,
                        to,
                        span.group(3) != null
                                ? in(
                                        unit,
                                        amount(span.group(3), last.unit().isEmpty() ? unit : last.unit(), range),
                                        range)
                                : roundStep(from, to, whole, unit.isEmpty()),
                        range);
        return figures.map(BigDecimal::stripTrailingZeros)
                .distinct()
                .map(figure -> new Amount(figure, unit))
                .toList();
    }

    private static Amount amount(String text, String unitIfBare, Mention range) {
        Matcher parts = AMOUNT.matcher(text.strip());
        if (!parts.matches()) {
            throw range.error("write a range like 1..100, '100..900ms step 50' or '0.5..3 in 26 points', or a list like"
                    + " 1,2,4. Its figures have no sign.");
        }
        return new Amount(new BigDecimal(parts.group(1)), parts.group(2).isEmpty() ? unitIfBare : parts.group(2));
    }

    private static Kind kind(String unit) {
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.sizeOf(unit).isPresent())
                .findFirst()
                .orElseThrow();
    }

    private static BigDecimal in(String unit, Amount amount, Mention range) {
        if (amount.unit().equalsIgnoreCase(unit)) {
            return amount.figure();
        }
        if (unit.isEmpty() || kind(unit) == Kind.OTHER || kind(unit) != kind(amount.unit())) {
            throw range.error("write the ends and the step of a range in one unit, as in 100ms..900ms.");
        }
        return amount.inBaseUnits().divide(kind(unit).sizeOf(unit).orElseThrow(), DIGITS);
    }

    private static Stream<BigDecimal> spread(BigDecimal from, BigDecimal to, int points, boolean whole, Mention range) {
        if (points < 2) {
            throw range.error("a range has at least two points.");
        }
        requireFew(points, range);
        BigDecimal width = to.subtract(from);
        BigDecimal steps = BigDecimal.valueOf(points - 1L);
        BigDecimal step = width.divide(steps, DIGITS).stripTrailingZeros();
        // A short step is kept whole. Any other is rounded to its third digit, and the ends stay as they were written.
        int needed = step.precision() <= 4 ? step.scale() : step.scale() - step.precision() + 3;
        int decimals = Math.max(Math.max(0, needed), Math.max(from.scale(), to.scale()));
        return IntStream.range(0, points)
                .mapToObj(index -> from.add(
                                width.multiply(BigDecimal.valueOf(index)).divide(steps, DIGITS))
                        .setScale(whole ? 0 : decimals, RoundingMode.HALF_UP));
    }

    /** The far end is a point even where the steps do not land on it. */
    private static Stream<BigDecimal> stepped(BigDecimal from, BigDecimal to, BigDecimal step, Mention range) {
        if (step.signum() == 0) {
            throw range.error("a step is above zero.");
        }
        BigDecimal steps = to.subtract(from).abs().divide(step, DIGITS).setScale(0, RoundingMode.CEILING);
        requireFew(steps.doubleValue() + 1, range);
        BigDecimal signed = to.compareTo(from) < 0 ? step.negate() : step;
        return Stream.concat(Stream.iterate(from, signed::add).limit(steps.longValue()), Stream.of(to));
    }

    /** The largest of 1, 2 and 5 times a power of ten that gives ten steps or more. */
    private static BigDecimal roundStep(BigDecimal from, BigDecimal to, boolean whole, boolean bare) {
        BigDecimal width = to.subtract(from).abs();
        boolean wholeEnds =
                Stream.of(from, to).allMatch(end -> end.stripTrailingZeros().scale() <= 0);
        if (width.signum() == 0
                || (wholeEnds
                        && width.doubleValue() <= MOST_COUNTED
                        && (whole || (bare && width.doubleValue() >= FEWEST_COUNTED)))) {
            return BigDecimal.ONE;
        }
        int power = width.precision() - width.scale() - 1;
        int leading = width.movePointLeft(power).intValue();
        return BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1).scaleByPowerOfTen(power - 1);
    }

    private static void requireFew(double points, Mention range) {
        if (points > Variation.MOST) {
            throw range.error("that is " + Figures.count(points) + " points, and the most is "
                    + Figures.count(Variation.MOST) + ". Take a longer step.");
        }
    }
}
