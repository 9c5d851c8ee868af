package headroom.ingest;

/** Something that the user should know of an export that was read all the same. */
public record Notice(String code, String message) {
    /** The code of a doubt that lets an export be inspected, but not modelled. */
    public static final String UNSETTLED_DATE = "unsettled-date";
}
