package headroom.cycle.api;

import headroom.cycle.cli.Invocation;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A system, and what is to be asked about it. Each question runs the command of its name, in this process.
 *
 * <pre>{@code
 * Headroom shop = Headroom.open(Path.of("shop/study.yaml"));
 * boolean trusted = shop.validate().validated();
 * CapacityAnswer room = shop.set("db.speed=2").limit("browse.p95<=500ms").capacity();
 * room.write(Path.of("capacity.html"));
 * }</pre>
 *
 * <p>Instances are immutable, and threads may share them. Files are read anew for each question, and that is when bad
 * input, a bad change or a bad limit throws {@link BadInputException}. Nothing is printed.
 */
public final class Headroom {
    private final List<Path> inputs;
    private final List<String> options;
    private final List<String> limits;

    private Headroom(List<Path> inputs, List<String> options, List<String> limits) {
        this.inputs = inputs;
        this.options = options;
        this.limits = limits;
    }

    /** A study file, a model file, or exports: files, folders or archives. */
    public static Headroom open(Path... inputs) {
        return new Headroom(List.of(inputs), List.of(), List.of());
    }

    /** With more changes, as {@code --set} takes them: {@code db.speed=2}, or an entry of a study in braces. */
    public Headroom set(String... changes) {
        return with(each("--set", changes));
    }

    /** With more limits beside the study's, such as {@code browse.p95<=500ms}, for the questions that judge by them. */
    public Headroom limit(String... more) {
        return new Headroom(
                inputs,
                options,
                Stream.concat(limits.stream(), each("--limit", more)).toList());
    }

    /** With exports of the changed system, which give the changes their load and verify the projection. */
    public Headroom after(Path... exports) {
        return with(Stream.of(exports).map(path -> "--after=" + path));
    }

    /** With any other option of the command line, as in {@code option("--method", "exact")}. */
    public Headroom option(String name, String value) {
        return with(each(name, value));
    }

    /** With an option that takes no value, such as {@code --allow-remote}. */
    public Headroom option(String name) {
        return with(Stream.of(name));
    }

    /** Validates the model, projects each scenario, and verifies those that were measured. */
    public CycleAnswer cycle() {
        return new CycleAnswer(run("cycle", limits));
    }

    /** Compares the model with the measurements, and projects nothing. */
    public CycleAnswer validate() {
        return new CycleAnswer(run("validate", limits));
    }

    /** The model after the changes. Its text is a model file. */
    public Answer model() {
        return new Answer(run("model", List.of()));
    }

    /** Evaluates the model after the changes. */
    public SolveAnswer solve() {
        return new SolveAnswer(run("solve", List.of()));
    }

    /** The asymptotic and balanced-system bounds after the changes. */
    public Answer bounds() {
        return new Answer(run("bounds", List.of()));
    }

    /** The largest load that meets the limits or, with none, the saturation point. */
    public CapacityAnswer capacity() {
        return new CapacityAnswer(run("capacity", limits));
    }

    /** Solves over one or two ranges, such as {@code all.load=0.5..3}. */
    public Answer sweep(String... ranges) {
        return new Answer(with(each("--vary", ranges)).run("sweep", limits));
    }

    /** The cheapest of these priced options, such as {@code db.speed=2@900}, or else of the study's. */
    public SizeAnswer size(String... priced) {
        return new SizeAnswer(with(each("--option", priced)).run("size", limits));
    }

    /** The smallest limit on a domain that costs little throughput. */
    public DomainLimitAnswer domainLimit() {
        return new DomainLimitAnswer(run("domain-limit", limits));
    }

    /** The date when growing load first breaks a limit or, with none, saturates the system. */
    public ForecastAnswer forecast() {
        return new ForecastAnswer(run("forecast", limits));
    }

    private Headroom with(Stream<String> more) {
        return new Headroom(inputs, Stream.concat(options.stream(), more).toList(), limits);
    }

    private static Stream<String> each(String option, String... values) {
        return List.of(values).stream().map(value -> option + "=" + value);
    }

    private Invocation run(String command, List<String> judgedBy) {
        List<String> all = Stream.concat(options.stream(), judgedBy.stream()).toList();
        return BadInputException.from(() -> Invocation.of(command, all, inputs));
    }
}
