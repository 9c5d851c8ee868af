package headroom.solve.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * For the simulator and global balance, in a model whose locks have been laid out as domains: centers that are one device. No file holds it.
 *
 * @param devices by center, the earlier center that serves it
 */
public record SharedHardware(Map<String, String> devices) implements Span {
    public SharedHardware {
        devices = Map.copyOf(devices);
    }

    /** The position of the center that serves the one at this position. */
    public int device(int center, List<Center> centers) {
        String name = devices.getOrDefault(
                centers.get(center).name(), centers.get(center).name());
        return centers.stream().map(Center::name).toList().indexOf(name);
    }

    @Override
    public void check(List<CustomerClass> classes, List<Center> centers, List<Domain> domains) {
        List<String> names = centers.stream().map(Center::name).toList();
        devices.forEach((center, device) -> {
            if (!names.contains(device) || names.indexOf(device) >= names.indexOf(center)) {
                throw new ModelException(Names.quoted(center) + " must follow the center that serves it.");
            }
        });
    }

    @Override
    public Optional<Span> replacing(List<String> gone, List<String> come) {
        return Optional.of(this);
    }
}
