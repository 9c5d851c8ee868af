package headroom.solve.simulation;

/**
 * Jobs that are all served at one speed. Virtual time is the service that one would have had if always among them. A job
 * is done when that has grown by its work, so the order of departures never changes, and an event costs O(log n).
 */
final class Cohort {
    private final Agenda jobs = new Agenda();
    private double virtualTime;
    double speedOfEach;

    int size() {
        return jobs.size();
    }

    double virtualTime() {
        return virtualTime;
    }

    void add(Event job, double work) {
        jobs.schedule(job, virtualTime + work);
    }

    Event removeNext() {
        return jobs.takeNext();
    }

    /** Takes the job out before it is done, and returns the work that it has left. */
    double interrupt(Event job) {
        double left = Math.max(0, job.due - virtualTime);
        jobs.schedule(job, Double.NEGATIVE_INFINITY);
        jobs.takeNext();
        return left;
    }

    void serve(double seconds) {
        virtualTime += seconds * speedOfEach;
    }

    double secondsToNext() {
        return speedOfEach > 0 ? Math.max(0, jobs.nextDue() - virtualTime) / speedOfEach : Double.POSITIVE_INFINITY;
    }
}
