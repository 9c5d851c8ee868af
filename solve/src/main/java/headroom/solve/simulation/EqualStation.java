package headroom.solve.simulation;

/** Processor sharing: all that are present are served at the same speed. */
final class EqualStation extends Station {
    private final Cohort all = new Cohort();

    EqualStation(Speeds speeds, Clock clock) {
        super(speeds, clock);
    }

    @Override
    void add(Event job, double work, int kind) {
        all.add(job, work);
    }

    @Override
    Event removeNext() {
        return all.removeNext();
    }

    @Override
    double reallot() {
        all.speedOfEach = speeds.each(present());
        return all.secondsToNext();
    }

    @Override
    void serve(double seconds) {
        all.serve(seconds);
    }

    @Override
    double attained(int kind) {
        return all.virtualTime();
    }
}
