package headroom.ingest;

import java.util.List;

/** All that was read of one system, with each list in the order of first appearance. */
public record Measurements(
        List<Source> sources,
        List<Resource> resources,
        List<Workload> workloads,
        List<Population> populations,
        List<MplHistory> histories,
        List<Notice> notices) {
    public Measurements {
        sources = List.copyOf(sources);
        resources = List.copyOf(resources);
        workloads = List.copyOf(workloads);
        populations = List.copyOf(populations);
        histories = List.copyOf(histories);
        notices = List.copyOf(notices);
    }
}
