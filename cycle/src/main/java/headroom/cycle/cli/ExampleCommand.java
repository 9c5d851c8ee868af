package headroom.cycle.cli;

import headroom.cycle.cli.Examples.Example;
import headroom.parameterize.setup.Mention;
import headroom.report.document.Terminal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the examples, or writes one out. */
@Command(
        name = "example",
        aliases = "examples",
        description = "List the examples, or write one out to try.",
        footer = "%nExamples:%n  headroom example%n  headroom example shop%n  headroom example all")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExampleCommand implements Callable<Integer> {
    private static final String ALL = "all";

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "The example to write, or all.")
    @Nullable
    String name;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "Where to write it. By default NAME, or fixtures for all. No file is ever replaced.")
    @Nullable
    Path folder;

    @Override
    public Integer call() {
        String text = Examples.with(shipped -> name == null ? listing(Examples.in(shipped)) : write(shipped, name));
        spec.commandLine().getOut().print(text);
        return Main.DONE;
    }

    private static String listing(List<Example> examples) {
        return examples.stream()
                        .map(example -> Terminal.paragraph(example.name() + ": ", example.summary()))
                        .collect(Collectors.joining())
                + "\n\"The book\" is Lazowska et al., Quantitative System Performance, 1984.\n"
                + "Write one out with `headroom example NAME [FOLDER]`. `headroom example all` writes them all to\n"
                + Examples.FOLDER + "/, where the commands in the manual and in --help expect them.\n";
    }

    private String write(Path shipped, String asked) {
        List<Example> examples = Examples.in(shipped);
        List<String> names = Stream.concat(examples.stream().map(Example::name), Stream.of(ALL))
                .toList();
        String found = new Mention(asked, "headroom example").resolve("example", "`headroom example` lists", names);
        if (found.equals(ALL)) {
            Path target = Objects.requireNonNullElse(folder, Path.of(Examples.FOLDER));
            OutputFolder.copy(shipped, target);
            return written(examples.size() + " examples", target, "cycle", target.resolve("shop"));
        }
        Example example = examples.get(names.indexOf(found));
        Path target = Objects.requireNonNullElse(folder, Path.of(found));
        OutputFolder.copy(example.source(), target);
        return written("the example " + found, target, example.command(), target.resolve(example.file()));
    }

    private static String written(String what, Path target, String command, Path input) {
        return "Wrote " + what + " to " + word(target) + ". Try:\n\n  headroom " + command + " " + word(input) + "\n";
    }

    /** The path as one word of a shell's command, which no command takes for an option. */
    private static String word(Path path) {
        String given = Terminal.safe(path.toString());
        String text = given.isEmpty() || given.startsWith("-") ? "./" + given : given;
        if (path.getFileSystem().getSeparator().equals("\\")) {
            return text.matches("[\\w.:\\\\/-]+") ? text : '"' + text + '"';
        }
        return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
