package headroom.solve.simulation;

import java.util.ArrayDeque;

/**
 * A center that shares its speed equally among the jobs in service: all of them, unless it serves in turn. Virtual time is the service that a customer
 * would have had if always in service. A job is done when that has grown by its work, so the order of departures never
 * changes, and an event costs O(log n). As an event, the station is its next departure.
 */
final class Station extends Event {
    private final Clock clock;
    private final Speeds speeds;
    private final Agenda jobs = new Agenda();
    private final ArrayDeque<Waiting> line = new ArrayDeque<>();
    private final Histogram queue = new Histogram();
    private double virtualTime;
    private double speedOfEach;
    private double since;

    private record Waiting(Event job, double work) {}

    Station(Speeds speeds, Clock clock) {
        this.speeds = speeds;
        this.clock = clock;
    }

    /** The job occurs when it has had so many seconds of service. */
    void accept(Event job, double work) {
        catchUp();
        if (jobs.size() < speeds.mostInService()) {
            jobs.schedule(job, virtualTime + work);
        } else {
            line.add(new Waiting(job, work));
        }
        scheduleDeparture();
    }

    @Override
    void occur() {
        catchUp();
        Event done = jobs.takeNext();
        Waiting next = line.poll();
        if (next != null) {
            jobs.schedule(next.job, virtualTime + next.work);
        }
        if (jobs.size() > 0) {
            scheduleDeparture();
        }
        done.occur();
    }

    double virtualTime() {
        catchUp();
        return virtualTime;
    }

    Histogram queue() {
        catchUp();
        return queue;
    }

    /** The integral over time of the seconds that one more customer would stay for each second of its demand. */
    double stretchArea() {
        return queue().integral(count -> 1 / speeds.each(count + 1));
    }

    private void catchUp() {
        double passed = clock.now() - since;
        if (passed > 0) {
            since = clock.now();
            queue.add(jobs.size() + line.size(), passed);
            if (jobs.size() > 0) {
                virtualTime += passed * speedOfEach;
            }
        }
    }

    private void scheduleDeparture() {
        int present = jobs.size() + line.size();
        speedOfEach = line.isEmpty() ? speeds.each(present) : speeds.each(present) * present / jobs.size();
        clock.after(Math.max(0, jobs.nextDue() - virtualTime) / speedOfEach, this);
    }
}
