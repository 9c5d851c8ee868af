package headroom.ingest;

/** Hears how far the reading of an export has come. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (file, done, total) -> {};

    /**
     * Called a few times a second, from one thread at a time, and with {@code done == total} when a pass over the file
     * ends. A file may be passed over more than once. The bytes of a gzip file are those on disk.
     */
    void update(String file, long done, long total);
}
