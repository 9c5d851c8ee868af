package headroom.solve.simulation;

import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * A policy in the manner of MVS's resource manager. A free place goes to the class that is furthest below its target,
 * and there to the job with the least service. A job that has run for an interval is swapped out for one of a class that
 * would still be less full for its target, or for one of its own class that has had less service.
 *
 * @param targets the target MPL of each class of the domain
 * @param tickSeconds the interval
 */
public record TargetMpls(Map<String, Double> targets, double tickSeconds, double swapSeconds)
        implements AdmissionPolicy {
    public TargetMpls {
        targets = Map.copyOf(targets);
        if (!targets.values().stream().allMatch(target -> target > 0 && Double.isFinite(target))) {
            throw new ModelException("each target MPL must be a number above 0, but they are " + targets + ".");
        }
    }

    @Override
    public void decide(Control domain) {
        while (!domain.waiting().isEmpty()) {
            List<Job> resident = domain.resident();
            Job next = domain.waiting().stream()
                    .min(Comparator.<Job>comparingDouble(job -> fullness(job, resident, 1))
                            .thenComparingDouble(Job::service))
                    .orElseThrow();
            if (domain.freePlaces() == 0) {
                resident.stream()
                        .filter(job -> !domain.isSwappingOut() && job.stay() >= tickSeconds)
                        .filter(job -> job.className().equals(next.className())
                                ? job.service() > next.service()
                                : fullness(job, resident, 0) > fullness(next, resident, 1))
                        .max(Comparator.<Job>comparingDouble(job -> fullness(job, resident, 0))
                                .thenComparingDouble(Job::service))
                        .ifPresent(domain::swapOut);
                return;
            }
            domain.admit(next);
        }
    }

    /** The MPL of the job's class, with so many more, as a fraction of its target. */
    private double fullness(Job job, List<Job> resident, int more) {
        Double target = targets.get(job.className());
        if (target == null) {
            throw new ModelException(
                    "the policy has no target MPL for " + Names.quoted(job.className()) + ". Add one.");
        }
        int count = more;
        for (Job other : resident) {
            count += other.className().equals(job.className()) ? 1 : 0;
        }
        return count / target;
    }
}
