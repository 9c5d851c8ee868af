package headroom.cycle.study;

import headroom.parameterize.setup.DiskSpec;
import headroom.parameterize.setup.MeasuredMemory;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.DiskKeys;
import headroom.solve.file.Node;
import headroom.solve.model.Disk;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The keys of a study that have I/O paths, swapping and paging filled in from its measurements. See docs/devices.md. */
final class MeasuredDeviceKeys {
    private MeasuredDeviceKeys() {}

    /** A flag, one description, or a list of them. */
    static List<DiskSpec> disks(Node root) {
        return root.find("disks").stream()
                .flatMap(node -> node.isMap() ? Stream.of(node) : node.items().stream())
                .filter(item -> item.isMap() || item.flag())
                .map(item -> item.isMap() ? disk(item) : DiskSpec.allMeasured(new Mention("disks", item.where())))
                .toList();
    }

    static List<MeasuredMemory> memories(Node root) {
        return SetupKeys.entries(
                        root,
                        "domains",
                        (name, domain) -> domain.find("measured").map(measured -> memory(name, domain, measured)))
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private static DiskSpec disk(Node node) {
        node.only("centers", "paths", "rpm", "rotation", "latency", "transfer", "rps", "reconnection", "cache");
        if (node.find("rotation").isPresent() && node.find("rpm").isPresent()) {
            throw node.get("rpm").error("rotation and rpm say the same thing. Remove one.");
        }
        double rotation = node.find("rpm")
                .map(DiskKeys::rotation)
                .or(() -> node.find("rotation").map(Node::duration))
                .orElse(0.0);
        boolean rps = node.find("rps").map(Node::flag).orElse(false);
        if (rps && rotation == 0) {
            throw node.get("rps").error("rotational position sensing needs a rotation time. Add `rpm`.");
        }
        if (duration(node, "transfer").orElse(1) == 0) {
            throw node.get("transfer").error("a transfer time must be more than zero.");
        }
        List<List<String>> paths = node.find("paths").map(DiskKeys::paths).orElse(List.of());
        if (paths.contains(List.of())) {
            throw node.get("paths").error("a path needs a channel. Name one, or leave out `paths`.");
        }
        return new DiskSpec(
                new Mention("disks", node.where()),
                SetupKeys.mentions(node, "centers"),
                paths,
                rotation,
                duration(node, "latency"),
                duration(node, "transfer"),
                rps,
                node.find("reconnection").map(DiskKeys::reconnection).orElse(Disk.Reconnection.DYNAMIC),
                node.find("cache").map(DiskKeys::cache));
    }

    private static MeasuredMemory memory(Mention name, Node domain, Node measured) {
        measured.only("swapping", "paging", "exponent");
        for (String work : List.of("swapping", "paging")) {
            if (measured.find(work).isPresent() && domain.find(work).isPresent()) {
                throw domain.get(work).error(work + " is either stated or measured. Remove one.");
            }
        }
        if (measured.find("paging").isEmpty() && measured.find("exponent").isPresent()) {
            throw measured.get("exponent")
                    .error("an exponent is that of a lifetime curve. Add `paging`, or remove it.");
        }
        if (measured.find("paging").isPresent() && domain.find("memory").isEmpty()) {
            throw measured.get("paging").error("paging needs the size of the memory. Add `memory` to the domain.");
        }
        return new MeasuredMemory(
                name,
                SetupKeys.mentions(measured, "swapping"),
                SetupKeys.mentions(measured, "paging"),
                measured.find("exponent").stream().mapToDouble(Node::number).findAny());
    }

    private static OptionalDouble duration(Node node, String key) {
        return node.find(key).stream().mapToDouble(Node::duration).findAny();
    }
}
