package headroom.ingest;

/** Something that the user should know of an export that was read all the same. */
public record Notice(String code, String message) {}
