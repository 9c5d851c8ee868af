package headroom.report.document;

/** One cell of a table. */
public sealed interface Cell {
    /** The cell as people read it. */
    String display();

    static Cell blank() {
        return new Text("");
    }

    record Text(String text) implements Cell {
        @Override
        public String display() {
            return text;
        }
    }

    /** A cell that programs get as a number. */
    sealed interface Figure extends Cell {
        double value();
    }

    /** A figure that people get as it was given, unrounded. */
    record Written(double value, String display) implements Figure {}

    /**
     * A figure, in seconds, per second or as a fraction.
     *
     * @param typical the size that picks its unit, shared by the figures of a row
     */
    record Amount(double value, Unit unit, double typical) implements Figure {
        @Override
        public String display() {
            return unit.write(value, typical);
        }
    }
}
