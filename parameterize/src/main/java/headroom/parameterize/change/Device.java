package headroom.parameterize.change;

import headroom.solve.mva.Scaling;
import java.util.Optional;

/**
 * What changes know of the hardware behind a center, beyond what its model says.
 *
 * @param scaling present once a change has set its servers
 * @param type present once a change has put in one from the catalogue
 * @param replicaOf the center that it is a further replica of
 * @param isNew whether the changed system's exports can have it only under its own name, and not under its origins'
 */
public record Device(
        Pace pace, Optional<Scaling> scaling, Optional<DeviceType> type, Optional<String> replicaOf, boolean isNew) {
    public static Device of(Pace pace) {
        return new Device(pace, Optional.empty(), Optional.empty(), Optional.empty(), false);
    }

    public Device withPace(Pace changed) {
        return new Device(changed, scaling, type, replicaOf, isNew);
    }

    public Device withScaling(Scaling changed) {
        return new Device(pace, Optional.of(changed), type, replicaOf, isNew);
    }

    public Device withType(DeviceType changed) {
        return new Device(pace, scaling, Optional.of(changed), replicaOf, isNew);
    }

    /** A new device like this one. */
    public Device copy(Optional<String> asReplicaOf) {
        return new Device(pace, scaling, type, asReplicaOf, true);
    }

    public double efficiency() {
        return scaling.map(Scaling::efficiency).orElse(1.0);
    }
}
