package headroom.cycle.study;

import headroom.ingest.ExportException;
import headroom.ingest.Exports;
import headroom.solve.file.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The keys of a study, or of one of its scenarios, that say where measurements come from.
 *
 * @param folder what paths are relative to
 */
record SourceKeys(Path folder, RemoteKeys remote) {
    /** Reads {@code measurements}, {@code hosts} and {@code shift}, and adds the files that other keys name. */
    Sources read(Node parent, List<Node> moreFiles) {
        List<Node> entries = parent.find("measurements")
                .map(list -> list.isMap() ? List.of(list) : list.items())
                .orElse(List.of());
        List<Path> files = new ArrayList<>();
        Stream.concat(entries.stream().filter(entry -> !entry.isMap()), moreFiles.stream())
                .forEach(item -> files.addAll(expand(folder, item)));

        Map<String, List<Path>> hosts = new LinkedHashMap<>();
        parent.find("hosts")
                .ifPresent(map -> map.fields()
                        .forEach((host, list) -> hosts.put(
                                host,
                                list.items().stream()
                                        .flatMap(item -> expand(folder, item).stream())
                                        .toList())));
        hosts.values().forEach(files::addAll);

        var sources = new Sources(
                files, entries.stream().filter(Node::isMap).map(remote::read).toList(), shifts(parent), hosts);
        if (sources.isEmpty() && parent.find("measurements").isPresent()) {
            throw parent.get("measurements")
                    .error("`measurements` is empty. List the exports, as in [sar.txt, results.jtl].");
        }
        return sources;
    }

    static List<Path> expand(Path folder, Node item) {
        try {
            return Exports.expand(folder, item.text());
        } catch (ExportException missing) {
            throw item.error(String.valueOf(missing.getMessage()));
        }
    }

    private static Map<String, Double> shifts(Node parent) {
        Map<String, Double> shifts = new LinkedHashMap<>();
        parent.find("shift")
                .ifPresent(map -> map.fields().forEach((file, value) -> {
                    double seconds = Node.scalar(value.where(), value.text().replaceFirst("^[-+]", ""))
                            .duration();
                    shifts.put(file, value.text().startsWith("-") ? -seconds : seconds);
                }));
        return shifts;
    }
}
