package headroom.cycle.scenario;

import static headroom.cycle.study.SetupKeys.mention;

import headroom.cycle.scenario.ChangeKey.Form;
import headroom.cycle.scenario.ChangeKey.Setting;
import headroom.parameterize.Figures;
import headroom.parameterize.change.hardware.DiskChange;
import headroom.parameterize.change.hardware.ElementAddition;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.DiskKeys;
import headroom.solve.file.Node;
import headroom.solve.model.Disk;
import headroom.solve.model.Disk.Cache;
import headroom.solve.model.Disk.Times;
import headroom.solve.model.IoPaths.Element;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How changes to disks and their I/O paths are written (Lazowska et al. 1984, chapter 10). */
final class PathKeys {
    static final List<ChangeKey> KEYS = List.of(
            time("seek", (old, seek) -> old.withSeek(seek)),
            time("transfer", (old, transfer) -> new Times(old.seek(), old.latency(), transfer, old.rotation())),
            Setting.of("center", "rpm", PathKeys::rpm),
            Setting.of("center", "rps", PathKeys::rps),
            Setting.of("center", "paths", (name, value) -> paths(name, value, false)),
            Setting.of("center", "add-path", (name, value) -> paths(name, value, true)),
            Setting.of("center", "reconnection", PathKeys::reconnection),
            Setting.of("center", "hit-ratio", (name, value) -> {
                double hits = value.fraction();
                return cache(
                        name,
                        "a hit ratio of " + Figures.percent(hits),
                        old -> new Cache(hits, old.readRatio(), old.overhead()));
            }),
            Setting.of("center", "read-ratio", (name, value) -> {
                double reads = value.fraction();
                return cache(
                        name,
                        "a read ratio of " + Figures.percent(reads),
                        old -> new Cache(old.hitRatio(), reads, old.overhead()));
            }),
            Setting.of("center", "cache-overhead", (name, value) -> {
                double factor = value.number();
                return cache(
                        name,
                        "transfers " + Figures.count(factor) + " times as long as without a cache",
                        old -> new Cache(old.hitRatio(), old.readRatio(), factor));
            }),
            addition(Element.CHANNEL),
            addition(Element.CONTROLLER),
            addition(Element.HEAD_OF_STRING));

    private PathKeys() {}

    private static Setting time(String key, BiFunction<Times, Double, Times> change) {
        return Setting.of("center", key, (name, value) -> {
            double seconds = value.duration();
            return new DiskChange(
                    name,
                    "with a " + key + " time of " + Figures.seconds(seconds),
                    disk -> disk.withTimes(change.apply(disk.times(), seconds)));
        });
    }

    private static DiskChange rpm(Mention name, Node value) {
        double rotation = DiskKeys.rotation(value);
        return new DiskChange(
                name,
                "at " + value.text() + " rpm",
                disk -> disk.withTimes(new Times(
                        disk.times().seek(), rotation / 2, disk.times().transfer(), rotation)));
    }

    private static DiskChange rps(Mention name, Node value) {
        boolean on = value.flag();
        return new DiskChange(
                name, (on ? "with" : "without") + " rotational position sensing", disk -> disk.withRps(on));
    }

    private static DiskChange reconnection(Mention name, Node value) {
        Disk.Reconnection how = DiskKeys.reconnection(value);
        return new DiskChange(
                name,
                "with " + how.name().toLowerCase(Locale.ROOT) + " reconnection",
                disk -> disk.withReconnection(how));
    }

    private static DiskChange paths(Mention name, Node value, boolean further) {
        List<List<String>> paths = DiskKeys.paths(value);
        String words = paths.stream().map(path -> String.join(" and ", path)).collect(Collectors.joining(", or "));
        return new DiskChange(
                name,
                (further ? "also reached through " : "reached through ") + words,
                disk -> disk.withPaths(
                        further
                                ? Stream.concat(disk.paths().stream(), paths.stream())
                                        .toList()
                                : paths));
    }

    private static DiskChange cache(Mention name, String words, UnaryOperator<Cache> change) {
        return new DiskChange(name, "with " + words, disk -> disk.withCache(change.apply(disk.cache())));
    }

    private static Form addition(Element kind) {
        return new Form("add-" + kind.label(), List.of(), entry -> new ElementAddition(mention(entry.value()), kind));
    }
}
