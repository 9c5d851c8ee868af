package headroom.solve.simulation;

/**
 * A center that shares its speed equally, which a delay center does too. Virtual time is the service that a customer
 * would have had if always present. A job is done when that has grown by its work, so the order of departures never
 * changes, and an event costs O(log n). As an event, the station is its next departure.
 */
final class Station extends Event {
    private final Clock clock;
    private final Speeds speeds;
    private final Agenda jobs = new Agenda();
    private final Histogram queue = new Histogram();
    private double virtualTime;
    private double speedOfEach;
    private double since;

    Station(Speeds speeds, Clock clock) {
        this.speeds = speeds;
        this.clock = clock;
    }

    /** The job occurs when it has had so many seconds of service. */
    void accept(Event job, double work) {
        catchUp();
        jobs.schedule(job, virtualTime + work);
        scheduleDeparture();
    }

    @Override
    void occur() {
        catchUp();
        Event done = jobs.takeNext();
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
            queue.add(jobs.size(), passed);
            if (jobs.size() > 0) {
                virtualTime += passed * speedOfEach;
            }
        }
    }

    private void scheduleDeparture() {
        speedOfEach = speeds.each(jobs.size());
        clock.after(Math.max(0, jobs.nextDue() - virtualTime) / speedOfEach, this);
    }
}
