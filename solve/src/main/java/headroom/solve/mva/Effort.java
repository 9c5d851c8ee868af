package headroom.solve.mva;

/** The work that an approximation may still do, counted in residence times so that it stops alike on every machine. */
final class Effort {
    private double left;

    Effort(double allowed) {
        left = allowed;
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
