package headroom.cycle.study;

import headroom.cycle.study.ChangeKey.Setting;
import headroom.parameterize.change.LimitChange;
import java.util.List;

/** How changes to operating policies and system software are written (Lazowska et al. 1984, section 13.4). */
final class PolicyKeys {
    static final List<ChangeKey> KEYS =
            List.of(Setting.of("domain", "limit", (name, value) -> new LimitChange(name, value.integer())));

    private PolicyKeys() {}
}
