package headroom.ingest;

import java.util.List;

/**
 * The multiprogramming level of a class or a domain over time.
 *
 * @param name the column's name; for a file with the columns {@code time,active,queued}, the file's name without its
 *     extension
 * @param queued requests waiting for admission; empty if not measured
 */
public record MplHistory(String name, Series active, Series queued, List<String> files) {
    public MplHistory {
        files = List.copyOf(files);
    }
}
