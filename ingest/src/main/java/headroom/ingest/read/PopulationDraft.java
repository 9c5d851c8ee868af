package headroom.ingest.read;

import java.util.Set;

/** A {@link Population} in the making. */
record PopulationDraft(String name, Set<String> workloads, Track users, ArrivalFinding finding) {
    /** Closed only means that nothing showed otherwise, as in a saturated run, so any other finding goes before it. */
    PopulationDraft with(ArrivalFinding other) {
        return finding.isClosed() ? new PopulationDraft(name, workloads, users, other) : this;
    }
}
