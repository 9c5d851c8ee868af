package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import headroom.solve.model.Disk;
import headroom.solve.model.IoPaths;
import headroom.solve.model.IoPaths.Element;
import headroom.solve.model.ModelException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The keys of disks and path elements, as docs/disks.md describes them. */
public final class DiskKeys {
    private final Map<String, Element> elements = new LinkedHashMap<>();
    private final List<Disk> disks = new ArrayList<>();

    DiskKeys() {}

    /** Notes what a center says of I/O paths, and returns it in the keys of a plain center. */
    Node plain(String name, Node center) {
        Optional<Element> element = center.find("kind")
                .flatMap(kind -> Stream.of(Element.values())
                        .filter(one -> one.label().equalsIgnoreCase(kind.text()))
                        .findAny());
        var fields = new LinkedHashMap<>(center.fields());
        if (element.isPresent()) {
            center.only("kind", "background");
            elements.put(name, element.get());
            fields.keySet().removeIf("kind"::equalsIgnoreCase);
            fields.put("demand", Node.scalar(center.where(), ""));
        } else if (center.find("disk").isPresent()) {
            for (String key : List.of("service", "rates")) {
                center.refuse(key, "a disk's service time is its seek, latency and transfer. Remove " + key + ".");
            }
            Disk disk = disk(name, center.get("disk"));
            disks.add(disk);
            fields.keySet().removeIf("disk"::equalsIgnoreCase);
            if (center.find("demand").isEmpty()) {
                fields.put("service", Node.scalar(center.where(), Double.toString(disk.service())));
            } else {
                checkVisits(center, disk);
            }
        } else {
            return center;
        }
        return new Node(center.where(), quoted(name), new Node.Fields(fields));
    }

    Optional<IoPaths> paths() {
        return elements.isEmpty() && disks.isEmpty() ? Optional.empty() : Optional.of(new IoPaths(elements, disks));
    }

    private static void checkVisits(Node center, Disk disk) {
        Node demands = center.get("demand");
        center.find("visits").ifPresent(visits -> {
            for (String kind : (visits.isMap() ? visits : demands).isMap()
                    ? (visits.isMap() ? visits : demands).fields().keySet()
                    : List.of("")) {
                double stated = of(demands, kind).map(Node::duration).orElse(0.0);
                double implied = of(visits, kind).map(Node::number).orElse(0.0) * disk.service();
                if (Math.abs(stated - implied) > 1e-6 * implied) {
                    throw demands.error("this demand is not the visits times the disk's service time. Remove one.");
                }
            }
        });
    }

    private static Optional<Node> of(Node figures, String kind) {
        return figures.isMap() ? figures.find(kind) : Optional.of(figures);
    }

    private static Disk disk(String name, Node node) {
        node.only("seek", "latency", "transfer", "rotation", "rpm", "rps", "paths", "reconnection", "cache");
        if (node.find("rotation").isPresent()) {
            node.refuse("rpm", "rotation and rpm say the same thing. Remove one.");
        }
        double rotation = node.find("rpm")
                .map(DiskKeys::rotation)
                .or(() -> node.find("rotation").map(Node::duration))
                .orElse(0.0);
        double seek = node.get("seek").duration();
        double latency = node.find("latency").map(Node::duration).orElse(rotation / 2);
        double transfer = node.get("transfer").duration();
        return new Disk(
                name,
                at(node.get("transfer"), () -> new Disk.Times(seek, latency, transfer, rotation)),
                node.find("rps").map(Node::flag).orElse(false),
                paths(node.get("paths")),
                node.find("reconnection").map(DiskKeys::reconnection).orElse(Disk.Reconnection.DYNAMIC),
                node.find("cache").map(DiskKeys::cache).orElse(Disk.Cache.NONE));
    }

    /** The seconds of one rotation, from rotations a minute. */
    public static double rotation(Node rpm) {
        if (rpm.number() < 1) {
            throw rpm.error("rpm must be 1 or more. Leave it out for a disk that does not rotate.");
        }
        return 60 / rpm.number();
    }

    /** One element, a list of the elements of one path, or a list of such lists. */
    public static List<List<String>> paths(Node node) {
        boolean isOne = node.items().stream().allMatch(item -> item.items().equals(List.of(item)));
        return (isOne ? List.of(node) : node.items())
                .stream()
                        .map(path -> path.items().stream().map(Node::text).toList())
                        .toList();
    }

    public static Disk.Reconnection reconnection(Node node) {
        return Disk.Reconnection.valueOf(node.word("static", "dynamic").toUpperCase(Locale.ROOT));
    }

    /** A map with a hit ratio, and perhaps a read ratio and an overhead. */
    public static Disk.Cache cache(Node node) {
        node.only("hit-ratio", "read-ratio", "overhead");
        double hits = node.get("hit-ratio").fraction();
        double reads = node.find("read-ratio").map(Node::fraction).orElse(1.0);
        double overhead = node.find("overhead").map(Node::number).orElse(1.0);
        return at(node, () -> new Disk.Cache(hits, reads, overhead));
    }

    private static <T> T at(Node place, Supplier<T> making) {
        try {
            return making.get();
        } catch (ModelException refused) {
            throw place.error(String.valueOf(refused.getMessage()));
        }
    }

    /** Adds the paths to the trees of their centers. */
    static void write(IoPaths paths, Map<String, Map<String, Object>> centers) {
        paths.elements()
                .forEach((name, kind) -> centers.computeIfPresent(name, (same, plain) -> {
                    var fields = new LinkedHashMap<String, Object>(Map.of("kind", kind.label()));
                    Optional.ofNullable(plain.get("background")).ifPresent(load -> fields.put("background", load));
                    return fields;
                }));
        for (Disk disk : paths.disks()) {
            centers.computeIfPresent(disk.center(), (name, fields) -> {
                fields.put("disk", tree(disk));
                return fields;
            });
        }
    }

    private static Map<String, Object> tree(Disk disk) {
        var fields = new LinkedHashMap<String, Object>();
        fields.put("seek", disk.times().seek());
        fields.put("latency", disk.times().latency());
        fields.put("transfer", disk.times().transfer());
        fields.put("rotation", disk.times().rotation());
        fields.put("rps", disk.rps());
        fields.put("paths", disk.paths());
        if (disk.reconnection() == Disk.Reconnection.STATIC) {
            fields.put("reconnection", "static");
        }
        if (!disk.cache().equals(Disk.Cache.NONE)) {
            var cache = new LinkedHashMap<String, Object>();
            cache.put("hit-ratio", disk.cache().hitRatio());
            cache.put("read-ratio", disk.cache().readRatio());
            cache.put("overhead", disk.cache().overhead());
            fields.put("cache", cache);
        }
        return fields;
    }
}
