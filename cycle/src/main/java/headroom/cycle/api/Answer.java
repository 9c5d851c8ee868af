package headroom.cycle.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import headroom.cycle.cli.Invocation;
import headroom.parameterize.setup.Mention;
import headroom.solve.Warning;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What a command found. Figures are in seconds, per second and fractions. They are read from the command's JSON, so the
 * two always agree. A name that the answer lacks throws {@link BadInputException}.
 */
public sealed class Answer
        permits CapacityAnswer, CycleAnswer, DomainLimitAnswer, ForecastAnswer, SizeAnswer, SolveAnswer {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Invocation invocation;
    private final JsonNode data;

    Answer(Invocation invocation) {
        this.invocation = invocation;
        try {
            this.data = JSON.readTree(invocation.render("json"));
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Whether the command would exit with status 0 under {@code --check}; true for one that checks nothing. */
    public final boolean passed() {
        return invocation.passed();
    }

    /** The assumptions that fail. Look at them before you rely on a figure. */
    public final List<Warning> warnings() {
        return invocation.warnings();
    }

    /** The report as {@code text}, {@code markdown}, {@code csv}, {@code json} or {@code html}. */
    public final String render(String format) {
        return BadInputException.from(() -> invocation.render(format));
    }

    /** Writes the report in the format that the file's name says: whole or not at all, and never over an input. */
    public final void write(Path file) {
        BadInputException.from(() -> {
            invocation.write(file);
            return file;
        });
    }

    /** The report as text. */
    @Override
    public final String toString() {
        return render("text");
    }

    final JsonNode data() {
        return data;
    }

    /** The field of an object whose keys are the user's names. */
    final JsonNode named(JsonNode object, String noun, String name) {
        return object.path(resolve(noun, name, keys(object)));
    }

    final String resolve(String noun, String name, Collection<String> known) {
        return BadInputException.from(() -> new Mention(name, invocation.command()).resolve(noun, known));
    }

    static List<String> keys(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey).toList();
    }

    static OptionalDouble known(JsonNode figure) {
        return figure.isNumber() ? OptionalDouble.of(figure.doubleValue()) : OptionalDouble.empty();
    }

    /** JSON has no infinity, so a figure without a bound is null there. */
    static double unboundedIfNull(JsonNode figure) {
        return known(figure).orElse(Double.POSITIVE_INFINITY);
    }

    static Estimate estimate(JsonNode holder, String key) {
        return new Estimate(unboundedIfNull(holder.path(key)), known(holder.path("low")), known(holder.path("high")));
    }
}
