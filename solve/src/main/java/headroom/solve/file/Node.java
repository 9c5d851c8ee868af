package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/**
 * A value in a YAML or JSON file that knows its place. Asking it for something that it is not throws a
 * {@link ModelException} with the file, the line and the cause.
 */
public final class Node {
    /** What a node holds. A key with no value holds empty text. */
    sealed interface Content {}

    record Scalar(String text) implements Content {}

    record Items(List<Node> items) implements Content {}

    record Fields(Map<String, Node> fields) implements Content {}

    private final String where;

    /** What messages call this node: mostly its key, in quotes. */
    private final String label;

    private final Content content;

    Node(String where, String label, Content content) {
        this.where = where;
        this.label = label;
        this.content = content;
    }

    /** The one YAML or JSON document in the text. Messages call it {@code file}. */
    public static Node parse(String file, String text) {
        return NodeReader.read(file, text);
    }

    /** A value from elsewhere, such as the command line. Messages start with {@code where}. */
    public static Node scalar(String where, String text) {
        return new Node(where, "the value", new Scalar(text));
    }

    /** The place as {@code file:line}. The value of a key has that key's line. */
    public String where() {
        return where;
    }

    public ModelException error(String message) {
        return new ModelException(where + ": " + message);
    }

    public boolean isMap() {
        return content instanceof Fields;
    }

    /** The keys as written and in order, with their values. An empty value has none. */
    public Map<String, Node> fields() {
        if (content instanceof Fields map) {
            return map.fields();
        }
        if (isEmpty()) {
            return Map.of();
        }
        throw mustBe("a map of keys and values, such as {name: value}");
    }

    /** This node, if it has no keys but these, in any case. */
    public Node only(String... keys) {
        var known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        known.addAll(List.of(keys));
        var seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        fields().forEach((key, value) -> {
            if (!known.contains(key)) {
                throw value.error("unknown key " + quoted(key) + ". The keys here are " + String.join(", ", keys) + "."
                        + Names.suggestion(key, List.of(keys)));
            }
            if (!seen.add(key)) {
                throw value.error("the key " + quoted(key) + " is given twice. Remove one.");
            }
        });
        return this;
    }

    /** The value of the key, spelled exactly so or else in another case. */
    public Optional<Node> find(String key) {
        return Optional.ofNullable(fields().get(key))
                .or(() -> fields().entrySet().stream()
                        .filter(field -> field.getKey().equalsIgnoreCase(key))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    public Node get(String key) {
        return find(key).orElseThrow(() -> error(label + " has no " + quoted(key) + ". Add it."));
    }

    /** This node with a single value in the place of one of its fields, at any depth, or of itself. */
    @SuppressWarnings("ReferenceEquality") // A part is known by its place, and equal parts may stand in several.
    public Node with(Node part, String text) {
        if (this == part) {
            return new Node(where, label, new Scalar(text));
        }
        if (!isMap()) {
            return this;
        }
        var changed = new LinkedHashMap<>(fields());
        changed.replaceAll((key, value) -> value.with(part, text));
        return changed.equals(fields())
                ? this
                : new Node(where, label, new Fields(Collections.unmodifiableMap(changed)));
    }

    /** A list's items. A lone scalar is a list of one, and an empty value a list of none. */
    public List<Node> items() {
        if (content instanceof Items list) {
            return list.items();
        }
        if (isMap()) {
            throw mustBe("a list, with a dash before each item or brackets around them");
        }
        return isEmpty() ? List.of() : List.of(this);
    }

    /** The scalar as written, whatever YAML would take it for. */
    public String text() {
        if (content instanceof Scalar scalar && !isEmpty()) {
            return scalar.text();
        }
        throw mustBe("a single value");
    }

    /** A finite number, zero or more. */
    public double number() {
        return amount(Quantity.NUMBER);
    }

    /** From 0 to 1, written as 0.05 or 5%. */
    public double fraction() {
        double fraction = amount(Quantity.FRACTION);
        if (fraction > 1) {
            throw mustBe(Quantity.FRACTION.description);
        }
        return fraction;
    }

    /** A whole number, zero or more. */
    public int integer() {
        double number = number();
        if (number != Math.rint(number) || number > Integer.MAX_VALUE) {
            throw mustBe("a whole number up to " + Integer.MAX_VALUE);
        }
        return (int) number;
    }

    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw mustBe("true or false");
        };
    }

    /** In seconds, from 35ms, 1.5 s, 2min, 1h or a bare number of seconds. */
    public double duration() {
        return amount(Quantity.DURATION);
    }

    /** Per second, from 30/min, 100/h or a bare number per second. */
    public double rate() {
        return amount(Quantity.RATE);
    }

    private double amount(Quantity quantity) {
        OptionalDouble amount =
                content instanceof Scalar scalar ? quantity.parse(scalar.text()) : OptionalDouble.empty();
        double value = amount.orElseThrow(() -> mustBe(quantity.description));
        if (value < 0 || !Double.isFinite(value)) {
            throw mustBe(value < 0 ? "zero or more" : "finite");
        }
        return Math.abs(value);
    }

    /** Which of the lower-case words this is, in any case. */
    public String word(String... words) {
        String word = text().toLowerCase(Locale.ROOT);
        if (!List.of(words).contains(word)) {
            throw error(quoted(text()) + " is not " + String.join(" or ", words) + "."
                    + Names.suggestion(word, List.of(words)));
        }
        return word;
    }

    /** Each key with its value as a number, in order. */
    Map<String, Double> amounts(ToDoubleFunction<Node> reading) {
        var amounts = new LinkedHashMap<String, Double>();
        fields().forEach((name, value) -> amounts.put(name, reading.applyAsDouble(value)));
        return amounts;
    }

    /** Throws the message at the key's line, if the key is here. */
    void refuse(String key, String message) {
        if (find(key).isPresent()) {
            throw get(key).error(message);
        }
    }

    /** The nearest that the file has to the value at these keys and list positions. */
    Node follow(List<String> path) {
        Node node = this;
        for (String step : path) {
            if (node.isMap()) {
                node = node.find(step).orElse(node);
            } else if (step.matches("\\d{1,9}")
                    && Integer.parseInt(step) < node.items().size()) {
                node = node.items().get(Integer.parseInt(step));
            }
        }
        return node;
    }

    boolean isEmpty() {
        return content instanceof Scalar scalar && scalar.text().isEmpty();
    }

    private ModelException mustBe(String expected) {
        String found = isMap() ? "a map" : "a list";
        if (content instanceof Scalar scalar) {
            found = isEmpty() ? "empty" : quoted(scalar.text());
        }
        return error(label + " must be " + expected + ", but is " + found + ".");
    }
}
