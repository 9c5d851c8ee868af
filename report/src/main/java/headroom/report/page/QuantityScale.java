package headroom.report.page;

import headroom.report.document.Unit;
import headroom.report.exhibit.Axis;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;

/** An axis of figures, with ticks at 1, 2 or 5 times a power of ten in the unit that tables would use. */
final class QuantityScale implements Scale {
    private static final int MOST_STEPS = 6;
    private static final double SLACK = 1e-9;
    private static final Map<String, Double> PER_BASE_UNIT =
            Map.of("ms", 1e3, "min", 1 / 60.0, "h", 1 / 3600.0, "/min", 60.0, "/h", 3600.0, "%", 100.0);

    /** Further out, a rounded end could overflow, and the ticks would never end. */
    private static final double FARTHEST = 1e300;

    private final Axis.Quantity axis;
    private final String symbol;
    private final double factor;
    private final double step;
    private final double low;
    private final double high;

    QuantityScale(Axis.Quantity axis, double lowest, double highest) {
        double least = Math.max(-FARTHEST, lowest);
        double most = Math.min(FARTHEST, highest);
        this.axis = axis;
        double ceiling = axis.ceiling().orElse(0) > least ? axis.ceiling().orElse(Double.MAX_VALUE) : Double.MAX_VALUE;
        double top = Math.min(most - least > Double.MIN_NORMAL ? most : least + 1, ceiling);
        double size = Math.max(Math.abs(least), Math.abs(top));
        symbol = axis.unit().like(size, 0).display().replaceFirst("^[0.]+ ?", "");
        factor = PER_BASE_UNIT.getOrDefault(symbol, 1.0);
        double round = roundStep((top - least) * factor / MOST_STEPS);
        step = (axis.unit() == Unit.COUNT && top - least >= 2 ? Math.max(1, round) : round) / factor;
        low = Math.floor(least / step + SLACK) * step;
        high = Math.min(Math.ceil(top / step - SLACK) * step, ceiling);
    }

    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double digit = least / power - SLACK;
        return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    }

    @Override
    public double share(double value) {
        return (value - low) / (high - low);
    }

    @Override
    public List<Tick> ticks() {
        return LongStream.rangeClosed(Math.round(low / step), (long) Math.floor(high / step + SLACK))
                .mapToObj(count -> new Tick(count * step, label(count * step * factor)))
                .toList();
    }

    private String label(double shown) {
        double size = Math.max(Math.abs(low), Math.abs(high)) * factor;
        String text;
        if (shown == 0) {
            text = "0";
        } else if (size < 1e-3 || size >= 1e9) {
            text = String.format(Locale.ROOT, "%.1e", shown).replaceFirst("(?:\\.0)?e\\+?(-?)0?", "e$1");
        } else {
            text = size >= 1e6 ? digits(shown / 1e6) + "M" : size >= 1e4 ? digits(shown / 1e3) + "k" : digits(shown);
        }
        return (axis.unit() == Unit.CHANGE && shown > 0 ? "+" : "") + text + (symbol.equals("%") ? "%" : "");
    }

    private static String digits(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(9))
                .stripTrailingZeros()
                .toPlainString();
    }

    @Override
    public String title() {
        return symbol.isEmpty() || symbol.equals("%")
                ? axis.label()
                : axis.label() + " (" + symbol.replace("/", "per ") + ")";
    }

    @Override
    public String write(double value) {
        if (Double.isNaN(value)) {
            return "unknown";
        }
        return (Double.isInfinite(value) ? Unit.PLAIN : axis.unit())
                .like(Math.abs(value), value)
                .display();
    }
}
