package headroom.cycle.study;

import headroom.parameterize.setup.Mention;
import headroom.parameterize.trend.Growth;
import headroom.solve.file.Node;
import java.util.List;

/** Reads stated growth: one rate for all classes, or a rate for each. */
public final class GrowthKeys {
    private GrowthKeys() {}

    /** Reads the value of {@code --growth}: {@code RATE} or {@code CLASS=RATE}. */
    public static Growth parse(String text) {
        String where = "--growth " + text;
        int equals = text.lastIndexOf('=');
        return Growth.parse(
                new Mention(equals < 0 ? "all" : text.substring(0, equals).strip(), where),
                new Mention(text.substring(equals + 1), where));
    }

    static List<Growth> read(Node study) {
        return study.find("growth")
                .map(node -> node.isMap()
                        ? SetupKeys.entries(
                                study, "growth", (name, rate) -> Growth.parse(name, SetupKeys.mention(rate)))
                        : List.of(Growth.parse(new Mention("all", node.where()), SetupKeys.mention(node))))
                .orElse(List.of());
    }
}
