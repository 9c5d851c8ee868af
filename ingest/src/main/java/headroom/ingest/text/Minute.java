package headroom.ingest.text;

/**
 * A time that was read in full, by which others of the same minute are read from their seconds alone. A busy log has
 * thousands of them in a row.
 *
 * @param from where the two digits of the seconds start in the text
 * @param to where their fraction ends
 * @param start the minute's first second
 */
record Minute(String text, int from, int to, long start) {
    boolean holds(String other) {
        if (other.length() != text.length()
                || !other.regionMatches(0, text, 0, from)
                || !other.regionMatches(to, text, to, text.length() - to)) {
            return false;
        }
        for (int i = from; i < to; i++) {
            char next = other.charAt(i);
            if (i == from + 2 ? next != text.charAt(i) : next < '0' || next > (i == from ? '5' : '9')) {
                return false;
            }
        }
        return true;
    }

    double timeOf(String other) {
        double digits = 0;
        double scale = 1;
        for (int i = from + 3; i < to; i++) {
            digits = 10 * digits + (other.charAt(i) - '0');
            scale *= 10;
        }
        return (double) (start + Integer.parseInt(other, from, from + 2, 10)) + digits / scale;
    }
}
