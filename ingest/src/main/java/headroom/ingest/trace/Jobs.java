package headroom.ingest.trace;

import headroom.ingest.ExportException;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows each job from center to center, and decides where its requests begin and end. */
final class Jobs {
    /** Where a request is between leaving one center and reaching the next. */
    static final String TRANSIT = "in transit";

    private static final String THINK = "think";
    private static final Set<String> THINKING = Set.of(THINK, "thinking", "terminal", "terminals", "users");

    /** A stay with one end unseen that is this many times the longest of so many whole ones has lost an event. */
    private static final int OVERLONG = 5;

    private static final int WHOLE_STAYS = 100;

    private static final class Job {
        Tally.Load load;
        String named;

        /** Empty only between two events of one instant. */
        String at = "";

        /** Whether no event put it there, so that its next arrival takes it away. */
        boolean implied;

        /** The last center of its request. */
        String from = "";

        Station.@Nullable Visit visit;
        boolean inProgress;
        double began = Double.NaN;
        long line;

        Job(Tally.Load load, String named) {
            this.load = load;
            this.named = named;
        }
    }

    private record Unmatched(Station station, double seconds, long line) {}

    private final Reading reading;
    private final Opening opening;
    private final Predicate<String> willReturn;
    private final Tally tally;
    private final Map<String, Job> jobs = new HashMap<>();
    private final List<Unmatched> unmatched = new ArrayList<>();
    private double now;

    Jobs(Reading reading, Opening opening, Predicate<String> willReturn) {
        this.reading = reading;
        this.opening = opening;
        this.willReturn = willReturn;
        now = opening.start;
        tally = new Tally(reading, now);
        opening.present.forEach(event -> enter(job(event), event.center(), event.line(), false));
        opening.thinking.forEach(event -> imply(job(event), THINK));
    }

    static boolean isThinking(String center) {
        return THINKING.contains(center.toLowerCase(Locale.ROOT));
    }

    /** Takes one instant's events in the order that makes sense of them: first the departures of those present. */
    void apply(List<Event> instant) {
        now = instant.get(0).time();
        tally.advance(now);
        Map<String, List<Event>> left = new LinkedHashMap<>();
        Map<Job, Long> leaving = new LinkedHashMap<>();
        for (Event event : instant) {
            List<Event> own = left.computeIfAbsent(event.job(), unused -> new ArrayList<>());
            Job job = job(event);
            if (!event.arrives() && !job.implied && job.at.equals(event.center()) && !leaving.containsKey(job)) {
                leaving.put(job, event.line());
            } else {
                own.add(event);
            }
        }
        // Those who leave at one tick of the clock are not seen to overtake each other.
        leaving.keySet().stream()
                .sorted(Comparator.comparingDouble(job -> job.visit == null ? 0 : job.visit.since))
                .forEachOrdered(job -> leave(job, leaving.getOrDefault(job, 0L)));
        left.forEach((id, own) -> {
            Job job = jobs.get(id);
            if (job != null) {
                while (!own.isEmpty()) {
                    step(job, own);
                }
                settle(id, job);
            }
        });
    }

    void finish(long headerLine) {
        for (Job job : jobs.values()) {
            if (job.visit != null) {
                unmatched.add(new Unmatched(job.visit.station, now - job.visit.since, job.line));
            }
        }
        unmatched.stream()
                .filter(stay ->
                        stay.station.completions >= WHOLE_STAYS && stay.seconds > OVERLONG * stay.station.longestStay)
                .min(Comparator.comparingLong(Unmatched::line))
                .ifPresent(stay -> {
                    throw error(
                            stay.line,
                            "this event has no partner, so its job would have been at "
                                    + Names.quote(stay.station.name) + " for " + Numbers.show(stay.seconds)
                                    + " s, far longer than any other. Add the lost event, or remove the job's rows.");
                });
        new Findings(reading, tally, headerLine).report(opening.ofUsers);
    }

    private void step(Job job, List<Event> own) {
        boolean free = job.at.isEmpty() || job.implied;
        Predicate<Event> passes =
                arrival -> own.stream().anyMatch(e -> !e.arrives() && e.center().equals(arrival.center()));
        Event next = own.stream()
                .filter(event -> free ? event.arrives() : !event.arrives() && job.at.equals(event.center()))
                .min(Comparator.comparing(event -> !passes.test(event)))
                .orElseThrow(() -> misplaced(job, own.get(0), free));
        own.remove(next);
        if (next.arrives()) {
            if (job.implied) {
                leave(job, next.line());
            }
            if (!next.workload().isEmpty() && !next.workload().equals(job.named)) {
                rename(job, next);
            }
            enter(job, next.center(), next.line(), true);
        } else {
            leave(job, next.line());
        }
    }

    private void rename(Job job, Event event) {
        if (job.inProgress) {
            throw error(
                    event.line(),
                    "job " + Names.quote(event.job()) + " was of another class at line " + job.line
                            + ". Give a request one class, and each job its own id.");
        }
        job.named = event.workload();
        job.load = tally.load(job.named, event.line());
    }

    private ExportException misplaced(Job job, Event event, boolean free) {
        String what = "job " + Names.quote(event.job()) + (event.arrives() ? " arrives at " : " leaves ")
                + Names.quote(event.center());
        return error(
                event.line(),
                free
                        ? what + " without having arrived. Add its arrival, or remove the job's rows."
                        : what + ", but has been at " + Names.quote(job.at) + " since line " + job.line
                                + ". A job is at one center at a time: add the lost event, or give each job its own id.");
    }

    private void settle(String id, Job job) {
        if (!job.at.isEmpty()) {
            return;
        }
        if (opening.ofUsers.contains(job.named)) {
            imply(job, THINK);
        } else if (job.inProgress && willReturn.test(id)) {
            imply(job, TRANSIT);
        } else {
            complete(job);
            jobs.remove(id);
        }
    }

    private void imply(Job job, String center) {
        enter(job, center, job.line, true);
        job.implied = true;
    }

    private void enter(Job job, String center, long line, boolean seen) {
        job.at = center;
        job.line = line;
        if (isThinking(center)) {
            complete(job);
            job.load.think(1);
            return;
        }
        if (!job.inProgress) {
            job.inProgress = true;
            job.began = seen ? now : Double.NaN;
            job.load.begin();
        }
        Station station = tally.station(center, line);
        station.entrance.visit(job.load, job.from.isEmpty());
        if (!center.equals(TRANSIT)) {
            if (seen) {
                job.load.route(job.from, station);
            }
            job.from = center;
        }
        job.visit = station.arrive(job.load.index, now, seen, line);
    }

    private void leave(Job job, long line) {
        Station.Visit visit = job.visit;
        if (visit == null) {
            job.load.think(-1);
        } else {
            visit.station.leave(visit, now);
            if (!visit.seen) {
                unmatched.add(new Unmatched(visit.station, now - visit.since, line));
            }
        }
        job.visit = null;
        job.at = "";
        job.implied = false;
    }

    private void complete(Job job) {
        if (job.inProgress) {
            job.load.route(job.from, null);
            tally.complete(job.load, now - job.began);
        }
        job.inProgress = false;
        job.from = "";
    }

    private Job job(Event event) {
        return jobs.computeIfAbsent(
                event.job(), unused -> new Job(tally.load(event.workload(), event.line()), event.workload()));
    }

    private ExportException error(long line, String message) {
        return reading.export().error(line, message);
    }
}
