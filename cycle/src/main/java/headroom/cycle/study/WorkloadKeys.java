package headroom.cycle.study;

import headroom.cycle.study.ChangeKey.Setting;
import headroom.parameterize.change.LoadChange;
import headroom.parameterize.change.LoadChange.Aspect;
import java.util.List;

/** How changes to the workload are written (Lazowska et al. 1984, section 13.2). */
final class WorkloadKeys {
    static final List<ChangeKey> KEYS = List.of(
            Setting.of("class", "population", (name, value) -> new LoadChange(name, Aspect.POPULATION, value.number())),
            Setting.of("class", "rate", (name, value) -> new LoadChange(name, Aspect.RATE, value.rate())),
            Setting.of("class", "think", (name, value) -> new LoadChange(name, Aspect.THINK, value.duration())),
            Setting.of("class", "load", (name, value) -> new LoadChange(name, Aspect.LOAD, value.number())));

    private WorkloadKeys() {}
}
