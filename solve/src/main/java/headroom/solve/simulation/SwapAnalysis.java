package headroom.solve.simulation;

import headroom.solve.simulation.AdmissionPolicy.Control;
import headroom.solve.simulation.AdmissionPolicy.Job;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Steers groups of jobs towards their target MPLs, as the Swap Analysis of MVS does (Lazowska et al. 1984, section 15.6).
 * A free place goes to the group that is furthest below its target, and there to the job with the least service. A job
 * that has run for an interval is swapped out if it is one too many, for one of a group that would still be less full for
 * its target, or for one of its own group that has had less service.
 */
final class SwapAnalysis {
    private static final int NONE = -1;

    private final double interval;
    private final ToIntFunction<Job> groupOf;
    private final double[] targets;
    private final int[] most;
    private final int[] resident;
    private final int[] ready;

    SwapAnalysis(double interval, ToIntFunction<Job> groupOf, double[] targets, int[] most) {
        this.interval = interval;
        this.groupOf = groupOf;
        this.targets = targets.clone();
        this.most = most.clone();
        resident = new int[targets.length];
        ready = new int[targets.length];
    }

    double target(int group) {
        return targets[group];
    }

    void moveTarget(int group, int change) {
        targets[group] += change;
    }

    /** The group's jobs, resident or waiting, at the last decision. */
    int ready(int group) {
        return ready[group];
    }

    /** Admits and swaps, with at most so many jobs resident. */
    void decide(Control domain, double places) {
        List<Job> holders = domain.resident();
        List<Job> waiting = domain.waiting();
        Arrays.fill(resident, 0);
        int[] holderGroups = counted(holders, resident);
        System.arraycopy(resident, 0, ready, 0, ready.length);
        int[] waitingGroups = counted(waiting, ready);
        int inside = holders.size();
        int next = neediest(waiting, waitingGroups);
        while (next != NONE && hasRoom(waitingGroups[next]) && domain.freePlaces() > 0 && inside < places) {
            resident[waitingGroups[next]]++;
            inside++;
            waitingGroups[next] = NONE;
            domain.admit(waiting.get(next));
            next = neediest(waiting, waitingGroups);
        }
        if (domain.isSwappingOut()) {
            return;
        }
        Job victim = null;
        double greatest = 0;
        for (int j = 0; j < holderGroups.length; j++) {
            Job job = holders.get(j);
            int group = holderGroups[j];
            boolean yields = inside > places
                    || resident[group] > most[group]
                    || (next != NONE && yieldsTo(job, group, waiting.get(next), waitingGroups[next]));
            if (yields && job.stay() >= interval) {
                double fullness = fullness(group, 0);
                if (victim == null
                        || fullness > greatest
                        || (fullness == greatest && job.service() > victim.service())) {
                    victim = job;
                    greatest = fullness;
                }
            }
        }
        if (victim != null) {
            domain.swapOut(victim);
        }
    }

    /** Each job's group, whose count it also raises. */
    private int[] counted(List<Job> jobs, int[] counts) {
        int[] groups = new int[jobs.size()];
        for (int j = 0; j < groups.length; j++) {
            groups[j] = groupOf.applyAsInt(jobs.get(j));
            counts[groups[j]]++;
        }
        return groups;
    }

    /** A position among those who wait. A group that has its most comes after all others. */
    private int neediest(List<Job> waiting, int[] groups) {
        int best = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < groups.length; j++) {
            if (groups[j] != NONE) {
                double fullness = hasRoom(groups[j]) ? fullness(groups[j], 1) : Double.MAX_VALUE;
                if (fullness < least
                        || (fullness == least
                                && waiting.get(j).service() < waiting.get(best).service())) {
                    best = j;
                    least = fullness;
                }
            }
        }
        return best;
    }

    private boolean yieldsTo(Job job, int group, Job next, int other) {
        return group == other
                ? job.service() > next.service()
                : hasRoom(other) && fullness(group, 0) > fullness(other, 1);
    }

    private boolean hasRoom(int group) {
        return resident[group] < most[group];
    }

    /** The group's MPL, with so many more, as a fraction of its target. */
    private double fullness(int group, int more) {
        return (resident[group] + more) / targets[group];
    }
}
