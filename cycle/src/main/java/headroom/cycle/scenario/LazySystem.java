package headroom.cycle.scenario;

import headroom.cycle.Cycle;
import headroom.cycle.study.Study;
import headroom.ingest.Progress;
import headroom.parameterize.change.workload.OtherSystem;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Another system that a change names. It is modelled once, and only if a command comes to apply that change. */
final class LazySystem implements Supplier<OtherSystem> {
    private final Study study;
    private @Nullable OtherSystem modelled;

    LazySystem(Study study) {
        this.study = study;
    }

    @Override
    public synchronized OtherSystem get() {
        if (modelled == null) {
            var cycle = new Cycle(study, Solvers.automatic(), Progress.SILENT);
            List<Warning> warnings = Stream.concat(cycle.warnings().stream(), cycle.doubts().stream())
                    .map(warning -> new Warning(warning.code(), study.name() + ": " + warning.message()))
                    .toList();
            modelled = OtherSystem.of(cycle.start(), cycle.baseline(), warnings);
        }
        return modelled;
    }
}
