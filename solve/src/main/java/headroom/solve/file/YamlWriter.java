package headroom.solve.file;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes sections of entries with one entry to a line, in flow style. An entry that is too long gets a line for each key,
 * and a map or list that is still too long is wrapped. Jackson's generator has no flow style.
 */
final class YamlWriter {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";

    /** YAML looks no further than 1,024 characters for the colon after a key, unless a question mark announces it. */
    private static final int LONGEST_SIMPLE_KEY = 1000;

    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:true|false|null|yes|no|on|off|y|n)$)[A-Za-z_][A-Za-z0-9_./-]*+");
    private static final Pattern ESCAPED = Pattern.compile("[\"\\\\\\p{C}\\p{Zl}\\p{Zp}\\x{10000}-\\x{10FFFF}]");

    private final StringBuilder out = new StringBuilder();

    private YamlWriter() {}

    /** Each section is a map or a list of entries, and each entry a list or map, at most two deep. */
    static String write(Map<String, Object> sections) {
        var writer = new YamlWriter();
        sections.forEach((name, section) -> {
            writer.out.append(name).append(":\n");
            if (section instanceof Map<?, ?> named) {
                named.forEach((key, entry) -> writer.entry(INDENT + key(key, INDENT), entry));
            } else {
                ((List<?>) section).forEach(entry -> writer.entry(INDENT + "-", entry));
            }
        });
        return writer.out.toString();
    }

    private void entry(String start, Object entry) {
        if (!(entry instanceof Map<?, ?> fields)
                || start.length() + 1 + flow(entry).length() <= WIDTH) {
            line(start, entry);
            return;
        }
        out.append(start).append('\n');
        String indent = INDENT + INDENT;
        fields.forEach((key, value) -> line(indent + key(key, indent), value));
    }

    private void line(String start, Object value) {
        int margin = start.length() + " {".length();
        String indent = " ".repeat(margin);
        var lines = new ArrayList<String>();
        for (String part : parts(value, indent)) {
            int last = lines.size() - 1;
            if (last >= 0 && margin + lines.get(last).length() + part.length() + ", }".length() <= WIDTH) {
                lines.set(last, lines.get(last) + ", " + part);
            } else {
                lines.add(part);
            }
        }
        out.append(start)
                .append(' ')
                .append(enclosed(value, String.join(",\n" + indent, lines)))
                .append('\n');
    }

    private static String flow(Object value) {
        return enclosed(value, String.join(", ", parts(value, "")));
    }

    /** A map's pairs, a list's items, or a scalar by itself. */
    private static List<String> parts(Object value, String indent) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(pair -> key(pair.getKey(), indent) + " " + flow(pair.getValue()))
                    .toList();
        }
        if (value instanceof List<?> list) {
            return list.stream().map(YamlWriter::flow).toList();
        }
        if (value instanceof Boolean) {
            return List.of(value.toString());
        }
        return List.of(value instanceof Number number ? number(number.doubleValue()) : text(value.toString()));
    }

    private static String enclosed(Object value, String parts) {
        if (value instanceof Map) {
            return "{" + parts + "}";
        }
        return value instanceof List ? "[" + parts + "]" : parts;
    }

    private static String key(Object key, String indent) {
        String text = text(key.toString());
        return text.length() > LONGEST_SIMPLE_KEY ? "? " + text + "\n" + indent + ":" : text + ":";
    }

    private static String number(double value) {
        return value > 0 && value < 1e-9
                ? Double.toString(value)
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String text(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        return '"' + ESCAPED.matcher(text).replaceAll(found -> Matcher.quoteReplacement(escape(found.group()))) + '"';
    }

    private static String escape(String character) {
        int code = character.codePointAt(0);
        if (code == '"' || code == '\\') {
            return "\\" + character;
        }
        return Character.isBmpCodePoint(code) ? String.format("\\u%04X", code) : String.format("\\U%08X", code);
    }
}
