package headroom.ingest.csv;

import headroom.ingest.text.BadValue;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import headroom.ingest.text.Quantity;
import headroom.ingest.text.Units;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one column, or one name and metric of the long form, measures.
 *
 * @param name empty for the {@code active} and {@code queued} of a domain's history
 */
record Column(String name, Metric metric, Header header) {
    /** Grafana writes 1200 req/s as "1.20K req/s". A lone M could be minutes, so it needs a unit after it. */
    private static final Pattern SHORTENED = Pattern.compile("([Kk]|Mil|M(?= ))(?: (.+))?");

    /** A value in seconds, as a fraction, as a count, or per second if {@code rate}. */
    record Value(double amount, boolean rate) {}

    static Optional<Column> of(Header header) {
        for (Metric metric : Metric.values()) {
            Matcher ending = metric.ending(header.words());
            if (ending.matches() && (!metric.isPercentile() || isTime(header.unit()))) {
                String name = Objects.requireNonNullElse(ending.group(1), "");
                boolean share = metric == Metric.BUSY && isPercent(header.unit());
                return name.isEmpty() && !metric.ofHistory()
                        ? Optional.empty()
                        : Optional.of(new Column(name, share ? Metric.UTILIZATION : metric, header));
            }
        }
        return Optional.empty();
    }

    String quoted() {
        return Names.quote(header.written());
    }

    /** Reads a cell, whose own unit goes before the header's. */
    Value parse(String cell, Numbers numbers) {
        Quantity quantity = Quantity.of(cell);
        double number = numbers.parse(quantity.number(), quoted());
        Matcher shortened = SHORTENED.matcher(quantity.unit());
        String unit = quantity.unit();
        if (shortened.matches()) {
            number *= shortened.group(1).equalsIgnoreCase("K") ? 1e3 : 1e6;
            unit = Objects.requireNonNullElse(shortened.group(2), "");
        }
        Value value = inUnit(number, unit.isEmpty() ? header.unit() : unit);
        if (metric == Metric.UTILIZATION && value.amount > 1) {
            throw new BadValue(quoted() + " is " + Names.quote(cell) + ", a utilization above 100%. "
                    + (quantity.unit().isEmpty() && header.unit().isEmpty()
                            ? "If these are percentages, end the header with (%)."
                            : "Give it as a share of all servers together."));
        }
        return value;
    }

    /** Refuses a header whose unit does not fit its metric. */
    void checkUnit() {
        inUnit(0);
    }

    /** Reads a number in the header's unit. */
    Value inUnit(double number) {
        return inUnit(number, header.unit());
    }

    private Value inUnit(double number, String unit) {
        if (unit.isEmpty()) {
            return new Value(number, metric.dimension == Metric.Dimension.RATE);
        }
        boolean plain = unit.matches("(?i)count|n|#|jobs|users|requests|threads|fraction|avg|mean");
        OptionalDouble period = Units.ratePeriod(unit);
        OptionalDouble amount =
                switch (metric.dimension) {
                    case TIME ->
                        Units.seconds(unit).stream()
                                .map(seconds -> number * seconds)
                                .findAny();
                    case FRACTION -> isPercent(unit) ? OptionalDouble.of(number / 100) : plain(number, plain);
                    case COUNT, RATE ->
                        period.isPresent()
                                ? OptionalDouble.of(number / period.getAsDouble())
                                : plain(number, plain && metric.dimension == Metric.Dimension.COUNT);
                    case LEVEL -> plain(number, plain);
                };
        return new Value(
                amount.orElseThrow(() -> new BadValue(quoted() + " cannot have the unit " + Names.quote(unit) + ". Use "
                        + metric.dimension.units + ".")),
                period.isPresent());
    }

    private static OptionalDouble plain(double number, boolean allowed) {
        return allowed ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    private static boolean isTime(String unit) {
        return unit.isEmpty() || Units.seconds(unit).isPresent();
    }

    private static boolean isPercent(String unit) {
        return unit.matches("(?i)%|pct|percent");
    }
}
