package headroom.ingest.read;

import headroom.ingest.Series;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** The tracks of one resource, workload or history, and the files behind them. */
public final class Tracks<K> {
    private final String file;
    private final Set<String> files = new LinkedHashSet<>();
    private final Map<K, Track> tracks = new LinkedHashMap<>();

    Tracks(String file) {
        this.file = file;
        files.add(file);
    }

    public Track get(K key) {
        return tracks.computeIfAbsent(key, unused -> new Track(file));
    }

    public Collection<Track> all() {
        return Collections.unmodifiableCollection(tracks.values());
    }

    /** The keys whose tracks have any step. */
    List<K> measured() {
        return tracks.keySet().stream()
                .filter(key -> get(key).bounds().findAny().isPresent())
                .toList();
    }

    List<String> files() {
        return List.copyOf(files);
    }

    void absorb(Tracks<K> other, double shift, UnaryOperator<K> rename) {
        files.addAll(other.files);
        other.tracks.forEach((key, track) -> get(rename.apply(key)).absorb(track, shift));
    }

    Map<K, Series> series(BiConsumer<String, String> overlap) {
        Map<K, Series> series = new LinkedHashMap<>();
        tracks.forEach((key, track) -> series.put(key, track.series(overlap)));
        series.values().removeIf(Series::isEmpty);
        return series;
    }
}
