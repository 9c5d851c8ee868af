package headroom.parameterize;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.Locale;
import java.util.Optional;

/**
 * One input of a model, and where it came from.
 *
 * @param subject a class or kind of request; for a background load, steal or servers a center; for a limit, swap,
 *     fault or lifetime a domain; for the parts of an operation a disk
 * @param center the center of a demand or of visits
 */
public record Parameter(Kind kind, String subject, Optional<String> center, double value, String source) {
    public enum Kind {
        RATE,
        POPULATION,
        THINK,
        DEMAND,
        VISITS,
        BACKGROUND,
        STEAL,
        DRIFT,
        SERVERS,
        LIMIT,
        /** The coefficient of variation of a request's demands. */
        CV,
        SEEK,
        LATENCY,
        TRANSFER,
        CONTENTION,
        HIT_RATIO,
        /** The service of one swap. */
        SWAP,
        /** The service of one page fault. */
        FAULT,
        LIFETIME;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    static Parameter of(Kind kind, String subject, double value, String source) {
        return new Parameter(kind, subject, Optional.empty(), value, source);
    }

    /** Its value in a model, for those that a calibration can move. */
    Optional<Double> in(Model model) {
        Optional<Intensity> intensity = model.classes().stream()
                .filter(one -> one.name().equals(subject))
                .map(CustomerClass::intensity)
                .findAny();
        Optional<Center> at = model.centers().stream()
                .filter(one -> one.name().equals(center.orElse(subject)))
                .findAny();
        return switch (kind) {
            case RATE -> intensity.map(open -> ((Intensity.Open) open).arrivalRate());
            case POPULATION -> intensity.map(closed -> ((Intensity.Closed) closed).population());
            case THINK -> intensity.map(closed -> ((Intensity.Closed) closed).thinkTime());
            case DEMAND -> at.map(one -> one.demand(subject));
            case BACKGROUND -> at.map(Center::background);
            default -> Optional.empty();
        };
    }
}
