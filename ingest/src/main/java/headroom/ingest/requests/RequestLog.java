package headroom.ingest.requests;

import headroom.ingest.Series;
import headroom.ingest.Workload;
import headroom.ingest.read.ArrivalFinding;
import headroom.ingest.read.Reading;
import headroom.ingest.read.Tracks;
import headroom.ingest.read.WorkloadDraft;
import headroom.ingest.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Reduces the requests of any log to series, by the time of their completion, in memory that rows do not add to. */
final class RequestLog {
    /** A label's columns in the buckets. */
    private record Label(
            WorkloadDraft workload,
            String name,
            int successes,
            int failures,
            int responseSeconds,
            Histograms.Column times) {}

    private final Reading reading;
    private final Buckets buckets = new Buckets();
    private final Histograms histograms = new Histograms();
    private final Map<String, Label> byName = new LinkedHashMap<>();
    private final Map<String, Label> asWritten = new HashMap<>();
    private final Map<String, UserGroup> groups = new LinkedHashMap<>();
    private final Map<String, Integer> untimed = new HashMap<>();
    private final Map<String, ArrivalFinding> statedArrivals = new HashMap<>();

    RequestLog(Reading reading) {
        this.reading = reading;
    }

    void add(Request request) {
        Label label = count(request);
        if (request.success()) {
            label.times.add(request.end(), request.elapsed());
        }
    }

    private Label count(Request request) {
        Label label = Reading.named(asWritten, request.label(), () -> label(request));
        buckets.cover(request.start());
        buckets.cover(request.end());
        if (request.success()) {
            buckets.add(label.successes, request.end(), 1);
            buckets.add(label.responseSeconds, request.end(), request.elapsed() / 1000);
        } else {
            buckets.add(label.failures, request.end(), 1);
        }
        if (!request.group().isEmpty()) {
            Reading.named(groups, request.group(), () -> new UserGroup(Names.clean(request.group()), buckets))
                    .add(request, label.name);
        }
        reading.export().useRow();
        return label;
    }

    /** Adds a request whose duration the log does not give, and whose elapsed time is therefore zero. */
    void addUntimed(Request request) {
        Label label = count(request);
        if (request.success()) {
            buckets.add(untimed.computeIfAbsent(label.name, name -> buckets.addColumn()), request.end(), 1);
        }
    }

    /** Says how a group's requests arrive, where the log shows it in other ways than by its threads. */
    void state(String group, ArrivalFinding arrivals) {
        statedArrivals.put(group, arrivals);
    }

    void finish() {
        for (Label label : byName.values()) {
            Tracks<Workload.Metric> tracks = label.workload.tracks();
            tracks.get(Workload.Metric.THROUGHPUT).add(buckets.rate(label.successes));
            tracks.get(Workload.Metric.FAILURES).add(buckets.rate(label.failures));
            tracks.get(Workload.Metric.RESPONSE_SUM).add(responseSums(label));
            label.workload.took(label.times.over(buckets.span()));
        }
        List<List<UserGroup>> sets = groupsSharingLabels();
        Map<String, Long> uses = sets.stream()
                .filter(set -> set.size() == 1)
                .collect(Collectors.groupingBy(set -> set.get(0).shortName(), Collectors.counting()));
        Set<String> taken = new HashSet<>();
        for (List<UserGroup> set : sets) {
            UserGroup first = set.get(0);
            String own = uses.getOrDefault(first.shortName(), 0L) == 1 ? first.shortName() : first.name();
            String name = Names.unused(set.size() > 1 ? "users" : own, taken);
            taken.add(name);
            addPopulation(name, set);
        }
    }

    /** Untimed requests count at the mean of the timed ones, and without any of those there is no response time. */
    private Series responseSums(Label label) {
        Series sums = buckets.rate(label.responseSeconds);
        Integer column = untimed.get(label.name);
        if (column == null) {
            return sums;
        }
        long timed = Math.round(
                buckets.rate(label.successes).total() - buckets.rate(column).total());
        double mean = sums.total() / timed;
        return timed == 0
                ? Series.empty()
                : buckets.series(index -> sums.value(index) + mean * buckets.sum(column, index) / buckets.seconds());
    }

    /** Closed, unless groups that are not sent at least half of the requests. */
    private static ArrivalFinding arrivals(List<UserGroup> set) {
        List<UserGroup> others =
                set.stream().filter(group -> !group.arrivals().isClosed()).toList();
        return 2 * requests(others) < requests(set)
                ? ArrivalFinding.CLOSED
                : Collections.max(others, Comparator.comparingLong(UserGroup::requests))
                        .arrivals();
    }

    private static long requests(List<UserGroup> set) {
        return set.stream().mapToLong(UserGroup::requests).sum();
    }

    private Label label(Request request) {
        String cleaned = Names.clean(request.label());
        return byName.computeIfAbsent(
                cleaned.isEmpty() ? "requests" : cleaned,
                name -> new Label(
                        reading.workload(name, request.line()),
                        name,
                        buckets.addColumn(),
                        buckets.addColumn(),
                        buckets.addColumn(),
                        histograms.addColumn()));
    }

    /** A label's completions cannot be divided among the groups that sent it, so those groups are one population. */
    private List<List<UserGroup>> groupsSharingLabels() {
        List<List<UserGroup>> sets = new ArrayList<>();
        List<UserGroup> left = new ArrayList<>(groups.values());
        while (!left.isEmpty()) {
            List<UserGroup> set = new ArrayList<>(List.of(left.remove(0)));
            for (int i = 0; i < set.size(); i++) {
                Predicate<UserGroup> shares = set.get(i)::sharesLabelWith;
                left.stream().filter(shares).forEach(set::add);
                left.removeIf(shares);
            }
            sets.add(set);
        }
        return sets;
    }

    private void addPopulation(String name, List<UserGroup> set) {
        if (!set.stream().allMatch(UserGroup::isCounted)) {
            reading.export()
                    .notice(
                            "uncounted-users",
                            1,
                            Names.quote(name)
                                    + " has too many threads to count by name. Log the number of active threads.");
            return;
        }
        List<double[]> users = set.stream().map(UserGroup::users).toList();
        List<String> labels = byName.keySet().stream()
                .filter(label -> set.stream().anyMatch(group -> group.sends(label)))
                .toList();
        reading.population(name, labels, statedArrivals.getOrDefault(name, arrivals(set)))
                .add(buckets.series(index ->
                        users.stream().mapToDouble(counts -> counts[index]).sum()));
    }
}
