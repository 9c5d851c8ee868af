package headroom.report.page;

import headroom.report.document.Terminal;
import java.util.List;

/** Markup being written. Text and the values of attributes are escaped here, so that no caller can forget to. */
final class Html {
    private final StringBuilder markup = new StringBuilder();

    /** Starts an element. Attributes are pairs of a name and a value, and one with an empty value is left out. */
    Html open(String tag, Object... attributes) {
        markup.append('<').append(tag);
        for (int at = 0; at < attributes.length; at += 2) {
            String value = String.valueOf(attributes[at + 1]);
            if (!value.isEmpty()) {
                markup.append(' ').append(attributes[at]).append("=\"");
                text(value).markup.append('"');
            }
        }
        markup.append('>');
        return this;
    }

    Html close(String tag) {
        markup.append("</").append(tag).append('>');
        return this;
    }

    /** An element that holds text. */
    Html element(String tag, String text, Object... attributes) {
        return open(tag, attributes).text(text).close(tag);
    }

    /** An element that holds text, unless there is none. */
    Html optional(String tag, String text, Object... attributes) {
        return text.isEmpty() ? this : element(tag, text, attributes);
    }

    /** An element that holds nothing. */
    Html shape(String tag, Object... attributes) {
        return open(tag, attributes).close(tag);
    }

    /** An SVG shape that shows these lines on hover. */
    Html tipped(String tag, List<String> tip, Object... attributes) {
        open(tag, attributes).open("title");
        for (int line = 0; line < tip.size(); line++) {
            own(line == 0 ? "" : "\n").text(tip.get(line));
        }
        return close("title").close(tag);
    }

    /** Writes ASCII alone, so that the page survives whatever encoding standard output has. */
    Html text(String text) {
        Terminal.safe(text).codePoints().forEach(point -> {
            if (point > '~' || point == '<' || point == '>' || point == '&' || point == '"') {
                markup.append("&#").append(point).append(';');
            } else {
                markup.append((char) point);
            }
        });
        return this;
    }

    /** Markup of the page's own: never a user's text. */
    Html own(String constant) {
        markup.append(constant);
        return this;
    }

    /** A share of a width or height as an SVG length. */
    static String percent(double share) {
        return number(100 * share) + "%";
    }

    /** A coordinate, to two decimals. */
    static String number(double value) {
        long hundredths = Math.round(100 * value);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString(hundredths / 100.0);
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
