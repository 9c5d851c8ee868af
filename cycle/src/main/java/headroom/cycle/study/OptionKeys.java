package headroom.cycle.study;

import headroom.cycle.scenario.ChangeFiles;
import headroom.cycle.scenario.ChangeKeys;
import headroom.cycle.scenario.Variation;
import headroom.cycle.study.PricedOption.Choice;
import headroom.parameterize.change.Change;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what can be bought, from a study's {@code options} and from {@code --option}. */
public final class OptionKeys {
    private static final Pattern PRICED =
            Pattern.compile("(.+)@([^@=}]+?)(\\h*each)?\\h*", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final String FORMS = "write CHANGE@PRICE, as in cpu.speed=2@4000, cpu.speed=1.5@2500,2@4000 or"
            + " 'cpu.servers=1..8@300 each'.";

    private OptionKeys() {}

    /** Options on one setting are choices of one option: two speeds for a center must not multiply. */
    public static List<PricedOption> parse(List<String> texts, ChangeFiles files) {
        Map<String, PricedOption> bySetting = new LinkedHashMap<>();
        for (String text : texts) {
            PricedOption option = parse(new Mention(text.strip(), "--option " + text), files);
            bySetting.merge(
                    option.name().text().toLowerCase(Locale.ROOT),
                    option,
                    (one, other) -> new PricedOption(
                            one.name(),
                            Stream.concat(one.choices().stream(), other.choices().stream())
                                    .toList(),
                            one.required() || other.required()));
        }
        return List.copyOf(bySetting.values());
    }

    static List<PricedOption> read(Node study, ChangeFiles files) {
        return SetupKeys.entries(study, "options", (name, node) -> option(name, node, files));
    }

    private static PricedOption option(Mention name, Node node, ChangeFiles files) {
        node.only("price", "changes", "choices", "required", "vary", "each");
        if (node.find("vary").isPresent()) {
            node.only("vary", "each");
            return ladder(name, Variation.parse(SetupKeys.mention(node.get("vary")), files), price(node.get("each")));
        }
        if (node.find("choices").isEmpty()) {
            return new PricedOption(name, List.of(choice(name.text(), node, files)), false);
        }
        node.only("choices", "required");
        List<Choice> choices = SetupKeys.entries(
                node, "choices", (word, entry) -> choice(name.text() + ": " + word.text(), entry, files));
        if (choices.isEmpty()) {
            throw name.error("the option \"" + name.text() + "\" has no choices. Give each a `price` and `changes`.");
        }
        return new PricedOption(
                name, choices, node.find("required").map(Node::flag).orElse(false));
    }

    /** A choice with no changes is today's system at a price. */
    private static Choice choice(String name, Node node, ChangeFiles files) {
        node.only("price", "changes");
        return new Choice(
                name,
                price(node.get("price")),
                node.get("changes").items().stream()
                        .flatMap(change -> ChangeKeys.read(change, files).stream())
                        .toList());
    }

    private static PricedOption parse(Mention text, ChangeFiles files) {
        Matcher priced = priced(text.text(), text);
        String change = priced.group(1).strip();
        int equals = change.indexOf('=');
        if (change.contains("{") || change.contains(" + ") || equals < 0) {
            if (priced.group(3) != null) {
                throw text.error("`each` is for a range of one setting, as in 'cpu.servers=1..8@300 each'.");
            }
            return new PricedOption(
                    new Mention(change, text.where()), List.of(choice(change, priced.group(2), text, files)), false);
        }
        var setting = new Mention(change.substring(0, equals).strip(), text.where());
        String values = change.substring(equals + 1);
        if (values.contains("@") || (priced.group(3) == null && !values.matches(".*(\\.\\.|,|\\hto\\h).*"))) {
            List<Choice> choices = new ArrayList<>();
            for (String item : text.text().substring(equals + 1).split(",", -1)) {
                Matcher one = priced(item, text);
                if (one.group(3) != null) {
                    throw text.error(FORMS);
                }
                choices.add(choice(setting.text() + "=" + one.group(1).strip(), one.group(2), text, files));
            }
            return new PricedOption(setting, choices, false);
        }
        BigDecimal each = price(Node.scalar(text.where(), priced.group(2).strip()));
        if (priced.group(3) == null && each.signum() > 0) {
            throw text.error("several values have one price. Add `each` if it is for each unit, as in"
                    + " 'cpu.servers=1..8@300 each', or price every value, as in cpu.speed=1.5@2500,2@4000.");
        }
        return ladder(setting, Variation.parse(new Mention(change, text.where()), files), each);
    }

    private static Matcher priced(String part, Mention text) {
        Matcher priced = PRICED.matcher(part);
        if (!priced.matches()) {
            throw text.error(FORMS + " A price has no separators.");
        }
        return priced;
    }

    private static Choice choice(String changes, String price, Mention text, ChangeFiles files) {
        List<Change> all = Arrays.stream(changes.split(" \\+ ", -1))
                .flatMap(one -> ChangeKeys.parseAll(one.strip(), text.where(), files).stream())
                .toList();
        return new Choice(changes, price(Node.scalar(text.where(), price.strip())), all);
    }

    /** Where units have a price, today's have it too, so leaving them alone is no free choice. */
    private static PricedOption ladder(Mention name, Variation variation, BigDecimal each) {
        return new PricedOption(
                name,
                variation.steps().stream()
                        .map(step -> new Choice(
                                variation.setting() + "=" + step.value().text(),
                                each.multiply(step.figure()),
                                List.of(step.change())))
                        .toList(),
                each.signum() > 0);
    }

    private static BigDecimal price(Node node) {
        return BigDecimal.valueOf(node.number());
    }
}
