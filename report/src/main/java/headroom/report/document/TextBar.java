package headroom.report.document;

/** A utilization as a bar between two ends, which stand for idle and for always busy. */
final class TextBar {
    private static final String EIGHTHS = " ▏▎▍▌▋▊▉";

    /** A single server's residence time is then 5 and 10 times its service time. */
    private static final double HIGH = 0.8;

    private static final double NEARLY_FULL = 0.9;

    private TextBar() {}

    static String of(double utilization, int length, Look look) {
        int steps = look.unicode() ? EIGHTHS.length() : 1;
        // Only a saturated center fills its bar.
        int most = length * steps - (utilization < 1 ? 1 : 0);
        int filled = (int) Math.max(0, Math.min(most, Math.round(utilization * length * steps)));
        String bar = look.glyph("█", "#").repeat(filled / steps)
                + (filled % steps == 0 ? "" : String.valueOf(EIGHTHS.charAt(filled % steps)));
        Ink ink = utilization >= NEARLY_FULL ? Ink.BAD : utilization >= HIGH ? Ink.CAUTION : Ink.CYAN;
        return look.paint(Ink.FAINT, look.glyph("▕", "["))
                + look.paint(ink, bar)
                + " ".repeat(length - bar.length())
                + look.paint(Ink.FAINT, look.glyph("▏", "]"));
    }
}
