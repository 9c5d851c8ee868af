package headroom.report.compare;

import java.util.List;
import java.util.OptionalInt;

/**
 * The smallest limit on a domain that costs little.
 *
 * @param allowed the share that each of its classes may lose
 * @param peak the limit that {@code reference} has, where one does better than none, as under thrashing
 * @param reference what losses are measured from
 * @param shown the answer or, if it has not passed, the nearest miss
 * @param curve limits around it, and today's, in rising order
 */
public record DomainLimit(
        String domain,
        List<String> classes,
        double allowed,
        List<Limit> limits,
        OptionalInt peak,
        Evaluation reference,
        Point today,
        Point shown,
        List<Point> curve,
        List<LoadRule> loadControl) {
    public DomainLimit {
        classes = List.copyOf(classes);
        limits = List.copyOf(limits);
        curve = List.copyOf(curve);
        loadControl = List.copyOf(loadControl);
    }

    public DomainLimit(
            String domain,
            List<String> classes,
            double allowed,
            List<Limit> limits,
            OptionalInt peak,
            Evaluation reference,
            Point today,
            Point shown,
            List<Point> curve) {
        this(domain, classes, allowed, limits, peak, reference, today, shown, curve, List.of());
    }

    /** {@code loss} is that of the class which loses most; all is lost where the system saturates. */
    public record Point(int limit, double loss, Evaluation system) {
        public boolean passed(double allowed) {
            return loss <= allowed && system.passed();
        }
    }

    public boolean passed() {
        return shown.passed(allowed);
    }
}
