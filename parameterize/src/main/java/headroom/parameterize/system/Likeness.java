package headroom.parameterize.system;

import headroom.ingest.Workload;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Groups many labels into a few kinds of request (section 12.3: a class's customers should have demands of comparable
 * size). Labels that differ only in an id are one; the heaviest keep their names; the rest go by response time.
 */
final class Likeness {
    /** Up to this many labels are modelled one by one. */
    static final int MOST_KINDS = 24;

    private static final int MOST_NAMED = 4;
    private static final int MOST_GROUPS = 5;

    /** A label keeps its name if it takes this share of all the time that requests spend in the system. */
    private static final double HEAVY = 0.1;

    /** Groups are merged for as long as their response times are within this factor. */
    private static final double ALIKE = 1.5;

    private static final Pattern ID = Pattern.compile("(?i)\\b[0-9a-f]{8}(-?[0-9a-f]{4,}){1,4}\\b|\\d+");

    private record Group(List<Workload> labels, double completions, double seconds) {
        static Group of(List<Workload> labels) {
            return new Group(
                    labels, total(labels, Workload.Metric.THROUGHPUT), total(labels, Workload.Metric.RESPONSE_SUM));
        }

        double size() {
            return Math.log(Math.max(1e-6, seconds / completions));
        }

        Group and(Group other) {
            return new Group(
                    Stream.concat(labels.stream(), other.labels.stream()).toList(),
                    completions + other.completions,
                    seconds + other.seconds);
        }

        /** Ward's criterion: how much a merge adds to the spread of sizes. */
        double distance(Group other) {
            return Math.pow(size() - other.size(), 2)
                    * completions
                    * other.completions
                    / (completions + other.completions);
        }
    }

    private Likeness() {}

    static String shape(String label) {
        return ID.matcher(label).replaceAll("{id}");
    }

    /** The labels as a few kinds, each named after the label in it that takes most time. */
    static List<Work> grouped(List<Workload> labels) {
        Map<String, List<Workload>> shapes = labels.stream()
                .collect(Collectors.groupingBy(label -> shape(label.name()), LinkedHashMap::new, Collectors.toList()));
        // Where digits are all that names the labels, they are no ids.
        Collection<List<Workload>> units = shapes.size() > 1
                ? shapes.values()
                : labels.stream().map(List::of).toList();
        List<Group> rest = new ArrayList<>(units.stream()
                .map(Group::of)
                .sorted(Comparator.comparingDouble(Group::seconds).reversed())
                .toList());
        double all = total(labels, Workload.Metric.RESPONSE_SUM);
        List<Group> named = rest.stream()
                .limit(MOST_NAMED)
                .filter(group -> group.seconds() > HEAVY * all)
                .toList();
        rest.removeAll(named);

        rest.sort(Comparator.comparingDouble(Group::size));
        while (rest.size() > 1) {
            int at = IntStream.range(1, rest.size())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> rest.get(i - 1).distance(rest.get(i))))
                    .orElseThrow();
            if (rest.size() <= MOST_GROUPS
                    && rest.get(at).size() - rest.get(at - 1).size() > Math.log(ALIKE)) {
                break;
            }
            rest.set(at - 1, rest.get(at - 1).and(rest.remove(at)));
        }
        return Stream.concat(named.stream(), rest.stream())
                .map(group -> new Work(name(group.labels(), shapes.size() > 1), group.labels()))
                .toList();
    }

    private static String name(List<Workload> labels, boolean withIds) {
        String heaviest = Collections.max(
                        labels,
                        Comparator.comparingDouble(
                                label -> label.get(Workload.Metric.RESPONSE_SUM).total()))
                .name();
        if (labels.size() == 1) {
            return heaviest;
        }
        boolean oneShape =
                labels.stream().map(label -> shape(label.name())).distinct().count() == 1;
        return withIds && oneShape ? shape(heaviest) : "like " + heaviest;
    }

    private static double total(List<Workload> labels, Workload.Metric metric) {
        return labels.stream().mapToDouble(label -> label.get(metric).total()).sum();
    }
}
