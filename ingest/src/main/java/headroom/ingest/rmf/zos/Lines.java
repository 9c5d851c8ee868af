package headroom.ingest.rmf.zos;

/** Reads the lines of one kind of printed report. Its state carries over the page breaks of one interval. */
interface Lines {
    /** Takes a line in upper case that is not blank. */
    void read(Heading heading, String line, long number);

    /** Ends the report. */
    default void close() {}

    /** Ends the report with the file; a {@link headroom.ingest.text.BadValue} says that it was cut off. */
    default void endOfFile() {
        close();
    }
}
