package headroom.ingest.trace;

/** One row of a trace. The workload is empty where the row names none. */
record Event(double time, String job, String center, boolean arrives, String workload, long line) {}
