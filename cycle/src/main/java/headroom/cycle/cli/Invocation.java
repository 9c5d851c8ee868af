package headroom.cycle.cli;

import headroom.parameterize.setup.Mention;
import headroom.report.document.Block;
import headroom.report.document.Format;
import headroom.solve.Warning;
import headroom.solve.model.ModelException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** A command that has run, and whose result is kept and not printed. The Java API is made of these. */
public final class Invocation {
    /** These choose what is printed, or the exit status. */
    private static final List<String> PRINTING =
            List.of("--format", "--output", Colouring.OPTION, "--help", "--version", "--check");

    private final String command;
    private final StudyCommand.Outcome outcome;
    private final List<Path> read;

    private Invocation(String command, StudyCommand.Outcome outcome, List<Path> read) {
        this.command = command;
        this.outcome = outcome;
        this.read = read;
    }

    /** Runs a command that takes a study. */
    public static Invocation of(String command, List<String> options, List<Path> inputs) {
        StudyCommand parsed = parse(command, options, inputs);
        StudyCommand.Request request = parsed.request();
        StudyCommand.Outcome ran = parsed.run(request.study(), request.asked());
        Block provenance = Provenance.of(Stream.of(List.of(command), inputs, options)
                .flatMap(List::stream)
                .map(Object::toString)
                .toList());
        var outcome = new StudyCommand.Outcome(ran.document().with(provenance), ran.accepted());
        return new Invocation(command, outcome, request.read());
    }

    private static StudyCommand parse(String command, List<String> options, List<Path> inputs) {
        Optional<String> stray =
                options.stream().filter(word -> !word.matches("(?s)--?[^-=].*")).findFirst();
        if (stray.isPresent()) {
            throw new ModelException(stray.get() + ": write an option's name with its dashes, as in --method.");
        }
        ParseResult given = parse(Stream.of(List.of(command), options, List.of("--"), inputs)
                .flatMap(List::stream)
                .map(Object::toString)
                .toArray(String[]::new));
        for (String option : PRINTING) {
            if (given.hasMatchedOption(option)) {
                throw new ModelException(
                        option + ": this is for the command line. Call the answer's render, write or passed.");
            }
        }
        Optional.ofNullable(given.commandSpec().findOption("--check")).ifPresent(check -> check.setValue(true));
        return given.commandSpec().commandLine().getCommand();
    }

    private static ParseResult parse(String[] words) {
        try {
            return Main.commandLine(words).parseArgs(words).subcommand();
        } catch (ParameterException badUsage) {
            throw new ModelException(words[0] + ": " + badUsage.getMessage());
        }
    }

    public String command() {
        return command;
    }

    public boolean passed() {
        return outcome.accepted();
    }

    public List<Warning> warnings() {
        return outcome.document().warnings();
    }

    /** The report in a format that {@code --format} takes. */
    public String render(String format) {
        List<String> words = Stream.of(Format.values())
                .map(known -> known.name().toLowerCase(Locale.ROOT))
                .toList();
        String word = new Mention(format, command).resolve("format", words);
        return Format.valueOf(word.toUpperCase(Locale.ROOT)).render(outcome.document());
    }

    public void write(Path path) {
        OutputFile file = OutputFile.sparing(path, read);
        file.write(file.format().render(outcome.document()));
    }
}
