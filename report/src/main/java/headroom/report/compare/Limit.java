package headroom.report.compare;

import headroom.parameterize.change.Draft;
import headroom.parameterize.range.Ensemble;
import headroom.parameterize.setup.Mention;
import headroom.solve.Solution;
import headroom.solve.Warning;
import headroom.solve.file.Node;
import headroom.solve.model.ModelException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A service level, such as {@code browse.response<=200ms}.
 *
 * @param atMost whether the bound is a ceiling, and not a floor
 * @param correction the factor from the quick estimate of a percentile to its accurate value; see {@link #sharpenedAt}
 * @param stated the subject that the user named, which differs where the limit has {@link #followed} its work
 */
public record Limit(Mention subject, Measure measure, boolean atMost, double bound, double correction, Mention stated) {
    private static final Pattern FORM = Pattern.compile("(.+)\\.(\\w+)\\s*(<=?|>=?)\\s*([^<>=]+)");
    private static final List<Measure> MEASURES = List.of(
            Measure.RESPONSE,
            Measure.P50,
            Measure.P90,
            Measure.P95,
            Measure.P99,
            Measure.THROUGHPUT,
            Measure.UTILIZATION);

    public Limit(Mention subject, Measure measure, boolean atMost, double bound) {
        this(subject, measure, atMost, bound, 1, subject);
    }

    public static Limit parse(String text, String where) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new ModelException(
                    where
                            + ": write a limit like 'browse.response<=200ms' or 'cpu.utilization<=80%', in quotes. It starts with the name of one class or center.");
        }
        List<String> words = MEASURES.stream().map(Measure::word).toList();
        Measure measure = MEASURES.get(words.indexOf(new Mention(parts.group(2), where).resolve("measure", words)));
        boolean atMost = parts.group(3).startsWith("<");
        Node value = Node.scalar(where, parts.group(4).strip());
        double bound =
                switch (measure) {
                    case RESPONSE, P50, P90, P95, P99 -> value.duration();
                    case THROUGHPUT -> value.rate();
                    default -> value.fraction();
                };
        if (bound == 0 || (!atMost && measure != Measure.THROUGHPUT)) {
            throw value.error("a limit is a ceiling (<=) above zero or, on throughput, a floor (>=).");
        }
        return new Limit(new Mention(parts.group(1).strip(), where), measure, atMost, bound);
    }

    /**
     * The limits on a changed system. One on a center holds at each center that has taken over its work.
     * One whose subject is gone stays as it is, and applies to nothing.
     */
    public static List<Limit> followed(List<Limit> limits, Draft draft) {
        return limits.stream()
                .flatMap(limit -> limit.following(draft))
                .distinct()
                .toList();
    }

    private Stream<Limit> following(Draft draft) {
        List<String> heirs = measure == Measure.UTILIZATION ? draft.heirsOf(stated) : List.of();
        if (heirs.isEmpty()) {
            return Stream.of(this);
        }
        return heirs.stream()
                .map(heir -> new Limit(new Mention(heir, stated.where()), measure, atMost, bound, correction, stated));
    }

    /** Whether the two are one limit of the user's, however it has been sharpened or followed. */
    boolean isStatedAs(Limit other) {
        return stated.equals(other.stated)
                && measure == other.measure
                && atMost == other.atMost
                && bound == other.bound;
    }

    /** For a system that has nothing to hold this limit against. */
    public Warning notApplied() {
        return new Warning(
                "limit-not-applied",
                "there is no " + stated.text() + ", so the limit at " + stated.where() + " is not checked.");
    }

    /** The subject as the solution spells it. */
    public String subjectIn(Solution solution) {
        return subject.resolve(measure == Measure.UTILIZATION ? "center" : "class", measure.subjects(solution));
    }

    public boolean appliesTo(Solution solution) {
        return subject.among(measure.subjects(solution)).isPresent();
    }

    /** Whether the draft has the limit's class, or a center that does the work of the limit's. */
    public boolean appliesTo(Draft draft) {
        return measure == Measure.UTILIZATION
                ? !draft.heirsOf(stated).isEmpty()
                : subject.among(draft.model().classes().stream()
                                .flatMap(one -> Stream.concat(Stream.of(one.name()), one.kinds().stream()))
                                .distinct()
                                .toList())
                        .isPresent();
    }

    /** A percentile is taken from the estimate, which is quick and smooth enough to search on. */
    public double value(Solution solution) {
        String name = subjectIn(solution);
        return measure.isPercentile()
                ? correction * solution.estimatedPercentiles().percentile(name, measure.share())
                : measure.in(solution, name);
    }

    /** This limit, with values that are accurate at the solution and nearly so around it. It may take a simulation. */
    public Limit sharpenedAt(Solution solution) {
        double sharper = correction * measure.in(solution, subjectIn(solution)) / value(solution);
        return sharper > 0 && Double.isFinite(sharper)
                ? new Limit(subject, measure, atMost, bound, sharper, stated)
                : this;
    }

    /** The value in one possible measurement. */
    public double value(Ensemble.Draw draw) {
        return value(draw.solution()) * Range.scatter(measure, subjectIn(draw.solution()), draw);
    }

    public boolean isMetBy(Solution solution) {
        return atMost ? value(solution) <= bound : value(solution) >= bound;
    }
}
