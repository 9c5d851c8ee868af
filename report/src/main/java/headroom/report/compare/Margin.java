package headroom.report.compare;

/** How one solution stands against one limit. {@code subject} is spelled as in the model. */
public record Margin(Limit limit, String subject, double value) {
    /** The room that is left, as a share of the limit; negative if it is broken. */
    public double share() {
        return shareAt(value);
    }

    public boolean met() {
        return share() >= 0;
    }

    double shareAt(double other) {
        return (limit.atMost() ? limit.bound() - other : other - limit.bound()) / limit.bound();
    }
}
