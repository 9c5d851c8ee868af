package headroom.cycle.study;

import headroom.ingest.Exports;
import headroom.ingest.Measurements;
import headroom.ingest.Progress;
import headroom.ingest.ReadOptions;
import headroom.ingest.Remote;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Where one system's measurements come from.
 *
 * @param shifts by file, the seconds to add to its times
 * @param hosts by host, the files that are its
 */
public record Sources(
        List<Path> files, List<Remote> remotes, Map<String, Double> shifts, Map<String, List<Path>> hosts) {
    public Sources {
        files = List.copyOf(files);
        remotes = List.copyOf(remotes);
        shifts = Map.copyOf(shifts);
        hosts = Map.copyOf(hosts);
    }

    /** Paths from the command line, where a pattern arrives as it is if it was quoted or the shell expands none. */
    public static Sources of(List<Path> given) {
        List<Path> files = given.stream()
                .flatMap(path -> !Files.exists(path) && path.toString().matches(".*[*?\\[{].*")
                        ? Exports.expand(Path.of(""), path.toString()).stream()
                        : Stream.of(path))
                .toList();
        return new Sources(files, List.of(), Map.of(), Map.of());
    }

    public boolean isEmpty() {
        return files.isEmpty() && remotes.isEmpty();
    }

    public Measurements read(ReadOptions options, Progress progress) {
        return Exports.read(files, remotes, options.withShifts(shifts).withHosts(hosts), progress);
    }
}
