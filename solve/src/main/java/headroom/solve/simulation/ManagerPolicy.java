package headroom.solve.simulation;

import headroom.solve.model.Domain;
import headroom.solve.model.ResourceManager;
import headroom.solve.model.ResourceManager.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model's {@link ResourceManager} at work. Each performance period of each class is a group for the swap analysis. As
 * the Resource Monitor of MVS does (Lazowska et al. 1984, section 15.6), a review moves one target by one place: down if a
 * center was above its ceiling, and else up. The group with the most ready jobs for its target gains, and the one with the
 * fewest loses.
 */
final class ManagerPolicy implements AdmissionPolicy {
    private final ResourceManager manager;
    private final Domain domain;
    private final Meters meters;
    private final Map<String, Integer> firstGroups = new HashMap<>();
    private final List<Target> groups = new ArrayList<>();
    private final SwapAnalysis analysis;
    private final Map<String, Double> busyBefore = new HashMap<>();

    /** By group, the integral of its ready jobs since the last review. */
    private final double[] readyArea;

    /** By group, the service at which it ends. Every decision looks here for every job. */
    private final double[] ends;

    private double places;
    private double decided;
    private double reviewed;

    /** One that has read no meter yet, and is only there to be started. */
    ManagerPolicy(ResourceManager manager, Domain domain) {
        this(manager, domain, center -> 0);
    }

    private ManagerPolicy(ResourceManager manager, Domain domain, Meters meters) {
        this.manager = manager;
        this.domain = domain;
        this.meters = meters;
        for (String name : domain.classes()) {
            firstGroups.put(name, groups.size());
            groups.addAll(manager.periods(name));
        }
        analysis = new SwapAnalysis(
                manager.interval(),
                this::group,
                groups.stream().mapToDouble(Target::mpl).toArray(),
                groups.stream().mapToInt(Target::most).toArray());
        ends = groups.stream().mapToDouble(Target::until).toArray();
        readyArea = new double[groups.size()];
        places = manager.ceilings().isEmpty()
                ? domain.limit()
                : groups.stream().mapToDouble(Target::mpl).sum();
    }

    @Override
    public AdmissionPolicy start(Meters read) {
        return new ManagerPolicy(manager, domain, read);
    }

    @Override
    public double tickSeconds() {
        return manager.interval();
    }

    @Override
    public double swapSeconds() {
        return manager.swapSeconds();
    }

    @Override
    public void decide(Control control) {
        double now = control.now();
        for (int group = 0; group < readyArea.length; group++) {
            readyArea[group] += analysis.ready(group) * (now - decided);
        }
        decided = now;
        if (!manager.ceilings().isEmpty() && now - reviewed >= manager.review()) {
            review(now - reviewed);
            reviewed = now;
            Arrays.fill(readyArea, 0);
        }
        analysis.decide(control, places);
    }

    private int group(Job job) {
        int group = Objects.requireNonNull(firstGroups.get(job.className()));
        double service = job.service();
        while (service >= ends[group]) {
            group++;
        }
        return group;
    }

    private void review(double seconds) {
        boolean overloaded = false;
        for (var ceiling : manager.ceilings().entrySet()) {
            double busy = meters.busySeconds(ceiling.getKey());
            overloaded |= busy - busyBefore.getOrDefault(ceiling.getKey(), 0.0) > ceiling.getValue() * seconds;
            busyBefore.put(ceiling.getKey(), busy);
        }
        Comparator<Integer> byContention = Comparator.comparingDouble(
                group -> groups.get(group).weight() * readyArea[group] / analysis.target(group));
        Stream<Integer> all = IntStream.range(0, groups.size()).boxed();
        if (overloaded) {
            all.filter(group -> analysis.target(group) > groups.get(group).mpl())
                    .min(byContention)
                    .ifPresent(group -> move(group, -1));
        } else if (places < domain.limit()) {
            all.filter(group -> analysis.target(group) < groups.get(group).most()
                            && readyArea[group] > analysis.target(group) * seconds)
                    .max(byContention)
                    .ifPresent(group -> move(group, 1));
        }
    }

    private void move(int group, int change) {
        analysis.moveTarget(group, change);
        places += change;
    }
}
