package headroom.parameterize;

import java.util.Locale;
import java.util.Optional;

/**
 * One input of a model, and where it came from.
 *
 * @param subject a class, or for a background load a center
 * @param center the center of a demand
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
        SERVERS;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Parameter of(Kind kind, String subject, double value, String source) {
        return new Parameter(kind, subject, Optional.empty(), value, source);
    }
}
