package headroom.report.compare;

import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.solve.Solution;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** A performance measure: the first two are a class's, the others a center's. */
public enum Measure {
    THROUGHPUT,
    RESPONSE,
    UTILIZATION,
    QUEUE;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean ofClass() {
        return this == THROUGHPUT || this == RESPONSE;
    }

    /** The subjects that the solution has this measure for. */
    List<String> subjects(Solution solution) {
        return List.copyOf(
                ofClass() ? solution.classes().keySet() : solution.centers().keySet());
    }

    double in(Solution solution, String subject) {
        return switch (this) {
            case THROUGHPUT -> solution.throughput(subject);
            case RESPONSE -> solution.responseTime(subject);
            case UTILIZATION -> solution.utilization(subject);
            case QUEUE -> solution.queue(subject);
        };
    }

    /** The measured value, where {@code centers} finds what was measured of a center. */
    OptionalDouble in(
            MeasuredSystem system, Function<String, Optional<MeasuredCenter>> centers, String subject, Window window) {
        Optional<OptionalDouble> value =
                switch (this) {
                    case THROUGHPUT -> system.work(subject).map(work -> OptionalDouble.of(work.throughput(window)));
                    case RESPONSE -> system.work(subject).map(work -> work.response(window));
                    case UTILIZATION -> centers.apply(subject).map(center -> center.utilization(window));
                    case QUEUE -> centers.apply(subject).map(center -> center.queue(window));
                };
        return value.orElse(OptionalDouble.empty());
    }

    /**
     * Whether two values say anything when divided. A center under 5% busy delays nobody (Lazowska et al. 1984, section
     * 17.5), and monitors round it coarsely.
     */
    boolean worthJudging(double measured, double model) {
        return ofClass() ? measured > 0 : Math.max(measured, model) >= 0.05;
    }

    /** Whether the model was given this value, as it is an open class's throughput. */
    boolean isInput(Model model, String subject) {
        return this == THROUGHPUT
                && model.classes().stream()
                        .anyMatch(one -> one.intensity() instanceof Intensity.Open
                                && (one.name().equals(subject) || one.kinds().contains(subject)));
    }
}
