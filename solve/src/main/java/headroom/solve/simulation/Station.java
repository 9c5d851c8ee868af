package headroom.solve.simulation;

/** A center at work. Each order of service is a subclass. As an event, the station is its next departure. */
abstract class Station extends Event {
    final Clock clock;
    final Speeds speeds;
    private final Histogram queue = new Histogram();
    private int present;
    private double since;

    Station(Speeds speeds, Clock clock) {
        this.speeds = speeds;
        this.clock = clock;
    }

    static Station of(Order order, Speeds speeds, Clock clock) {
        if (order.servesInTurn()) {
            return new LineStation(order, speeds, clock);
        }
        return order.isEqual() ? new EqualStation(speeds, clock) : new BiasedStation(order, speeds, clock);
    }

    /** The job occurs when it has had so many seconds of service. It is of a kind, or {@link Order#BACKGROUND}. */
    final void accept(Event job, double work, int kind) {
        catchUp();
        present++;
        add(job, work, kind);
        clock.after(reallot(), this);
    }

    @Override
    final void occur() {
        catchUp();
        present--;
        Event done = removeNext();
        if (present > 0) {
            clock.after(reallot(), this);
        }
        done.occur();
    }

    /** The service that a job of this kind would have had by now if it were always in service. */
    final double virtualTime(int kind) {
        catchUp();
        return attained(kind);
    }

    final Histogram queue() {
        catchUp();
        return queue;
    }

    /** The integral over time of the seconds that one more customer would stay for each second of its demand. */
    final double stretchArea() {
        return queue().integral(count -> 1 / speeds.each(count + 1));
    }

    final int present() {
        return present;
    }

    abstract void add(Event job, double work, int kind);

    /** Takes out the job that is done. */
    abstract Event removeNext();

    /** Divides the speed among those present, of whom there are some, and returns the seconds to the next departure. */
    abstract double reallot();

    /** Serves those present for so long, at the speeds last allotted. */
    abstract void serve(double seconds);

    abstract double attained(int kind);

    private void catchUp() {
        double passed = clock.now() - since;
        if (passed > 0) {
            since = clock.now();
            queue.add(present, passed);
            if (present > 0) {
                serve(passed);
            }
        }
    }
}
