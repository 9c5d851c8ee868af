package headroom.cycle.cli;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The headings under which help and the man page list options, with what is special to a command first. */
enum OptionGroup {
    OWN("Options"),
    QUESTION("The system to ask about", "--set", "--scenario", "--limit", "--after"),
    BUILDING("Building the model", "--estimator", "--calibrate", "--catalogue", "--allow-remote"),
    SOLVING("Solving", "--method", "--explain", "--seed", "--precision"),
    OUTPUT("Output", "--format", "--output", Colouring.OPTION, "--help", "--version");

    final String heading;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    private final List<String> names;

    OptionGroup(String heading, String... names) {
        this.heading = heading;
        this.names = List.of(names);
    }

    List<OptionSpec> in(CommandSpec command) {
        return command.options().stream()
                .filter(option -> !option.hidden() && of(option) == this)
                .sorted(Comparator.comparing((OptionSpec option) -> !option.required())
                        .thenComparing(option -> names.indexOf(option.longestName())))
                .toList();
    }

    /** As it is typed: {@code -o, --output FILE}. */
    static String label(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : "");
        }
        return argument.paramLabel() + (argument.isMultiValue() ? "..." : "");
    }

    /** What follows the command's name: only what must be given is spelled out. */
    static String synopsis(CommandSpec command) {
        Stream<String> arguments = command.positionalParameters().stream()
                .map(one -> one.arity().min() > 0 ? label(one) : "[" + label(one) + "]");
        Stream<String> required =
                command.options().stream().filter(OptionSpec::required).map(OptionGroup::label);
        Stream<String> next = command.subcommands().isEmpty() ? Stream.of() : Stream.of("COMMAND");
        return String.join(
                " ",
                Stream.of(next, arguments, required, Stream.of("[OPTION]..."))
                        .flatMap(words -> words)
                        .toList());
    }

    private static OptionGroup of(OptionSpec option) {
        return Stream.of(values())
                .filter(group -> group.names.contains(option.longestName()))
                .findFirst()
                .orElse(OWN);
    }
}
