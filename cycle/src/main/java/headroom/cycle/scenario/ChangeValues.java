package headroom.cycle.scenario;

import headroom.cycle.study.SetupKeys;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** Reads the values that changes of several families have. */
final class ChangeValues {
    private ChangeValues() {}

    /** A factor, as 1.5 or 150%. One with a sign is refused, since +30% might mean 1.3 or 0.3. */
    static double factor(Node value) {
        String text = value.text().strip();
        if (text.matches("[+-].*%")) {
            throw value.error("write the factor itself: 1.3 or 130% for 30% more, 0.7 or 70% for 30% less.");
        }
        return text.endsWith("%")
                ? Node.scalar(
                                        value.where(),
                                        text.substring(0, text.length() - 1).strip())
                                .number()
                        / 100
                : value.number();
    }

    static OptionalDouble figure(Node node, String key, ToDoubleFunction<Node> amount) {
        return node.find(key).stream().mapToDouble(amount).findAny();
    }

    static Map<Mention, Double> amounts(Node map, ToDoubleFunction<Node> amount) {
        Map<Mention, Double> amounts = new LinkedHashMap<>();
        map.fields()
                .forEach((name, value) -> amounts.put(new Mention(name, value.where()), amount.applyAsDouble(value)));
        return amounts;
    }

    /** A list of names; in a short form, which holds no list, they stand between commas. */
    static List<Mention> names(Node list) {
        List<Mention> names = list.items().stream().map(SetupKeys::mention).toList();
        return names.size() != 1 || !list.where().startsWith("--")
                ? names
                : Pattern.compile("\\h*,\\h*")
                        .splitAsStream(names.get(0).text().replaceAll("^\\[|]$", ""))
                        .filter(name -> !name.isBlank())
                        .map(name -> new Mention(name, list.where()))
                        .toList();
    }

    static Node option(ChangeEntry entry, String key) {
        return entry.node()
                .find(key)
                .orElseThrow(() -> entry.value()
                        .error("this change needs `" + key + "` too. On the command line, write it whole, in braces."));
    }
}
