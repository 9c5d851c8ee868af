package headroom.solve.priority;

import headroom.solve.model.Preference.Approximation;
import headroom.solve.model.Preference.Priority;
import java.util.List;

/**
 * What strict priority adds to the shadow centers of Algorithm 11.1 (Lazowska et al. 1984), which give each rank the
 * capacity that the higher ones leave but have no arrival wait for work that is already there.
 *
 * <p>For open classes the terms add up to Cobham's formulas. For closed ones each leaves out what a customer would
 * otherwise owe to itself.
 *
 * @param inTurn whether the classes of a rank are served first come first served
 */
record Ranking(Priority priority, boolean inTurn, Servers servers, List<Visitor> visitors) {
    /** A rank is never left less capacity than this, so that its times stay finite. */
    static final double NOTHING = 1e-9;

    /** The capacity that the ranks above this one leave. */
    static double left(List<Visitor> visitors, int rank) {
        double left = 1;
        for (Visitor other : visitors) {
            left -= other.rank() < rank ? other.utilization() : 0;
        }
        return Math.max(NOTHING, left);
    }

    Stay stay(Visitor arriving) {
        double left = left(visitors, arriving.rank());
        double peers = 0;
        double lower = 0;
        double blocking = 0;
        double unevenness = 0;
        for (Visitor other : visitors) {
            double seen = other.utilization() * other.seenBy(arriving);
            if (other.rank() == arriving.rank()) {
                peers += seen;
                unevenness += seen * (other.residual() - arriving.serviceTime());
            } else if (other.rank() > arriving.rank()) {
                lower += seen;
                blocking += seen * other.residual();
            }
        }
        // Whatever holds an arrival up also holds up those of its rank who are ahead of it.
        double crowd = 1 / Math.max(NOTHING, 1 - peers / left);
        double extra = backlog(arriving, left, crowd);
        double perVisit = arriving.visits() * crowd / (left * left);
        if (inTurn) {
            extra += perVisit * unevenness;
        }
        double waiting = servers.waiting(1 - left, 1 - left + peers);
        if (!priority.preempts()) {
            // It arrives only while it is not being served, and once in service it is not interrupted.
            extra += perVisit * blocking / Math.max(NOTHING, 1 - arriving.utilizationOfOne());
            extra -= arriving.demand() * (1 - left) / left;
            waiting = servers.waiting(0, 1 - left + peers + lower);
        }
        double shadow = arriving.demand() / left * crowd;
        double shortest = left / crowd;
        return new Stay(Math.max(shortest, 1 + Math.min(0, extra) / shadow), Math.max(0, extra), waiting);
    }

    /** The wait for the work of higher ranks that is found on arrival. */
    private double backlog(Visitor arriving, double left, double crowd) {
        if (priority.approximation() == Approximation.SHADOW) {
            return 0;
        }
        boolean byCompletionTimes = priority.approximation() == Approximation.COMPLETION_TIME;
        double found = 0;
        for (Visitor other : visitors) {
            if (other.rank() < arriving.rank()) {
                found += byCompletionTimes ? completionTimes(other) : busyPeriod(other, arriving.rank(), left);
            }
        }
        double atRandom = arriving.visits() * found * crowd;
        if (byCompletionTimes || atRandom == 0) {
            return atRandom;
        }
        // A customer leaves when no higher work is there, so one that is soon back finds little. However long the
        // interruptions, they can do no more than stretch its time away as they stretch its service.
        double stretchedAbsence = arriving.away() * (1 - left) / left;
        return 1 / (1 / atRandom + 1 / stretchedAbsence);
    }

    /** Equation A.38 of the PET thesis: each customer that is found takes its own completion time. */
    private double completionTimes(Visitor higher) {
        return higher.queue() * higher.serviceTime() / left(visitors, higher.rank());
    }

    /**
     * A class's part in what remains of the busy period of the ranks above another. It is exact for open classes and for
     * one customer. Closed classes bring less work while the center is busy, since more of their customers are at it.
     */
    private double busyPeriod(Visitor higher, int above, double left) {
        double draining = left + higher.utilizationOfOne();
        for (Visitor other : visitors) {
            if (other.rank() < above && other.utilization() > 0 && !other.name().equals(higher.name())) {
                double moreWhenBusy = other.queue() * left / Math.max(NOTHING, 1 - left);
                draining += other.utilization()
                        * Math.min(1, moreWhenBusy / Math.max(NOTHING, other.customers() - other.queue()));
            }
        }
        return higher.utilization() * higher.residual() / (draining * draining);
    }
}
