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

/** A performance measure of a class, a center or a domain. */
public enum Measure {
    THROUGHPUT(Subject.CLASS),
    RESPONSE(Subject.CLASS),
    P50(Subject.CLASS),
    P90(Subject.CLASS),
    P95(Subject.CLASS),
    P99(Subject.CLASS),
    UTILIZATION(Subject.CENTER),
    QUEUE(Subject.CENTER),
    MPL(Subject.DOMAIN),
    WAIT(Subject.DOMAIN);

    enum Subject {
        CLASS,
        CENTER,
        DOMAIN
    }

    final Subject of;

    Measure(Subject of) {
        this.of = of;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isPercentile() {
        return compareTo(P50) >= 0 && compareTo(P99) <= 0;
    }

    /** Whether it is a response time: the mean or a percentile. */
    public boolean isResponseTime() {
        return this == RESPONSE || isPercentile();
    }

    /** Of a percentile: 0.95 for the 95th. */
    double share() {
        return Integer.parseInt(name().substring(1)) / 100.0;
    }

    /** What it moves in proportion to among neighbouring models, whose response times have much the same shape. */
    Measure leader() {
        return isPercentile() ? RESPONSE : this;
    }

    /** The subjects that the solution has this measure for. */
    List<String> subjects(Solution solution) {
        return List.copyOf(
                switch (of) {
                    case CLASS -> solution.classes().keySet();
                    case CENTER -> solution.centers().keySet();
                    case DOMAIN -> solution.domains().keySet();
                });
    }

    double in(Solution solution, String subject) {
        return switch (this) {
            case THROUGHPUT -> solution.throughput(subject);
            case RESPONSE -> solution.responseTime(subject);
            case UTILIZATION -> solution.utilization(subject);
            case QUEUE -> solution.queue(subject);
            case MPL -> solution.domain(subject).mpl();
            case WAIT -> solution.domain(subject).admissionWait();
            case P50, P90, P95, P99 -> solution.percentiles().percentile(subject, share());
        };
    }

    /** The measured value, where {@code centers} finds what was measured of a center. A percentile needs a request above it. */
    OptionalDouble in(
            MeasuredSystem system, Function<String, Optional<MeasuredCenter>> centers, String subject, Window window) {
        Optional<OptionalDouble> value =
                switch (this) {
                    case THROUGHPUT -> system.work(subject).map(work -> OptionalDouble.of(work.throughput(window)));
                    case RESPONSE -> system.work(subject).map(work -> work.response(window));
                    case UTILIZATION -> centers.apply(subject).map(center -> center.utilization(window));
                    case QUEUE -> centers.apply(subject).map(center -> center.queue(window));
                    case MPL -> system.domain(subject).map(domain -> domain.mpl(system, window));
                    case WAIT -> system.domain(subject).map(domain -> domain.admissionWait(system, window));
                    case P50, P90, P95, P99 ->
                        system.work(subject)
                                .filter(work -> work.completions(window) * (1 - share()) >= 1)
                                .map(work -> work.percentile(share(), window));
                };
        return value.orElse(OptionalDouble.empty());
    }

    /**
     * The size below which the ratio of two values says nothing. A center under 5% busy delays nobody (Lazowska et al.
     * 1984, section 17.5), and monitors round it coarsely. A wait matters once it is a tenth of the time in the domain.
     */
    double negligible(Solution solution, String subject) {
        return switch (this) {
            case THROUGHPUT, RESPONSE, P50, P90, P95, P99 -> 0;
            case UTILIZATION, QUEUE, MPL -> MeasuredCenter.IDLE;
            case WAIT -> {
                Solution.DomainResult domain = solution.domain(subject);
                double throughput = domain.classes().keySet().stream()
                        .filter(solution.classes()::containsKey)
                        .mapToDouble(solution::throughput)
                        .sum();
                yield throughput > 0 ? 0.1 * domain.mpl() / throughput : 0;
            }
        };
    }

    static boolean worthJudging(double measured, double model, double negligible) {
        return negligible == 0 ? measured > 0 : Math.max(measured, model) >= negligible;
    }

    /** Whether the model was given this value, as it is an open class's throughput. */
    boolean isInput(Model model, String subject) {
        return this == THROUGHPUT
                && model.classes().stream()
                        .anyMatch(one -> one.intensity() instanceof Intensity.Open
                                && (one.name().equals(subject) || one.kinds().contains(subject)));
    }
}
