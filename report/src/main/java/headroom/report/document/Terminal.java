package headroom.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text for a terminal: no control character gets through, and no line is too wide. */
public final class Terminal {
    public static final int WIDTH = 100;

    /** Controls, and the marks that reorder the text around them. */
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202a-\\u202e\\u2066-\\u2069]");

    private Terminal() {}

    /** The text on one line, with each control character written as its code. */
    public static String safe(String text) {
        int plain = 0;
        while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) <= '~') {
            plain++;
        }
        return plain == text.length()
                ? text
                : UNSAFE.matcher(text)
                        .replaceAll(found -> String.format(
                                Locale.ROOT, "\\\\u%04x", (int) found.group().charAt(0)));
    }

    /** A paragraph that starts with {@code lead} and hangs under it by two spaces, if it has one. */
    public static String paragraph(String lead, String text) {
        String indent = lead.isEmpty() ? "" : "  ";
        return String.join("\n" + indent, wrap(lead + safe(text), WIDTH - indent.length())) + "\n";
    }

    /** The text as YAML comment lines. */
    public static String comment(String text) {
        return "# " + String.join("\n#   ", wrap(safe(text), WIDTH - 4)) + "\n";
    }

    /** Breaks at spaces, and inside a word only where it is wider than a line. */
    public static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (rest.length() > width) {
            int space = rest.lastIndexOf(' ', width);
            int cut = space > 0 ? space : width - (width > 1 && Character.isLowSurrogate(rest.charAt(width)) ? 1 : 0);
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut).stripLeading();
        }
        lines.add(rest);
        return lines;
    }
}
