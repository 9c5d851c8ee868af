package headroom.cycle.study;

import headroom.ingest.Exports;
import headroom.ingest.Measurements;
import headroom.ingest.Progress;
import headroom.ingest.ReadOptions;
import headroom.ingest.Remote;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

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

    public static Sources of(List<Path> files) {
        return new Sources(files, List.of(), Map.of(), Map.of());
    }

    public boolean isEmpty() {
        return files.isEmpty() && remotes.isEmpty();
    }

    public Measurements read(ReadOptions options, Progress progress) {
        return Exports.read(files, remotes, options.withShifts(shifts).withHosts(hosts), progress);
    }
}
