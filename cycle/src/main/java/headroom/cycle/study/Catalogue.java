package headroom.cycle.study;

import headroom.cycle.scenario.ChangeFiles;
import headroom.ingest.Exports;
import headroom.parameterize.change.DeviceType;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The types of processor and disk that a change can put in (Lazowska et al. 1984, section 16.2).
 *
 * @param own the user's, which take the place of shipped ones of the same name
 */
public record Catalogue(List<DeviceType> own) {
    public static final Catalogue SHIPPED = new Catalogue(List.of());

    private static final String SHIPPED_TEXT = """
            370/168: {family: IBM 370, speed: 1, servers: 1, source: "Lazowska et al. 1984, 2.2"}
            3033: {family: IBM 370, speed: 1.7, servers: 1, source: "Lazowska et al. 1984, 2.2: the middle of 1.6 to 1.8"}
            3033MP: {family: IBM 370, speed: 1.7, servers: 2, efficiency: 85%, source: "Lazowska et al. 1984, 11.2"}
            3081-D: {family: IBM 3081, speed: 4.0, source: "Lazowska et al. 1984, 16.2"}
            3081-K: {family: IBM 3081, speed: 5.5, source: "Lazowska et al. 1984, 16.2"}
            3350: {family: IBM disk, speed: 0.725, source: "Lazowska et al. 1984, 13.3.3"}
            3380: {family: IBM disk, speed: 1, source: "Lazowska et al. 1984, 13.3.3: the middle of 25% to 30% less time"}
            generic-hdd-7200: {seek: 8.5ms, rpm: 7200, source: GENERIC}
            generic-hdd-10k: {seek: 4.5ms, rpm: 10000, source: GENERIC}
            generic-hdd-15k: {seek: 3.5ms, rpm: 15000, source: GENERIC}
            generic-ssd: {service: 0.2ms, source: GENERIC}
            generic-nvme: {service: 0.1ms, source: GENERIC}
            """.replace("GENERIC", "a generic figure for small random operations");

    /** Read when first asked for, which most runs never do. */
    private static final class Shipped {
        static final List<DeviceType> TYPES = read(Node.parse("the shipped catalogue", SHIPPED_TEXT));
    }

    public Catalogue {
        own = List.copyOf(own);
    }

    /** The shipped types, and then the user's. */
    public List<DeviceType> types() {
        return overlaid(Shipped.TYPES, own);
    }

    /** With the types in these catalogue files. */
    public Catalogue with(List<Path> files) {
        Catalogue all = this;
        for (Path file : files) {
            all = all.with(file);
        }
        return all;
    }

    private Catalogue with(Path file) {
        Node root = Node.parse(file.toString(), Exports.text(file));
        return new Catalogue(overlaid(own, read(root)));
    }

    /** A study's key holds types, or the name of a file, or a list of both. */
    static Catalogue ofStudy(Node study, ChangeFiles files) {
        Catalogue all = SHIPPED;
        for (Node item : study.find("catalogue")
                .map(key -> key.isMap() ? List.of(key) : key.items())
                .orElse(List.of())) {
            all = item.isMap() ? new Catalogue(overlaid(all.own, read(item))) : all.with(files.resolve(item));
        }
        return all;
    }

    public DeviceType get(Node name) {
        List<DeviceType> types = types();
        List<String> names = types.stream().map(DeviceType::name).toList();
        return types.get(names.indexOf(SetupKeys.mention(name).resolve("device", "`headroom catalogue` lists", names)));
    }

    public static double operationTime(Node time) {
        return positive(time, time.duration());
    }

    private static List<DeviceType> overlaid(List<DeviceType> earlier, List<DeviceType> later) {
        return Stream.concat(
                        earlier.stream()
                                .filter(old -> later.stream()
                                        .noneMatch(type -> type.name().equalsIgnoreCase(old.name()))),
                        later.stream())
                .toList();
    }

    private static List<DeviceType> read(Node types) {
        List<DeviceType> read = new ArrayList<>();
        types.fields().forEach((name, node) -> read.add(type(new Mention(name, node.where()), node)));
        return read;
    }

    private static DeviceType type(Mention name, Node node) {
        node.only("family", "speed", "service", "seek", "rpm", "transfer", "servers", "efficiency", "source");
        OptionalDouble speed = node.find("speed").stream()
                .mapToDouble(value -> positive(value, value.number()))
                .findAny();
        OptionalDouble service = service(node);
        if (speed.isEmpty() && service.isEmpty()) {
            throw name.error(
                    name.text() + " needs a `speed` within its family, or a `service` time for one operation.");
        }
        OptionalInt servers = SetupKeys.servers(node);
        double efficiency = node.find("efficiency")
                .map(value -> positive(value, value.fraction()))
                .orElse(1.0);
        if (efficiency < 1 && servers.orElse(1) == 1) {
            throw name.error("an `efficiency` is that of several servers. State the `servers` of " + name.text() + ".");
        }
        return new DeviceType(
                name.text(),
                node.find("family").map(Node::text),
                speed,
                service,
                servers,
                efficiency,
                node.find("source").map(Node::text).orElse(name.where()),
                new DeviceType.Mechanics(
                        node.find("seek").map(Catalogue::operationTime),
                        node.find("rpm").map(rpm -> 60 / rpm.number()),
                        node.find("transfer").map(Catalogue::operationTime)));
    }

    /** Stated, or a seek, half a rotation and a transfer (section 13.3.3). */
    private static OptionalDouble service(Node node) {
        OptionalDouble parts = Stream.of(
                        node.find("seek").map(Catalogue::operationTime),
                        node.find("rpm").map(rpm -> 30 / positive(rpm, rpm.number())),
                        node.find("transfer").map(Catalogue::operationTime))
                .flatMap(Optional::stream)
                .mapToDouble(Double::doubleValue)
                .reduce(Double::sum);
        Optional<Node> stated = node.find("service");
        if (stated.isPresent() && parts.isPresent()) {
            throw node.error("`service` is the sum of `seek`, `rpm` and `transfer`. State it, or them.");
        }
        return stated.isPresent() ? OptionalDouble.of(operationTime(stated.get())) : parts;
    }

    private static double positive(Node node, double value) {
        if (value == 0) {
            throw node.error("this must be more than zero.");
        }
        return value;
    }
}
