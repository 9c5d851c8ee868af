package headroom.ingest;

/** What {@code 01/02/2026} starts with. */
public enum DateOrder {
    MONTH_FIRST,
    DAY_FIRST;

    public DateOrder other() {
        return this == DAY_FIRST ? MONTH_FIRST : DAY_FIRST;
    }
}
