package headroom.ingest.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Names as people spell them. */
public final class Names {
    /** The most resources, or workloads, that one export may hold. */
    public static final int MAX_DISTINCT = 10_000;

    private static final int QUOTED_CHARS = 60;
    private static final Pattern SEPARATORS = Pattern.compile("[\\h._]+");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\h]+");

    private Names() {}

    /** What is left when case is free, and space, dot and underscore are alike. */
    public static String key(String name) {
        return SEPARATORS.matcher(clean(name)).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** The text on one line, with accents composed and nothing that a terminal would act on. */
    public static String clean(String text) {
        return UNPRINTABLE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }

    /** Like {@link String#strip}, but also of the no-break spaces that spreadsheets leave. */
    static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** A user's text, fit for a message. */
    public static String quote(String text) {
        return '"'
                + (text.length() > QUOTED_CHARS ? clean(text.substring(0, QUOTED_CHARS)) + "..." : clean(text))
                + '"';
    }

    /** The candidate with the fewest edits to the word, if it needs no more than the given number. */
    public static Optional<String> nearest(String word, Collection<String> candidates, int edits) {
        var distance = new LevenshteinDistance(edits);
        return candidates.stream()
                .filter(candidate -> distance.apply(word, candidate) >= 0)
                .min(Comparator.comparing(candidate -> distance.apply(word, candidate)));
    }
}
