package headroom.ingest.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits the lines of monitors whose tables change from line to line, and whose values never hold a separator. */
final class Cells {
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private Cells() {}

    static List<String> words(String line) {
        return List.of(SPACE.split(line.strip()));
    }

    /** Without the quotes, and the blank cells at the end, that a spreadsheet adds. */
    static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        var cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            } else {
                cell.append(line.charAt(i));
            }
        }
        while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    /** The separator that the pattern's first group finds at the start of one of the lines. */
    static Optional<Character> separator(Stream<String> lines, Pattern start) {
        return lines.map(start::matcher)
                .filter(Matcher::lookingAt)
                .map(found -> found.group(1).charAt(0))
                .findFirst();
    }
}
