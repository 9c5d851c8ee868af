package headroom.cycle.scenario;

import headroom.cycle.scenario.ChangeKey.Setting;
import headroom.parameterize.change.policy.PreferenceChange;
import headroom.solve.file.Node;
import headroom.solve.file.PreferenceKeys;
import headroom.solve.model.Preference;
import java.util.List;
import java.util.Map;

/** How changes to a center's priorities, goals and weights are written. */
final class SchedulingKeys {
    static final List<ChangeKey> KEYS = List.of(
            Setting.of(
                    "center",
                    "priority",
                    (name, value) -> PreferenceChange.ofRanks(name, PreferenceKeys.ranks(list(value)))),
            Setting.of("center", "preemptive", (name, value) -> {
                boolean preempts = value.flag();
                return PreferenceChange.ofPriority(name, priority -> priority.withPreempts(preempts));
            }),
            Setting.of("center", "goals", (name, value) -> {
                Map<String, Double> goals = PreferenceKeys.goals(map(value));
                return PreferenceChange.ofPriority(name, priority -> priority.withGoals(goals));
            }),
            Setting.of("center", "approximation", (name, value) -> {
                Preference.Approximation chosen = PreferenceKeys.approximation(value);
                return PreferenceChange.ofPriority(name, priority -> priority.withApproximation(chosen));
            }),
            Setting.of("center", "weights", (name, value) -> {
                Preference.Bias bias = PreferenceKeys.bias(map(value));
                return new PreferenceChange(name, before -> bias.weights().isEmpty() ? Preference.NONE : bias);
            }));

    private SchedulingKeys() {}

    /** On the command line a list is one word, with or without its brackets. */
    private static Node list(Node value) {
        return isWord(value)
                ? Node.parse(value.where(), value.text().startsWith("[") ? value.text() : "[" + value.text() + "]")
                : value;
    }

    /** And so is a map, where a space after a colon is easily left out. */
    private static Node map(Node value) {
        return isWord(value)
                ? Node.parse(
                        value.where(),
                        "{" + value.text().replaceAll("^\\{|}$", "").replace(":", ": ") + "}")
                : value;
    }

    private static boolean isWord(Node value) {
        return value.where().startsWith("--") && !value.isMap() && value.items().equals(List.of(value));
    }
}
