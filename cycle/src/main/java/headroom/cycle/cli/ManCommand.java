package headroom.cycle.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The man page, in roff. It is made from the commands' own descriptions, so it cannot go stale. */
@Command(
        name = "man",
        description = "Print the man page.",
        footer = "%nExamples:%n  headroom man | man -l -%n  headroom man > ~/.local/share/man/man1/headroom.1")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ManCommand implements Callable<Integer> {
    private static final String ENDING = """
            .SH EXIT STATUS
            .TP
            .B 0
            Done.
            .TP
            .B 1
            A tolerance or limit failed under \\fB\\-\\-check\\fR.
            .TP
            .B 2
            Bad usage or input.
            .TP
            .B 70
            A fault of Headroom's.
            .SH ENVIRONMENT
            .TP
            .B NO_COLOR
            Unless it is empty, turns colour off, as TERM=dumb does. \\fB\\-\\-color always\\fR overrides both.
            .TP
            .BR LC_ALL ", " LC_CTYPE ", " LANG
            Bars and plots are ASCII unless the locale is UTF\\-8.
            .TP
            .BR JAVA_HOME ", " JAVA_OPTS
            The Java to run, and options for it.
            .SH SEE ALSO
            The manual, in the folder docs that comes with Headroom.
            """;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() {
        CommandSpec root = spec.root();
        List<CommandSpec> commands = HelpPage.commands(root);
        var page = new StringBuilder(".TH HEADROOM 1 \"\" \"" + escaped(root.version()[0]) + "\" \"User Commands\"\n")
                .append(".nh\n.ad l\n.SH NAME\nheadroom \\- capacity planning with queueing network models\n")
                .append(".SH SYNOPSIS\n" + synopsis(root))
                .append(".SH DESCRIPTION\n" + line(HelpPage.summary(root)))
                .append(".SH COMMANDS\n");
        commands.forEach(command -> page.append(command(command)));
        page.append(".SH OPTIONS\nEach command's entry says which of these it takes.\n");
        for (OptionGroup group : OptionGroup.values()) {
            if (group != OptionGroup.OWN) {
                page.append(".SS " + line(group.heading)).append(shared(group, commands));
            }
        }
        spec.commandLine().getOut().print(page + ENDING);
        return Main.DONE;
    }

    private static String command(CommandSpec command) {
        var text = new StringBuilder(".SS " + line(command.name()) + synopsis(command) + ".PP\n")
                .append(line(HelpPage.summary(command)));
        command.positionalParameters().forEach(argument -> text.append(entry(argument)));
        OptionGroup.OWN.in(command).forEach(option -> text.append(entry(option)));
        String shared = command.options().stream()
                .filter(option -> !option.inherited() && !option.usageHelp() && !option.versionHelp())
                .filter(option -> !OptionGroup.OWN.in(command).contains(option))
                .map(OptionSpec::longestName)
                .collect(Collectors.joining(", "));
        if (!shared.isEmpty()) {
            text.append(".PP\n").append(line("It also takes " + shared + "."));
        }
        List<String> examples = command.helpCommand()
                ? List.of()
                : HelpPage.footer(command).stream()
                        .filter(one -> one.startsWith(" "))
                        .toList();
        if (!examples.isEmpty()) {
            text.append(".PP\n.RS 4\n");
            examples.forEach(example -> text.append(line(example.substring(2))).append(".br\n"));
            text.append(".RE\n");
        }
        return text.toString();
    }

    /** Each once, in the words of the first command that takes it. */
    private static String shared(OptionGroup group, List<CommandSpec> commands) {
        return String.join(
                "",
                commands.stream()
                        .flatMap(command -> group.in(command).stream())
                        .collect(Collectors.toMap(
                                OptionSpec::longestName,
                                ManCommand::entry,
                                (first, later) -> first,
                                LinkedHashMap::new))
                        .values());
    }

    private static String synopsis(CommandSpec command) {
        return "\\fB" + escaped(command.qualifiedName()) + "\\fR " + escaped(OptionGroup.synopsis(command)) + "\n";
    }

    private static String entry(ArgSpec argument) {
        return ".TP\n\\fB" + escaped(OptionGroup.label(argument)) + "\\fR\n"
                + line(String.join(" ", argument.description()));
    }

    /** A line that starts with a full stop would be a request. */
    private static String line(String text) {
        return (text.startsWith(".") ? "\\&" : "") + escaped(text) + "\n";
    }

    /** Roff would otherwise set dashes, quotes and tildes that cannot be pasted into a shell. */
    private static String escaped(String text) {
        return text.replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replace("`", "\\(ga")
                .replace("~", "\\(ti");
    }
}
