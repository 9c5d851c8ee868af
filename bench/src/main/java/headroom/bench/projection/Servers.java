package headroom.bench.projection;

import headroom.bench.projection.Plant.Station;
import java.util.ArrayDeque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;

/**
 * A station at work. Jobs in service advance alike, so one counter of attained service orders their departures, however
 * the speed changes. First come first served is the same with no more jobs in service than servers.
 */
final class Servers {
    /** The seconds over which the utilization that drives drift is smoothed. */
    private static final double MEMORY = 10;

    /** The correlation of speed, and of steal, from one minute to the next. */
    private static final double PERSISTENCE = 0.7;

    private record Job(double mark, Runnable then) implements Comparable<Job> {
        @Override
        public int compareTo(Job other) {
            return Double.compare(mark, other.mark);
        }
    }

    private final Station station;
    private final double wander;
    private final Random random;
    private final Queue<Job> serving = new PriorityQueue<>();
    private final Queue<Job> waiting = new ArrayDeque<>();
    private double attained;
    private double recentUtilization;
    private double speedState;
    private double stealState;
    private double busy;
    private double stolen;

    Servers(Station station, double wander, Random random) {
        this.station = station;
        this.wander = wander;
        this.random = random;
        speedState = random.nextGaussian();
        stealState = random.nextGaussian();
    }

    void nextMinute() {
        double shock = Math.sqrt(1 - PERSISTENCE * PERSISTENCE);
        speedState = PERSISTENCE * speedState + shock * random.nextGaussian();
        stealState = PERSISTENCE * stealState + shock * random.nextGaussian();
    }

    double driftFactor() {
        return 1 + station.drift() * recentUtilization;
    }

    void accept(double work, Runnable then) {
        if (station.firstComeFirstServed() && serving.size() >= station.servers()) {
            waiting.add(new Job(work, then));
        } else {
            serving.add(new Job(attained + work, then));
        }
    }

    double untilDeparture() {
        return serving.isEmpty()
                ? Double.POSITIVE_INFINITY
                : Math.max(0, serving.element().mark() - attained) / rate();
    }

    void advance(double seconds) {
        double utilization = Math.min(1, (double) serving.size() / station.servers()) * (1 - steal());
        attained += seconds * rate();
        busy += seconds * utilization;
        stolen += seconds * steal();
        recentUtilization += (utilization - recentUtilization) * seconds / (MEMORY + seconds);
    }

    void depart() {
        Job done = serving.remove();
        Job next = waiting.poll();
        if (next != null) {
            accept(next.mark(), next.then());
        }
        done.then().run();
    }

    /** Reads the counters of the last so many seconds, and clears them. */
    Interval.Usage read(double seconds) {
        var usage = new Interval.Usage(busy / seconds, stolen / seconds);
        busy = 0;
        stolen = 0;
        return usage;
    }

    private double steal() {
        return station.steal() * Math.max(0, 1 + stealState / 2);
    }

    private double rate() {
        double share = serving.size() <= station.servers() ? 1 : (double) station.servers() / serving.size();
        return share * station.speed() * (1 + wander * speedState) * (1 - steal());
    }
}
