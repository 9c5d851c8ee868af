package headroom.cycle.study;

import headroom.cycle.study.ChangeKey.Form;
import headroom.cycle.study.ChangeKey.Setting;
import headroom.parameterize.change.Merge;
import headroom.parameterize.change.ServersChange;
import headroom.parameterize.change.SpeedChange;
import java.util.List;

/** How changes to the hardware are written (Lazowska et al. 1984, section 13.3). */
final class HardwareKeys {
    static final List<ChangeKey> KEYS = List.of(
            Setting.of("center", "speed", (name, value) -> new SpeedChange(name, value.number())),
            Setting.of("center", "servers", (name, value) -> new ServersChange(name, value.integer())),
            new Form(
                    "merge",
                    List.of("into", "servers"),
                    entry -> new Merge(
                            entry.value().items().stream()
                                    .map(SetupKeys::mention)
                                    .toList(),
                            SetupKeys.mention(entry.node().get("into")),
                            SetupKeys.servers(entry.node()))));

    private HardwareKeys() {}
}
