package headroom.solve.simulation;

import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The swap analysis of a model's {@code manager} alone, for targets that stay as they are and need not be whole.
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
        List<String> classes = List.copyOf(targets.keySet());
        int[] unlimited = new int[classes.size()];
        Arrays.fill(unlimited, Integer.MAX_VALUE);
        double[] mpls = classes.stream().mapToDouble(targets::get).toArray();
        new SwapAnalysis(tickSeconds, job -> group(job, classes), mpls, unlimited)
                .decide(domain, Double.POSITIVE_INFINITY);
    }

    private static int group(Job job, List<String> classes) {
        int group = classes.indexOf(job.className());
        if (group < 0) {
            throw new ModelException(
                    "the policy has no target MPL for " + Names.quoted(job.className()) + ". Add one.");
        }
        return group;
    }
}
