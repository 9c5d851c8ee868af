package headroom.solve.tail;

import headroom.solve.ResponseDistribution;
import headroom.solve.model.ModelException;
import java.util.List;
import java.util.stream.Stream;

/** Response times that come from several distributions: the kinds in a mix, and the periods of a history. */
public record Blend(List<Part> parts) implements ResponseDistribution {
    private static final int HALVINGS = 40;

    /** The widest that a spread reaches beyond its unit, either way. */
    private static final double REACH = 2e7;

    /** The unit is the seconds that 1 stands for in the spread, and may be zero or infinite. */
    public record Part(double weight, double unit, Spread spread) {
        boolean isFinite() {
            return unit > 0 && unit < Double.POSITIVE_INFINITY;
        }

        double beyond(double seconds) {
            return isFinite() ? spread.beyond(seconds / unit) : Math.signum(unit);
        }
    }

    /** The weights are scaled to add up to one. */
    public Blend {
        double total = parts.stream().mapToDouble(Part::weight).sum();
        parts = parts.stream()
                .filter(part -> part.weight > 0)
                .map(part -> new Part(part.weight / total, part.unit, part.spread))
                .toList();
    }

    /** The spread's shape, with this mean. */
    public static Blend of(Spread spread, double mean) {
        return new Blend(List.of(new Part(1, mean / spread.mean(), spread)));
    }

    Stream<Part> weighted(double weight) {
        return parts.stream().map(part -> new Part(weight * part.weight, part.unit, part.spread));
    }

    /** The same shape with another mean, if both means are finite. */
    Blend withMean(double mean) {
        double factor = mean
                / parts.stream()
                        .mapToDouble(part -> part.weight * part.unit * part.spread.mean())
                        .sum();
        return factor > 0 && Double.isFinite(factor)
                ? new Blend(parts.stream()
                        .map(part -> new Part(part.weight, part.unit * factor, part.spread))
                        .toList())
                : this;
    }

    @Override
    public double beyond(double seconds) {
        double chance = 0;
        for (Part part : parts) {
            chance += part.weight * part.beyond(Math.max(0, seconds));
        }
        return Math.min(1, chance);
    }

    @Override
    public double percentile(double fraction) {
        if (!(fraction > 0 && fraction < 1)) {
            throw new ModelException("a percentile must lie between 0 and 1, such as 0.95, but is " + fraction + ".");
        }
        var units =
                parts.stream().filter(Part::isFinite).mapToDouble(Part::unit).summaryStatistics();
        if (beyond(0) <= 1 - fraction) {
            return 0;
        }
        if (units.getCount() == 0 || beyond(units.getMax() * REACH) > 1 - fraction) {
            return Double.POSITIVE_INFINITY;
        }
        double low = Math.log(units.getMin() / REACH);
        double high = Math.log(units.getMax() * REACH);
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (beyond(Math.exp(middle)) > 1 - fraction) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.exp(high);
    }
}
