package headroom.solve.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Processor sharing with preemptive priority and weights. Each rank takes what the ranks above it leave, and divides that
 * among its jobs by their weights. What a job cannot use, since it runs on one server at a time, goes to the others.
 */
final class BiasedStation extends Station {
    /** A smaller part of the speed is what rounding left over. */
    private static final double ROUNDING = 1e-12;

    private final Order order;
    private final List<Group> groups;

    /** Those with jobs. Kept in order of rank, and within a rank with the heaviest first. */
    private final List<Group> active = new ArrayList<>();

    private Group next;

    private static final class Group {
        final Cohort jobs = new Cohort();
        final int kind;
        final double weight;
        int rank;

        Group(int kind, double weight) {
            this.kind = kind;
            this.weight = weight;
        }
    }

    BiasedStation(Order order, Speeds speeds, Clock clock) {
        super(speeds, clock);
        this.order = order;
        groups = IntStream.range(0, order.kinds())
                .mapToObj(kind -> new Group(kind, order.weight(kind)))
                .toList();
        next = groups.get(0);
    }

    @Override
    void add(Event job, double work, int kind) {
        Group group = groups.get(kind);
        if (group.jobs.size() == 0) {
            active.add(group);
        }
        group.jobs.add(job, work);
    }

    @Override
    Event removeNext() {
        if (next.jobs.size() == 1) {
            active.remove(next);
        }
        return next.jobs.removeNext();
    }

    @Override
    double reallot() {
        active.forEach(group -> group.rank = order.rank(group.kind));
        active.sort((a, b) -> a.rank == b.rank ? Double.compare(b.weight, a.weight) : Integer.compare(a.rank, b.rank));
        double each = speeds.each(present());
        double fastest = Math.max(each, speeds.each(1));
        double left = each * present();
        double soonest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < active.size(); i++) {
            Group group = active.get(i);
            group.jobs.speedOfEach = left > ROUNDING * each ? Math.min(fastest, left * shareOfOneJob(i)) : 0;
            left -= group.jobs.speedOfEach * group.jobs.size();
            double seconds = group.jobs.secondsToNext();
            if (i == 0 || seconds < soonest) {
                soonest = seconds;
                next = group;
            }
        }
        return soonest;
    }

    /** Among the jobs of this group and of the lighter ones of its rank. */
    private double shareOfOneJob(int first) {
        Group own = active.get(first);
        double weights = 0;
        for (int i = first; i < active.size() && active.get(i).rank == own.rank; i++) {
            weights += active.get(i).weight * active.get(i).jobs.size();
        }
        return own.weight / weights;
    }

    @Override
    void serve(double seconds) {
        active.forEach(group -> group.jobs.serve(seconds));
    }

    @Override
    double attained(int kind) {
        return groups.get(kind).jobs.virtualTime();
    }
}
