package headroom.report.compare;

import headroom.parameterize.range.Ensemble;
import headroom.parameterize.setup.Mention;
import headroom.solve.Solution;
import headroom.solve.file.Node;
import headroom.solve.model.ModelException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A service level, such as {@code browse.response<=200ms}.
 *
 * @param atMost whether the bound is a ceiling, and not a floor
 */
public record Limit(Mention subject, Measure measure, boolean atMost, double bound) {
    private static final Pattern FORM = Pattern.compile("(.+)\\.(\\w+)\\s*(<=?|>=?)\\s*([^<>=]+)");
    private static final List<Measure> MEASURES = List.of(Measure.RESPONSE, Measure.THROUGHPUT, Measure.UTILIZATION);

    public static Limit parse(String text, String where) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new ModelException(
                    where + ": write a limit like 'browse.response<=200ms' or 'cpu.utilization<=80%', in quotes.");
        }
        List<String> words = MEASURES.stream().map(Measure::word).toList();
        Measure measure = MEASURES.get(words.indexOf(new Mention(parts.group(2), where).resolve("measure", words)));
        boolean atMost = parts.group(3).startsWith("<");
        Node value = Node.scalar(where, parts.group(4).strip());
        double bound =
                switch (measure) {
                    case RESPONSE -> value.duration();
                    case THROUGHPUT -> value.rate();
                    default -> value.fraction();
                };
        if (bound == 0 || (!atMost && measure != Measure.THROUGHPUT)) {
            throw value.error("a limit is a ceiling (<=) above zero or, on throughput, a floor (>=).");
        }
        return new Limit(new Mention(parts.group(1).strip(), where), measure, atMost, bound);
    }

    /** The subject as the solution spells it. */
    public String subjectIn(Solution solution) {
        return subject.resolve(measure == Measure.UTILIZATION ? "center" : "class", measure.subjects(solution));
    }

    public boolean appliesTo(Solution solution) {
        return subject.among(measure.subjects(solution)).isPresent();
    }

    public double value(Solution solution) {
        return measure.in(solution, subjectIn(solution));
    }

    /** The value in one possible measurement. */
    public double value(Ensemble.Draw draw) {
        return value(draw.solution()) * Range.scatter(measure, subjectIn(draw.solution()), draw);
    }

    public boolean isMetBy(Solution solution) {
        return atMost ? value(solution) <= bound : value(solution) >= bound;
    }
}
