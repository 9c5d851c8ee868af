package headroom.cycle.scenario;

import headroom.parameterize.change.Bracketed;
import headroom.parameterize.change.Change;
import headroom.solve.file.Node;
import headroom.solve.model.ModelException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the optimistic-pessimistic pairs in a change, so that whatever reads changes sees only single values. */
final class Pairs {
    private static final String NUMBER = "([+-]?\\d{1,30}(?:\\.\\d{1,30})?|\\.\\d{1,30})";
    private static final Pattern AMOUNT = Pattern.compile(NUMBER + "\\h*([\\p{L}%/ ]{0,20})");
    private static final Pattern SPAN = Pattern.compile("(.{1,90}?)\\h*(?:\\.\\.|\\hto\\h)\\h*(.{1,90})");

    private record Pair(String key, Node node, String first, String second, Optional<String> likely) {}

    private final Node change;
    private final Function<Node, List<Change>> reader;
    private final List<Pair> pairs = new ArrayList<>();

    private Pairs(Node change, Function<Node, List<Change>> reader) {
        this.change = change;
        this.reader = reader;
    }

    /** A change that reads as it stands has no pairs: {@code [1, 2]} may well be two names. */
    static List<Change> read(String key, Node change, Function<Node, List<Change>> reader) {
        try {
            return reader.apply(change);
        } catch (ModelException refused) {
            var found = new Pairs(change, reader);
            found.collect(key, change);
            if (found.pairs.isEmpty()) {
                throw refused;
            }
            return List.of(found.bracketed());
        }
    }

    private void collect(String key, Node node) {
        if (node.isMap()
                && (node.find("optimistic").isPresent()
                        || node.find("pessimistic").isPresent())) {
            node.only("optimistic", "likely", "pessimistic");
            pairs.add(new Pair(
                    key,
                    node,
                    node.get("optimistic").text(),
                    node.get("pessimistic").text(),
                    node.find("likely").map(Node::text)));
        } else if (node.isMap()) {
            node.fields().forEach(this::collect);
        } else {
            List<String> ends = node.items().stream().flatMap(Pairs::ends).toList();
            if (ends.size() == 2
                    && ends.stream().allMatch(end -> AMOUNT.matcher(end).matches())) {
                pairs.add(new Pair(key, node, ends.get(0), ends.get(1), Optional.empty()));
            }
        }
    }

    private static Stream<String> ends(Node item) {
        String text = attempt(item::text).orElse("").strip();
        Matcher span = SPAN.matcher(text);
        if (!span.matches()) {
            return Stream.of(text);
        }
        // In 200..300ms, both are milliseconds.
        Matcher second = AMOUNT.matcher(span.group(2));
        boolean shared = span.group(1).matches(NUMBER) && second.matches();
        return Stream.of(span.group(1) + (shared ? second.group(2) : ""), span.group(2));
    }

    private Bracketed bracketed() {
        if (pairs.size() > Bracketed.MOST_PAIRS) {
            throw Bracketed.tooMany(change.where());
        }
        List<List<Change>> ends = IntStream.range(0, 1 << pairs.size())
                .mapToObj(corner -> with(index -> (corner >> index & 1) == 0
                        ? pairs.get(index).first()
                        : pairs.get(index).second()))
                .toList();
        String doubt = pairs.stream()
                .map(pair -> pair.key() + " may be anything from " + pair.first() + " to " + pair.second())
                .collect(Collectors.joining(" and ", "its ", ""));
        return new Bracketed(change.where(), with(this::likely), ends, doubt);
    }

    private List<Change> with(IntFunction<String> value) {
        Node single = change;
        for (int index = 0; index < pairs.size(); index++) {
            single = single.with(pairs.get(index).node(), value.apply(index));
        }
        return reader.apply(single);
    }

    /** The middle, unless a value is stated; and a whole number where the key takes no other. */
    private String likely(int which) {
        Pair pair = pairs.get(which);
        if (pair.likely().isPresent()) {
            String likely = pair.likely().get();
            if (inOneUnit(pair, pair.first(), likely).direction()
                            * inOneUnit(pair, likely, pair.second()).direction()
                    < 0) {
                throw pair.node().error("`likely` must lie between `optimistic` and `pessimistic`.");
            }
            return likely;
        }
        Ends ends = inOneUnit(pair, pair.first(), pair.second());
        BigDecimal middle = ends.first().add(ends.second()).divide(BigDecimal.valueOf(2), MathContext.DECIMAL64);
        String exact = middle.toPlainString() + ends.unit();
        return attempt(() -> with(index ->
                                index == which ? exact : pairs.get(index).first()))
                        .isPresent()
                ? exact
                : middle.setScale(0, RoundingMode.HALF_EVEN).toPlainString() + ends.unit();
    }

    private record Ends(BigDecimal first, BigDecimal second, String unit) {
        int direction() {
            return second.compareTo(first);
        }
    }

    private static Ends inOneUnit(Pair pair, String one, String other) {
        Matcher first = AMOUNT.matcher(one);
        Matcher second = AMOUNT.matcher(other);
        if (first.matches() && second.matches() && first.group(2).equalsIgnoreCase(second.group(2))) {
            return new Ends(new BigDecimal(first.group(1)), new BigDecimal(second.group(1)), first.group(2));
        }
        String where = pair.node().where();
        return Stream.<ToDoubleFunction<Node>>of(Node::duration, Node::rate, Node::fraction)
                .flatMap(amount -> attempt(() -> new Ends(
                                BigDecimal.valueOf(amount.applyAsDouble(Node.scalar(where, one))),
                                BigDecimal.valueOf(amount.applyAsDouble(Node.scalar(where, other))),
                                ""))
                        .stream())
                .findFirst()
                .orElseThrow(() -> pair.node().error("a pair is two figures in the same unit, as in 1.5..2."));
    }

    private static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (ModelException refused) {
            return Optional.empty();
        }
    }
}
