package headroom.parameterize.change;

import headroom.solve.model.Disk;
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
        String source,
        Mechanics mechanics) {
    /** The parts of {@code service}, in seconds, as far as the entry states them. */
    public record Mechanics(Optional<Double> seek, Optional<Double> rotation, Optional<Double> transfer) {
        static final Mechanics UNKNOWN = new Mechanics(Optional.empty(), Optional.empty(), Optional.empty());
    }

    /**
     * The times of a disk on I/O paths that is replaced by this one. A part that the entry does not state stays. An entry
     * without parts is so many times as fast in all.
     */
    public Disk.Times times(Disk.Times now, Optional<DeviceType> was, double speed) {
        if (mechanics.equals(Mechanics.UNKNOWN)) {
            return now.faster(speed);
        }
        // Real seeks are shorter than a data sheet's, so two data sheets give a ratio.
        double locality = was.flatMap(old -> old.mechanics.seek())
                .map(rated -> now.seek() / rated)
                .orElse(1.0);
        return new Disk.Times(
                mechanics.seek().map(rated -> rated * locality).orElse(now.seek()),
                mechanics.rotation().map(turn -> turn / 2).orElse(now.latency()),
                mechanics.transfer().orElse(now.transfer()),
                mechanics.rotation().orElse(now.rotation()));
    }

    /** How many times as fast one of its servers is as one of the other's; empty if their figures do not compare. */
    public OptionalDouble speedOver(DeviceType other) {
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
