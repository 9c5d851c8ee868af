package headroom.cycle.scenario;

import headroom.cycle.scenario.ChangeKey.Form;
import headroom.cycle.scenario.ChangeKey.Setting;
import headroom.cycle.study.SetupKeys;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.policy.EitherPriority;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.Node;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads changes, from a study's scenarios and from {@code --set}, by one table of the ways to write them. */
public final class ChangeKeys {
    private static final List<ChangeKey> KEYS = Stream.of(
                    WorkloadKeys.KEYS,
                    HardwareKeys.KEYS,
                    PathKeys.KEYS,
                    MemoryChanges.KEYS,
                    SchedulingKeys.KEYS,
                    PolicyKeys.KEYS)
            .flatMap(List::stream)
            .toList();

    private static final List<Setting> SETTINGS = all(Setting.class);
    private static final List<Form> FORMS = all(Form.class);

    private ChangeKeys() {}

    /** Reads the value of {@code --set}: a short form, or an entry of {@code changes} in braces. */
    public static List<Change> parseAll(String text, ChangeFiles files) {
        return parseAll(text, "--set " + text, files);
    }

    public static List<Change> parseAll(String text, String where, ChangeFiles files) {
        if (text.strip().startsWith("{")) {
            return read(Node.parse(where, text), files);
        }
        String setting = text.substring(0, text.lastIndexOf('=') + 1);
        return Pairs.read(
                setting.replaceAll(".*\\.|=", "").strip(),
                Node.scalar(where, text.substring(setting.length())),
                value -> List.of(shortForm(value.items().isEmpty() ? text : setting + value.text(), where, files)));
    }

    /** Reads {@code NAME.KEY=VALUE}; a class's key alone is for all classes. */
    public static Change parse(String assignment) {
        return shortForm(assignment, "--set " + assignment, new ChangeFiles(Path.of("")));
    }

    /** Reads one entry of {@code changes}, which may set several things on its target. */
    public static List<Change> read(Node node, ChangeFiles files) {
        return Pairs.read("value", node, single -> withoutPairs(single, files));
    }

    private static List<Change> withoutPairs(Node node, ChangeFiles files) {
        // A form's options may be the keys of other forms, so the one that accounts for the whole entry comes first.
        List<Form> forms = FORMS.stream().filter(form -> has(node, form.key())).toList();
        Optional<Form> fitting = forms.stream()
                .filter(form -> keysOf(form).filter(key -> has(node, key)).count()
                        == node.fields().size())
                .findFirst();
        boolean aimed = SETTINGS.stream()
                .anyMatch(one -> has(node, one.target())
                        && forms.stream().anyMatch(form -> form.key().equals(one.key())));
        if (forms.isEmpty() || (aimed && fitting.isEmpty())) {
            return settings(node, files);
        }
        Form form = fitting.orElse(forms.get(0));
        node.only(keysOf(form).toArray(String[]::new));
        return List.of(form.change().apply(new ChangeEntry(node.get(form.key()), node, files)));
    }

    private static List<Change> settings(Node node, ChangeFiles files) {
        Optional<String> named = SETTINGS.stream()
                .map(Setting::target)
                .filter(word -> has(node, word))
                .findFirst();
        if (named.isEmpty()) {
            only(
                    node,
                    Stream.concat(
                            SETTINGS.stream().map(Setting::target),
                            KEYS.stream().flatMap(ChangeKeys::keysOf)));
            throw node.error(
                    "a change names what it changes, as in {class: all, load: 1.5} or {center: cpu, speed: 2}.");
        }
        String target = named.get();
        List<Setting> possible =
                SETTINGS.stream().filter(one -> one.target().equals(target)).toList();
        only(node, Stream.concat(Stream.of(target), possible.stream().flatMap(ChangeKeys::keysOf)));
        Mention name = SetupKeys.mention(node.get(target));
        List<Setting> stated =
                possible.stream().filter(one -> has(node, one.key())).toList();
        if (stated.isEmpty()) {
            throw node.error("nothing is changed on " + name.text() + ". Add one of: "
                    + String.join(", ", possible.stream().map(Setting::key).toList()) + ".");
        }
        // An option of a setting that is not stated would have no effect.
        only(node, Stream.concat(Stream.of(target), stated.stream().flatMap(ChangeKeys::keysOf)));
        // A key that is an option of one setting, as `population` is of `type`, is no setting of its own there.
        return stated.stream()
                .filter(one ->
                        stated.stream().noneMatch(other -> other.options().contains(one.key())))
                .map(one -> one.change().apply(name, new ChangeEntry(node.get(one.key()), node, files)))
                .toList();
    }

    static Change shortForm(String assignment, String where, ChangeFiles files) {
        int equals = assignment.lastIndexOf('=');
        if (equals < 0) {
            throw new ModelException(where + ": write NAME.KEY=VALUE, as in cpu.speed=2 or all.load=1.5,"
                    + " or a whole change in braces, as in '{merge: [app, db], into: host}'.");
        }
        int dot = assignment.lastIndexOf('.', equals);
        var word = new Mention(assignment.substring(dot + 1, equals).strip(), where);
        var entry =
                new ChangeEntry(Node.scalar(where, assignment.substring(equals + 1)), Node.scalar(where, ""), files);
        Optional<Form> form = FORMS.stream()
                .filter(one -> dot < 0 && one.key().equalsIgnoreCase(word.text()))
                .findFirst();
        if (form.isPresent()) {
            return form.get().change().apply(entry);
        }
        List<String> keys = SETTINGS.stream().map(Setting::key).distinct().toList();
        String key = word.among(keys)
                .orElseThrow(() -> word.error(formMeant(
                                assignment.substring(0, Math.max(dot, 0)),
                                word.text(),
                                assignment.substring(equals + 1).strip())
                        .orElseGet(() -> "no setting is called \"" + word.text() + "\". " + settingsByTarget()
                                + Names.suggestion(word.text(), keys))));
        List<Setting> fitting =
                SETTINGS.stream().filter(one -> one.key().equals(key)).toList();
        Setting setting = fitting.get(0);
        if (dot < 0 && !setting.target().equals("class")) {
            throw new ModelException(where + ": name the " + setting.target() + ", as in NAME." + assignment + ".");
        }
        var name = new Mention(dot < 0 ? "all" : assignment.substring(0, dot).strip(), where);
        if (key.equals("priority")) {
            // Centers and domains both have one, and only the model tells which is named.
            return new EitherPriority(
                    name,
                    setting.change().apply(name, entry),
                    fitting.get(1).change().apply(name, entry));
        }
        return setting.change().apply(name, entry);
    }

    /** People write a path into the model file, such as {@code web.mix.buy=0}. This is the form that works. */
    private static Optional<String> formMeant(String path, String last, String value) {
        int dot = path.lastIndexOf('.');
        String name = path.substring(0, Math.max(dot, 0)).strip();
        String key = dot < 0 ? "" : path.substring(dot + 1).strip().toLowerCase(Locale.ROOT);
        return switch (key) {
            case "mix" ->
                Optional.of("a mix is written in braces, as in '{class: " + name + ", mix: {" + last + ": " + value
                        + "}}'.");
            case "demand", "demand-factor" ->
                Optional.of(
                        "name the center after the class, as in " + name + "@" + last + "." + key + "=" + value + ".");
            default -> Optional.empty();
        };
    }

    private static String settingsByTarget() {
        return SETTINGS.stream()
                .collect(Collectors.groupingBy(
                        Setting::target,
                        LinkedHashMap::new,
                        Collectors.mapping(Setting::key, Collectors.joining(", "))))
                .entrySet()
                .stream()
                .map(keys -> "A " + keys.getKey() + " has " + keys.getValue() + ".")
                .collect(Collectors.joining(" "));
    }

    private static <K extends ChangeKey> List<K> all(Class<K> kind) {
        return KEYS.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static Stream<String> keysOf(ChangeKey key) {
        return Stream.concat(Stream.of(key.key()), key.options().stream());
    }

    private static boolean has(Node node, String key) {
        return node.find(key).isPresent();
    }

    private static void only(Node node, Stream<String> keys) {
        node.only(keys.distinct().toArray(String[]::new));
    }
}
