package headroom.ingest.requests;

import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives the addresses in a log few names: no query, no ids, one name for each type of static file, and a limit. */
final class PathClasses {
    private static final int MOST = 200;
    private static final int LONGEST = 300;
    private static final String OTHER = "other";

    private static final Pattern ORIGIN = Pattern.compile("https?://[^/?]*");
    private static final Set<String> STATIC = Set.of(
            "css", "js", "mjs", "map", "png", "jpg", "jpeg", "gif", "svg", "ico", "webp", "avif", "woff", "woff2",
            "ttf");

    /** A number, a date, four digits in a row, an e-mail address, or a hexadecimal or long token with a digit. */
    private static final Pattern ID = Pattern.compile(
            "(?i)\\d[\\d,._-]*(\\.\\w+)?|.*(\\d{4}|@|%40).*|(?=.*\\d)([\\da-f-]{8,}|\\w{16,}|[\\w=%-]{32,})");

    private final Export export;
    private final Set<String> names = new HashSet<>();

    PathClasses(Export export) {
        this.export = export;
    }

    /** The class of an address, or of a name that someone gave. A method other than GET comes before an address. */
    String of(String method, String target, long line) {
        String name = name(method, target);
        if (names.contains(name) || (names.size() < MOST && names.add(name))) {
            return name;
        }
        export.notice(
                "folded-paths",
                line,
                "the log has more than " + MOST + " kinds of request, so later kinds are counted together as \"" + OTHER
                        + "\". Give requests of one kind one name to tell them apart.");
        return OTHER;
    }

    /** The class of an address that may not exist. Scanners try thousands, which must not use up the names. */
    String ifKnown(String method, String target) {
        String name = name(method, target);
        return names.contains(name) ? name : OTHER;
    }

    private static String name(String method, String target) {
        Matcher origin = ORIGIN.matcher(target);
        boolean absolute = origin.lookingAt();
        if (!absolute && !target.startsWith("/")) {
            return Names.clean(target);
        }
        int start = absolute ? origin.end() : 0;
        int end = start;
        while (end < Math.min(target.length(), start + LONGEST) && "?#;".indexOf(target.charAt(end)) < 0) {
            end++;
        }
        String path = end == start ? "/" : fold(target.substring(start, end));
        return method.isEmpty() || method.equalsIgnoreCase("GET") ? path : method + " " + path;
    }

    /** Most segments are plain words, which the pattern is slow to rule out. */
    private static boolean isId(String segment) {
        for (int i = 0; i < segment.length(); i++) {
            if (Character.isDigit(segment.charAt(i)) || segment.charAt(i) == '@') {
                return ID.matcher(segment).matches();
            }
        }
        return false;
    }

    private static String fold(String path) {
        String extension = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (STATIC.contains(extension)) {
            return "*." + extension;
        }
        String[] segments = path.split("/", -1);
        for (int i = 0; i < segments.length; i++) {
            segments[i] = isId(segments[i]) ? "{id}" : segments[i];
        }
        return String.join("/", segments);
    }
}
