package headroom.ingest;

import java.util.List;

/**
 * Users, and the workloads that they send: a thread group, a {@code users} column, the logged-on terminals.
 *
 * @param workloads each belongs to one population at most; empty where the export does not say what the users do
 */
public record Population(String name, List<String> workloads, Series users) {
    public Population {
        workloads = List.copyOf(workloads);
    }
}
