package headroom.ingest;

import java.util.List;

/**
 * Users, and the workloads that they send: a thread group, a {@code users} column, the logged-on terminals.
 *
 * @param workloads each belongs to one population at most; empty where the export does not say what the users do
 * @param evidence a few words on what shows the arrivals; empty for {@link Arrivals#CLOSED}
 */
public record Population(String name, List<String> workloads, Series users, Arrivals arrivals, String evidence) {
    public Population {
        workloads = List.copyOf(workloads);
    }

    /** Closed users. */
    public Population(String name, List<String> workloads, Series users) {
        this(name, workloads, users, Arrivals.CLOSED, "");
    }

    /** What sets the rate of requests. */
    public enum Arrivals {
        /** Each user thinks after a response, however long it took. Assumed unless a log clearly shows otherwise. */
        CLOSED,
        /** Threads exist, but a timer sets the rate, so a slower response shortens the pause. */
        PACED,
        /** Threads come and go with the requests, so their number is no population. */
        OPEN
    }
}
