package headroom.report.compare;

import headroom.parameterize.range.Ensemble;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * How sure a system is to meet its limits.
 *
 * @param chance the share of the draws that meet them all; empty where only pairs are in doubt
 * @param sure whether every range lies within its limit, and the arrivals fit throughout the range
 */
public record Assurance(OptionalDouble chance, Map<Margin, Range> ranges, boolean sure) {
    /** The share of the draws that lies beyond one end of a 90% range. */
    private static final double TAIL = 0.05;

    public Assurance {
        ranges = Map.copyOf(ranges);
    }

    public static Assurance of(Evaluation system, Ensemble ensemble) {
        Map<Margin, Range> ranges = new LinkedHashMap<>();
        for (Margin margin : system.margins()) {
            ranges.put(margin, Range.of(margin.limit().measure(), margin.subject(), system.solution(), ensemble));
        }
        double draws = ensemble.draws().size();
        long fitting = ensemble.draws().stream().filter(Assurance::fits).count();
        long meeting = ensemble.draws().stream()
                .filter(draw -> fits(draw) && system.margins().stream().allMatch(one -> meets(one, draw, ensemble)))
                .count();
        boolean within = ranges.entrySet().stream()
                .allMatch(one -> one.getKey().shareAt(one.getValue().low()) >= 0
                        && one.getKey().shareAt(one.getValue().high()) >= 0);
        return new Assurance(
                ensemble.measured() ? OptionalDouble.of(meeting / draws) : OptionalDouble.empty(),
                ranges,
                within && fitting >= (1 - TAIL) * draws);
    }

    private static boolean fits(Ensemble.Draw draw) {
        return draw.solution().saturation().isEmpty();
    }

    private static boolean meets(Margin margin, Ensemble.Draw draw, Ensemble ensemble) {
        Measure measure = margin.limit().measure();
        if (!margin.limit().appliesTo(draw.solution())) {
            return true;
        }
        double value = Range.scaled(
                        measure.leader().in(draw.solution(), margin.subject()),
                        measure.leader().in(ensemble.central(), margin.subject()),
                        margin.value())
                * Range.scatter(measure, margin.subject(), draw);
        return margin.shareAt(measure == Measure.UTILIZATION ? Math.min(1, value) : value) >= 0;
    }
}
