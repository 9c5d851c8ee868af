package headroom.cycle.scenario;

import headroom.parameterize.change.Change;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.Node;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** One way to write a change: a row in the table of {@link ChangeKeys}. */
sealed interface ChangeKey {
    /** The key that asks for this change. */
    String key();

    /** Further keys that may stand beside it. */
    List<String> options();

    /**
     * Something set on a class, center or domain: {@code {center: cpu, speed: 2}}, or {@code cpu.speed=2} for short. An
     * entry may hold several settings of its target, which apply in the table's order.
     */
    record Setting(String target, String key, List<String> options, BiFunction<Mention, ChangeEntry, Change> change)
            implements ChangeKey {
        /** A setting that is all in its own value. */
        static Setting of(String target, String key, BiFunction<Mention, Node, Change> change) {
            return new Setting(target, key, List.of(), (name, entry) -> change.apply(name, entry.value()));
        }
    }

    /**
     * A change with an entry to itself: {@code {merge: [app, db], into: host}}. One without options may be written
     * {@code KEY=VALUE} for short.
     */
    record Form(String key, List<String> options, Function<ChangeEntry, Change> change) implements ChangeKey {}
}
