package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import headroom.solve.model.ModelException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Builds a tree of {@link Node}s from Jackson's tokens. */
final class NodeReader {
    static final int DEEPEST = 32;
    private static final int MOST_CHARACTERS = 16_000_000;

    /** The YAML scanner's time grows with the square of a line's length. */
    private static final int LONGEST_YAML_LINE = 500_000;

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\uFFFE\\uFFFF&&[^\\t\\r\\n\\u0085]]");

    private final String file;
    private final JsonParser parser;

    private NodeReader(String file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    static Node read(String file, String content) {
        String text = checked(file, content);
        // Not all JSON is YAML 1.1 (tabs, some escapes), and YAML can start with a brace too.
        if (text.stripLeading().startsWith("{")) {
            try {
                return read(file, new JsonFactory().createParser(text));
            } catch (IOException notJson) {
                return readYaml(file, text);
            }
        }
        return readYaml(file, text);
    }

    /** The text without a byte-order mark, if it is within the limit of size. */
    static String checked(String file, String content) {
        if (content.length() > MOST_CHARACTERS) {
            throw error(file, 1, "the file has more than 16 million characters, too many for a model or a study.");
        }
        return content.startsWith("\uFEFF") ? content.substring(1) : content;
    }

    private static Node read(String file, JsonParser parser) throws IOException {
        try (parser) {
            return new NodeReader(file, parser).document();
        }
    }

    private static Node readYaml(String file, String text) {
        checkLines(file, text);
        var options = new LoaderOptions();
        options.setCodePointLimit(MOST_CHARACTERS);
        try {
            return read(
                    file, YAMLFactory.builder().loaderOptions(options).build().createParser(text));
        } catch (JsonProcessingException malformed) {
            throw syntaxError(file, malformed);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private static void checkLines(String file, String text) {
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            if (UNPRINTABLE.matcher(line).find()) {
                throw error(file, number, "this line has a control character. Save the file as plain UTF-8 text.");
            }
            if (line.length() > LONGEST_YAML_LINE) {
                throw error(file, number, "this line has more than 500,000 characters. Break it up.");
            }
        }
    }

    private static ModelException syntaxError(String file, JsonProcessingException malformed) {
        if (!(malformed.getCause() instanceof MarkedYAMLException marked)) {
            int line = malformed.getLocation() == null
                    ? 1
                    : malformed.getLocation().getLineNr();
            return error(file, line, "this cannot be read as a key or a value. Put text with symbols in quotes.");
        }
        int line = marked.getProblemMark().getLine() + 1;
        int start =
                marked.getContextMark() == null ? line : marked.getContextMark().getLine() + 1;
        String cause = marked.getProblem().contains("(TAB)")
                ? "a tab cannot stand here. Use spaces"
                : marked.getProblem().replaceAll("\\p{C}", " ").strip()
                        + ". Check the indentation, colons, brackets and quotes"
                        + (start < line ? " from line " + start + " on" : "");
        return error(file, line, "not valid YAML: " + cause + ".");
    }

    private Node document() throws IOException {
        Node root = parser.nextToken() == null ? null : value(line(), "the file", 0);
        if (root == null || root.isEmpty()) {
            throw error(file, 1, "the file is empty.");
        }
        while (parser.nextToken() != null) {
            if (!value(line(), "the file", 0).isEmpty()) {
                throw error(file, line(), "this is part of a second document. Keep one in each file.");
            }
        }
        return root;
    }

    private Node value(int line, String label, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw error(file, line, "values are nested more than " + DEEPEST + " deep. Check the brackets.");
        }
        refuseReferences();
        Node.Content content =
                switch (parser.currentToken()) {
                    case START_OBJECT -> fields(depth + 1);
                    case START_ARRAY -> items(label, depth + 1);
                    case VALUE_NULL -> new Node.Scalar("");
                    default -> new Node.Scalar(parser.getText());
                };
        return new Node(file + ":" + line, label, content);
    }

    /** The parser would hand over an alias's name, or the text after a tag, as if that were the value. */
    private void refuseReferences() throws IOException {
        if (parser instanceof YAMLParser yaml) {
            if (yaml.isCurrentAlias()) {
                String alias = quoted("*" + yaml.getText());
                throw error(file, line(), alias + " is a YAML alias. Write the value out or, if it is text, quote it.");
            }
            if (yaml.getTypeId() != null) {
                throw error(file, line(), "YAML tags are not read. Remove the tag or, if the ! is text, quote it.");
            }
        }
    }

    private Node.Fields fields(int depth) throws IOException {
        var fields = new LinkedHashMap<String, Node>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            int line = line();
            parser.nextToken();
            Node value = value(line, quoted(key), depth);
            if (value.isEmpty() && !fields.isEmpty() && key.matches("\\d+ ?[a-z%/]*")) {
                // In braces, 1,5 is the value 1 and then the key 5.
                throw value.error(quoted(key) + " has no value. If it ends a number, write that as 1.5 or 1500.");
            }
            Node earlier = fields.put(key, value);
            if (earlier != null) {
                throw value.error(
                        "the key " + quoted(key) + " is given twice, first at " + earlier.where() + ". Remove one.");
            }
        }
        return new Node.Fields(Collections.unmodifiableMap(fields));
    }

    private Node.Items items(String label, int depth) throws IOException {
        var items = new ArrayList<Node>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(line(), "an item of " + label, depth));
        }
        return new Node.Items(List.copyOf(items));
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    static ModelException error(String file, int line, String message) {
        return new ModelException(file + ":" + Math.max(1, line) + ": " + message);
    }
}
