package headroom.ingest.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Names as people spell them. */
public final class Names {
    /** The most resources, or workloads, that one export may hold. */
    public static final int MAX_DISTINCT = 10_000;

    private static final int QUOTED_CHARS = 60;
    private static final Pattern SEPARATORS = Pattern.compile("[\\h._]+");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\h]+");

    private static final Pattern DEBRIS = Pattern.compile("\\e\\[[\\d;]*m|[\\x00\\x{200B}]");
    private static final Pattern WIDE = Pattern.compile("[\\p{Zs}\\x{FF01}-\\x{FF5E}&&[^ ]]");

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

    /** The text without colour codes and NULs, with accents composed, and with no-break spaces and full-width letters as their ASCII twins. */
    static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ((text.charAt(i) < ' ' && text.charAt(i) != '\t') || text.charAt(i) > '~') {
                String composed = Normalizer.normalize(DEBRIS.matcher(text).replaceAll(""), Normalizer.Form.NFC);
                return WIDE.matcher(composed)
                        .replaceAll(wide ->
                                Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
            }
        }
        return text;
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

    /** The name, or if it is taken the first free one of {@code name-2}, {@code name-3} and so on. */
    public static String unused(String name, Collection<String> taken) {
        String free = name;
        for (int number = 2; taken.contains(free); number++) {
            free = name + "-" + number;
        }
        return free;
    }
}
