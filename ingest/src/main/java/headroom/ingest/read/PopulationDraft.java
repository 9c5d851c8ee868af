package headroom.ingest.read;

import java.util.Set;

/** A {@link Population} in the making. */
record PopulationDraft(String name, Set<String> workloads, Track users) {}
