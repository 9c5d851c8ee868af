package headroom.solve.mva;

/** The work that an approximation may still do, counted in residence times so that it stops alike on every machine. */
final class Effort {
    /** A relative change that will do for the caller, if that is more than the method's own tolerance. */
    final double enough;

    private double left;

    Effort(double allowed) {
        this(allowed, 0);
    }

    Effort(double allowed, double enough) {
        left = allowed;
        this.enough = enough;
    }

    /** Whether any is left after this. */
    boolean spend(double work) {
        left -= work;
        return isLeft();
    }

    boolean isLeft() {
        return left > 0;
    }
}
