package headroom.solve.simulation;

import headroom.solve.model.Center;
import headroom.solve.model.Scheduling;
import java.util.function.DoubleSupplier;

/** One leg at one center: what a request gets there each time that its route leads to it, and the meters of that. */
final class Stop {
    final Station station;
    private final Clock clock;
    private final int kind;
    private final boolean inTurn;

    /** The mean visits each time. Less than one is the chance of a visit, and more is a geometric number. */
    private final double visits;

    private final DoubleSupplier work;
    private final Level present = new Level();

    /** Over virtual time, which gives the service under processor sharing. */
    private final Level sharing = new Level();

    private double servedInTurn;

    /**
     * Takes the center's visits for a whole request, and the mean times that the route leads here. A route that cuts a
     * demand into many parts has its own variability, and the center's is then used only if it is that of a visit.
     */
    Stop(Station station, Center center, Kind kind, double statedVisits, double times, boolean whole, Clock clock) {
        this.station = station;
        this.clock = clock;
        this.kind = kind.index();
        inTurn = center.scheduling() == Scheduling.FCFS;
        visits = inTurn ? statedVisits / times : whole ? Math.min(1, statedVisits) : 1;
        work = clock.gamma(center.demand(kind.name()) / times / visits, whole || inTurn ? center.cv(kind.name()) : 1);
    }

    boolean isPassedBy() {
        return visits < 1 && clock.uniform() >= visits;
    }

    boolean isRepeated() {
        return visits > 1 && clock.uniform() * visits >= 1;
    }

    /** Returns the visit's work. The job occurs when the visit ends, and must then {@link #leave}. */
    double enter(Event job, double scale) {
        add(1);
        double seconds = scale * work.getAsDouble();
        station.accept(job, seconds, kind);
        return seconds;
    }

    void leave(double seconds) {
        servedInTurn += seconds;
        add(-1);
    }

    double area() {
        return present.area(clock.now());
    }

    /** The seconds of demand served. */
    double served() {
        return inTurn ? servedInTurn : sharing.area(station.virtualTime(kind));
    }

    void restart() {
        present.restart(clock.now());
        sharing.restart(station.virtualTime(kind));
        servedInTurn = 0;
    }

    private void add(int change) {
        present.add(change, clock.now());
        sharing.add(change, station.virtualTime(kind));
    }
}
