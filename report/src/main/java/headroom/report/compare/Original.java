package headroom.report.compare;

import headroom.parameterize.Baseline;
import headroom.parameterize.change.Draft;
import headroom.solve.Solution;
import headroom.solve.model.Center;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What scenarios start from and are compared with.
 *
 * @param baseline empty where the model came from a model file, so that nothing was measured
 */
public record Original(Model model, Solution solution, Optional<Baseline> baseline) {
    public Draft draft() {
        return baseline.map(Draft::of).orElseGet(() -> Draft.of(model));
    }

    /** The original model's value, if it has the subject. */
    public OptionalDouble value(Measure measure, String subject) {
        return measure.subjects(solution).contains(subject)
                ? OptionalDouble.of(measure.in(solution, subject))
                : OptionalDouble.empty();
    }

    /** The measured value for a subject of a changed model. */
    OptionalDouble measured(Measure measure, String subject, Draft draft) {
        return baseline.map(b -> measure.in(
                        b.system(),
                        center -> b.system().pool(center, draft.originsOf(center)),
                        subject,
                        b.periods().base()))
                .orElse(OptionalDouble.empty());
    }

    /** The original model's value for a subject of a changed model; for merged centers, that of their pool. */
    OptionalDouble modelled(Measure measure, String subject, Draft draft) {
        if (measure.of != Measure.Subject.CENTER) {
            return value(measure, subject);
        }
        double total = 0;
        double servers = 0;
        for (Center center : model.centers()) {
            if (draft.originsOf(subject).contains(center.name())) {
                int own = center.service() instanceof Service.Queueing queueing ? queueing.servers() : 1;
                total += measure.in(solution, center.name()) * (measure == Measure.UTILIZATION ? own : 1);
                servers += own;
            }
        }
        return servers == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(measure == Measure.UTILIZATION ? total / servers : total);
    }
}
