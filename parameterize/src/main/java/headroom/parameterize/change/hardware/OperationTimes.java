package headroom.parameterize.change.hardware;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Pace;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a change says of how long one operation takes at its centers. Work that moves keeps its number of operations, and
 * takes the time of its new place (section 13.4.1), so the times must be known, if only relative to one another.
 *
 * @param stated in seconds, in place of what was measured
 * @param equal whether they are all the same
 */
public record OperationTimes(Map<Mention, Double> stated, boolean equal) {
    /** The draft with times for these centers that compare. */
    Draft known(Draft draft, List<Center> centers, Mention place) {
        Draft known = draft;
        for (Map.Entry<Mention, Double> time : stated.entrySet()) {
            for (Center center : draft.centers(time.getKey())) {
                if (!centers.contains(center)) {
                    throw time.getKey().error(center.name() + " has no part in this change.");
                }
                known = known.withDevice(center, known.device(center).withPace(Pace.seconds(time.getValue())));
            }
        }
        Draft timed = known;
        if (!equal
                && centers.stream()
                                .map(center -> timed.device(center).pace().unit())
                                .distinct()
                                .count()
                        > 1) {
            List<Center> unknown = centers.stream()
                    .filter(center -> timed.device(center).pace().inSeconds().isEmpty())
                    .toList();
            throw place.error("the time of one operation at " + Draft.names(unknown) + " is not known. State it, as in"
                    + unknown.stream()
                            .limit(3)
                            .map(center -> center.name() + ": 5ms")
                            .collect(Collectors.joining(", ", " `service: {", "}`"))
                    + ", or write `service: equal`.");
        }
        return known;
    }

    /** In a unit that the centers given to {@link #known} share. */
    double of(Draft known, Center center) {
        return equal ? 1 : known.device(center).pace().times();
    }

    /** The times that were used, for a change's words. */
    String words(Draft known, List<Center> centers) {
        if (centers.stream().mapToDouble(center -> of(known, center)).distinct().count() == 1) {
            return " (all equally fast)";
        }
        double first = of(known, centers.get(0));
        boolean seconds = known.device(centers.get(0)).pace().inSeconds().isPresent();
        List<String> times = centers.stream()
                .skip(seconds ? 0 : 1)
                .map(center -> (seconds
                                ? Figures.seconds(of(known, center))
                                : Figures.count(of(known, center) / first) + " times as long")
                        + " at " + center.name())
                .toList();
        return " (an operation takes " + Figures.list(times)
                + (seconds ? "" : " as at " + centers.get(0).name()) + ")";
    }
}
