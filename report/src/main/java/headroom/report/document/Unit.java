package headroom.report.document;

import headroom.parameterize.Figures;
import java.util.OptionalDouble;

/** What a figure counts, and so how it is written. */
public enum Unit {
    SECONDS,
    RATE,
    PERCENT,
    /** A limit that someone chose, which is written without trailing zeros. */
    TOLERANCE,
    CHANGE,
    COUNT,
    PLAIN;

    public Cell of(double value) {
        return new Cell.Amount(value, this, value);
    }

    public Cell of(OptionalDouble value) {
        return value.isPresent() ? of(value.getAsDouble()) : Cell.blank();
    }

    /** The value in the unit that suits {@code typical}. */
    public Cell like(double typical, OptionalDouble value) {
        return value.isPresent() ? like(typical, value.getAsDouble()) : Cell.blank();
    }

    public Cell like(double typical, double value) {
        return new Cell.Amount(value, this, typical > 0 && Double.isFinite(typical) ? typical : value);
    }

    String write(double value, double typical) {
        return switch (this) {
            case SECONDS -> Figures.seconds(value, typical);
            case RATE -> Figures.rate(value, typical);
            case PERCENT -> Figures.percent(value);
            case TOLERANCE -> Figures.count(100 * value) + "%";
            case CHANGE -> Figures.change(value);
            case COUNT -> Figures.count(value);
            case PLAIN -> Figures.plain(value);
        };
    }
}
