package headroom.ingest.read;

import headroom.ingest.Notice;
import headroom.ingest.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Leaves out requests that a better export holds too. The merge knows two views of a workload by their name, but a
 * server counts under its paths what a load generator counts under its labels.
 */
final class SecondViews {
    /** Clocks differ a little, and so do the requests at the edges. */
    private static final double AGREEMENT = 0.03;

    /** The seconds by which a server's stamps may lie outside those of its client. */
    private static final double EDGE = 2;

    private record View(Reading reading, double shift, Span span) {
        double requests(Span during) {
            Span own = during.shifted(-shift);
            return reading.workloads.values().stream()
                    .filter(workload -> workload.whole.isEmpty())
                    .flatMap(WorkloadDraft::requests)
                    .mapToDouble(series -> series.total(own))
                    .sum();
        }

        String name() {
            return reading.export().name();
        }
    }

    private SecondViews() {}

    /** Takes the readings with their places, and the order in which their workloads are preferred. */
    static List<Notice> drop(Map<Reading, Alignment.Place> places, Comparator<Reading> preference) {
        List<View> views = places.entrySet().stream()
                .filter(placed -> !placed.getKey().workloads.isEmpty())
                .sorted(Map.Entry.comparingByKey(preference))
                .flatMap(placed -> {
                    double shift = placed.getValue().shift();
                    return placed
                            .getKey()
                            .span()
                            .map(span -> new View(placed.getKey(), shift, span.shifted(shift)))
                            .stream();
                })
                .toList();
        List<Notice> notices = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            View second = views.get(i);
            for (View first : views.subList(0, i)) {
                first.span
                        .shared(second.span)
                        .filter(during -> mayRepeat(second.reading, first.reading))
                        .flatMap(during -> compare(first, second, during))
                        .ifPresent(notices::add);
            }
        }
        return notices;
    }

    /** Two logs of one kind are of two generators or servers, and work with users of its own or typed names is its own. */
    private static boolean mayRepeat(Reading second, Reading first) {
        return !second.freelySpelled
                && (second.format.yieldsTo(first.format)
                        || (!second.format.equals(first.format) && second.populations.isEmpty()));
    }

    private static Optional<Notice> compare(View first, View second, Span during) {
        double kept = first.requests(during);
        double repeated = second.requests(during);
        if (kept < 1 || repeated < 1) {
            return Optional.empty();
        }
        boolean agree = Math.abs(kept - repeated) <= AGREEMENT * kept;
        String counts = first.name() + " and " + second.name() + " count " + Math.round(kept) + " and "
                + Math.round(repeated) + " requests at the same time. ";
        if (!agree && !second.reading.format.yieldsTo(first.reading.format)) {
            return Optional.of(
                    new Notice(
                            "views-disagree",
                            counts
                                    + "Those with different names are taken to be different work. If they are the same, give only one file."));
        }
        leaveOut(second, first.span);
        return Optional.of(new Notice(
                agree ? "overlap" : "views-disagree",
                counts + "There the first is used, and not their sum."
                        + (agree ? "" : " If the server had other clients, give its log without the first.")));
    }

    /** Steps that straddle an edge go too, and so do a few stray requests outside, which would make classes of paths. */
    private static void leaveOut(View view, Span covered) {
        Map<String, WorkloadDraft> workloads = view.reading.workloads;
        double edge = workloads.values().stream()
                .flatMap(WorkloadDraft::requests)
                .filter(series -> !series.isEmpty())
                .mapToDouble(series -> series.seconds() / series.size())
                .reduce(EDGE, Math::max);
        var during = new Span(covered.start() - edge, covered.end() + edge);
        if (view.requests(during) >= (1 - AGREEMENT) * view.requests(view.span)) {
            workloads.clear();
        }
        Span own = during.shifted(-view.shift);
        for (WorkloadDraft workload : workloads.values()) {
            workload.tracks.all().forEach(track -> track.remove(own));
            workload.responseTimes = workload.responseTimes.without(own);
        }
        workloads.values().removeIf(workload -> workload.requests().allMatch(series -> series.total() == 0));
    }
}
