package headroom.ingest.trace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a trace's first events show: who was there before it began, and whose ids stand for users. */
final class Opening {
    /** The mean times that a class's ids must come back, to be users and not requests. */
    private static final int RETURNS = 5;

    /** So many ids that each last most of the window are no requests, however seldom they come back. */
    private static final int CROWD = 50;

    final double start;

    /** For each job that was present at the start, the event by which it leaves. */
    final List<Event> present = new ArrayList<>();

    /** The first event of each user who was thinking at the start. */
    final List<Event> thinking = new ArrayList<>();

    /** The classes whose jobs are users, who think whenever they are at no center. */
    final Set<String> ofUsers = new HashSet<>();

    Opening(List<Event> events) {
        start = events.get(0).time();
        double seconds = events.get(events.size() - 1).time() - start;
        Map<String, List<Event>> byJob =
                events.stream().collect(Collectors.groupingBy(Event::job, LinkedHashMap::new, Collectors.toList()));
        byJob.values().stream()
                .collect(Collectors.groupingBy(own -> own.get(0).workload()))
                .forEach((workload, jobs) -> {
                    if (areUsers(jobs, seconds)) {
                        ofUsers.add(workload);
                    }
                });
        for (List<Event> own : byJob.values()) {
            Optional<Event> leaves = leavesUnseen(own);
            leaves.ifPresent(present::add);
            if (leaves.isEmpty() && ofUsers.contains(own.get(0).workload())) {
                thinking.add(own.get(0));
            }
        }
    }

    private static boolean areUsers(Collection<List<Event>> jobs, double seconds) {
        double lives = 0;
        long returns = 0;
        for (List<Event> own : jobs) {
            if (own.stream().anyMatch(event -> Jobs.isThinking(event.center()))) {
                return false;
            }
            lives += own.get(own.size() - 1).time() - own.get(0).time();
            returns += IntStream.range(1, own.size())
                    .filter(i -> own.get(i).arrives()
                            && !own.get(i - 1).arrives()
                            && own.get(i).time() > own.get(i - 1).time())
                    .count();
        }
        return returns >= (long) (jobs.size() < CROWD ? RETURNS : 1) * jobs.size() && lives > seconds * jobs.size() / 2;
    }

    private static Optional<Event> leavesUnseen(List<Event> own) {
        Event first = own.get(0);
        List<Event> instant =
                own.stream().takeWhile(event -> event.time() == first.time()).toList();
        // A visit within one tick may have its rows in either order, and is told from a return by the departure that
        // follows.
        boolean returns = own.stream()
                .skip(instant.size())
                .limit(1)
                .anyMatch(next -> !next.arrives() && next.center().equals(first.center()));
        if (!first.arrives() && returns) {
            return Optional.of(first);
        }
        Set<String> reached =
                instant.stream().filter(Event::arrives).map(Event::center).collect(Collectors.toSet());
        return instant.stream()
                .filter(event -> !reached.contains(event.center()))
                .findFirst();
    }
}
