package headroom.solve.model;

import java.util.Collection;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Users' names in messages. */
public final class Names {
    private static final int LONGEST_QUOTE = 80;

    private Names() {}

    /** The sentence {@code Did you mean "cpu1"?} after a space, or nothing if no known name is near the given one. */
    public static String suggestion(String given, Collection<String> known) {
        String wanted = given.toLowerCase(Locale.ROOT);
        // Swapping two letters is two edits, which all but the shortest names must be allowed.
        int mostEdits = wanted.length() < 3 ? 1 : Math.max(2, Math.min(wanted.length() / 3, 8));
        var distance = new LevenshteinDistance(mostEdits);
        String suggestion = "";
        int fewestEdits = Integer.MAX_VALUE;
        for (String name : known) {
            int edits = distance.apply(wanted, name.toLowerCase(Locale.ROOT));
            // Of equally near names the last wins: one who asks for cpu2 has counted past cpu1.
            if (edits >= 0 && edits <= fewestEdits && edits < Math.max(wanted.length(), name.length())) {
                fewestEdits = edits;
                suggestion = " Did you mean " + quoted(name) + "?";
            }
        }
        return suggestion;
    }

    /** The text in quotes, cut to a readable length, with no characters that would steer a terminal. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", "?") + '"';
    }
}
