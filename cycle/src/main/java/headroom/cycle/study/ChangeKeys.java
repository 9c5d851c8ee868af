package headroom.cycle.study;

import headroom.parameterize.change.Change;
import headroom.parameterize.change.LimitChange;
import headroom.parameterize.change.LoadChange;
import headroom.parameterize.change.Merge;
import headroom.parameterize.change.ServersChange;
import headroom.parameterize.change.SpeedChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.Node;
import headroom.solve.model.ModelException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Reads changes, from a study's scenarios and from {@code --set}, with one table of what can be set on what. */
public final class ChangeKeys {
    private record Setting(String target, String key, BiFunction<Mention, Node, Change> change) {}

    private static final List<Setting> SETTINGS = List.of(
            new Setting(
                    "class",
                    "population",
                    (name, value) -> new LoadChange(name, LoadChange.Aspect.POPULATION, value.number())),
            new Setting("class", "rate", (name, value) -> new LoadChange(name, LoadChange.Aspect.RATE, value.rate())),
            new Setting(
                    "class", "think", (name, value) -> new LoadChange(name, LoadChange.Aspect.THINK, value.duration())),
            new Setting("class", "load", (name, value) -> new LoadChange(name, LoadChange.Aspect.LOAD, value.number())),
            new Setting("center", "speed", (name, value) -> new SpeedChange(name, value.number())),
            new Setting("center", "servers", (name, value) -> new ServersChange(name, value.integer())),
            new Setting("domain", "limit", (name, value) -> new LimitChange(name, value.integer())));

    private ChangeKeys() {}

    /** Reads {@code NAME.KEY=VALUE}; a class's key alone is for all classes. */
    public static Change parse(String assignment) {
        String where = "--set " + assignment;
        int equals = assignment.lastIndexOf('=');
        if (equals < 0) {
            throw new ModelException(where + ": write NAME.KEY=VALUE, as in cpu.speed=2 or all.load=1.5.");
        }
        int dot = assignment.lastIndexOf('.', equals);
        String key = new Mention(assignment.substring(dot + 1, equals).strip(), where)
                .resolve("setting", SETTINGS.stream().map(Setting::key).toList());
        Setting setting = SETTINGS.stream()
                .filter(one -> one.key().equals(key))
                .findFirst()
                .orElseThrow();
        if (dot < 0 && !setting.target().equals("class")) {
            throw new ModelException(where + ": name the " + setting.target() + ", as in NAME." + assignment + ".");
        }
        var name = new Mention(dot < 0 ? "all" : assignment.substring(0, dot).strip(), where);
        return setting.change().apply(name, Node.scalar(where, assignment.substring(equals + 1)));
    }

    /** Reads one entry of {@code changes}, which may set several things on its target. */
    static List<Change> read(Node node) {
        if (node.find("merge").isPresent()) {
            node.only("merge", "into", "servers");
            return List.of(new Merge(
                    SetupKeys.mentions(node, "merge"), SetupKeys.mention(node.get("into")), SetupKeys.servers(node)));
        }
        node.only(Stream.concat(
                        SETTINGS.stream().flatMap(one -> Stream.of(one.target(), one.key())), Stream.of("merge"))
                .distinct()
                .toArray(String[]::new));
        String target = SETTINGS.stream()
                .map(Setting::target)
                .filter(word -> node.find(word).isPresent())
                .findFirst()
                .orElseThrow(() -> node.error(
                        "a change names what it changes, as in {class: all, load: 1.5} or {center: cpu, speed: 2}."));
        List<Setting> settings =
                SETTINGS.stream().filter(one -> one.target().equals(target)).toList();
        List<String> keys = settings.stream().map(Setting::key).toList();
        node.only(Stream.concat(Stream.of(target), keys.stream()).toArray(String[]::new));
        Mention name = SetupKeys.mention(node.get(target));
        List<Change> changes = settings.stream()
                .flatMap(setting ->
                        node.find(setting.key()).map(value -> setting.change().apply(name, value)).stream())
                .toList();
        if (changes.isEmpty()) {
            throw node.error("nothing is changed on " + name.text() + ". Add one of: " + String.join(", ", keys) + ".");
        }
        return changes;
    }
}
