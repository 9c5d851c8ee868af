package headroom.parameterize.setup;

import headroom.solve.model.Disk;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Disks whose contention for I/O paths is to be modelled. Whatever it leaves out comes from the data.
 *
 * @param centers every disk that no other specification names, if empty
 * @param paths each a channel, and then perhaps a controller and a head of string; the measured channels if empty
 */
public record DiskSpec(
        Mention place,
        List<Mention> centers,
        List<List<String>> paths,
        double rotation,
        OptionalDouble latency,
        OptionalDouble transfer,
        boolean rps,
        Disk.Reconnection reconnection,
        Optional<Disk.Cache> cache) {
    /** Every disk, with nothing stated. */
    public static DiskSpec allMeasured(Mention place) {
        var none = OptionalDouble.empty();
        return new DiskSpec(
                place, List.of(), List.of(), 0, none, none, false, Disk.Reconnection.DYNAMIC, Optional.empty());
    }
}
