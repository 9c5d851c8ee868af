package headroom.ingest.metrics;

import headroom.ingest.ReadOptions;
import headroom.ingest.csv.Mapping;
import headroom.ingest.metrics.Meaning.Kind;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** Which series of a reply are understood, and what to tell the user of the others. */
final class Census {
    private final String file;
    private final ReadOptions options;
    private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    private final Set<String> unknown = new LinkedHashSet<>();
    private boolean nameless;

    Census(String file, ReadOptions options) {
        this.file = file;
        this.options = options;
    }

    Optional<Meaning> count(Labels labels) {
        Optional<Meaning> meaning = Meaning.of(labels, file, options);
        meaning.ifPresent(known -> kinds.add(known.kind()));
        if (meaning.isEmpty() && unknown.size() <= Mapping.SHOWN) {
            nameless |= labels.name().isEmpty();
            String key = labels.name().isEmpty() ? labels.notation() : labels.name();
            unknown.add(key.equals("{}") ? Meaning.fileKey(file) : key);
        }
        return meaning;
    }

    /** Why nothing can be used, with the way out. */
    Optional<String> refusal() {
        if (kinds.isEmpty()) {
            return Optional.of(leftOut()
                    .orElse("the query succeeded, but found no series. Check its labels and its range of time."));
        }
        if (kinds.stream().allMatch(Kind::countsProcessors)) {
            return Optional.of("quotas and core counts are used only beside container_cpu_usage_seconds_total. "
                    + "Put the replies in one file, one after the other.");
        }
        return kinds.size() == 1 ? halfOfOperations() : Optional.empty();
    }

    Optional<String> leftOut() {
        if (unknown.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                nameless
                        ? "a series has no name, as after rate(), and its labels do not say what it measures. "
                                + Mapping.advice(unknown) + " For a metric that Headroom knows, write `"
                                + Meaning.fileKey(file)
                                + ": rate(METRIC)` there, or query the bare counter."
                        : "a metric is not one that Headroom knows. " + Mapping.advice(unknown));
    }

    Optional<String> halfOfOperations() {
        return kinds.contains(Kind.DISK_READS) == kinds.contains(Kind.DISK_WRITES)
                ? Optional.empty()
                : Optional.of("a disk's operations are its reads and its writes, and only one of them is here. "
                        + "Put both replies in one file, one after the other.");
    }
}
