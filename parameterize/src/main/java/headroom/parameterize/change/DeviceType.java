package headroom.parameterize.change;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * An entry of the catalogue (section 16.2): a kind of processor or disk.
 *
 * @param speed of one server working alone, relative to the others of its family
 * @param service seconds for one operation
 * @param efficiency what each server does when all are busy, as a share of what one does alone
 * @param source where the figures come from
 */
public record DeviceType(
        String name,
        Optional<String> family,
        OptionalDouble speed,
        OptionalDouble service,
        OptionalInt servers,
        double efficiency,
        String source) {
    /** How many times as fast one of its servers is as one of the other's; empty if their figures do not compare. */
    OptionalDouble speedOver(DeviceType other) {
        if (speed.isPresent()
                && other.speed.isPresent()
                && family.orElse("").equalsIgnoreCase(other.family.orElse(""))) {
            return OptionalDouble.of(speed.getAsDouble() / other.speed.getAsDouble());
        }
        return service.isPresent() && other.service.isPresent()
                ? OptionalDouble.of(other.service.getAsDouble() / service.getAsDouble())
                : OptionalDouble.empty();
    }
}
