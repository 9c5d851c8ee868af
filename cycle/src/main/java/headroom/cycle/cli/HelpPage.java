package headroom.cycle.cli;

import headroom.report.document.Ink;
import headroom.report.document.Look;
import headroom.report.document.Terminal;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** A command's help. Lines break only at spaces, where picocli's own would break {@code batch.throughput} in two. */
final class HelpPage {
    private static final int INDENT = 24;

    private final CommandSpec command;
    private final Look look;

    HelpPage(CommandSpec command, Look look) {
        this.command = command;
        this.look = look;
    }

    /** The commands below this one, each once whatever its aliases. */
    static List<CommandSpec> commands(CommandSpec parent) {
        return parent.subcommands().values().stream()
                .distinct()
                .map(CommandLine::getCommandSpec)
                .filter(one -> !one.usageMessage().hidden())
                .toList();
    }

    /** Descriptions are format strings. Picocli's own {@code help} has its summary in a header. */
    static String summary(CommandSpec command) {
        String[] header = command.usageMessage().header();
        return String.join(
                        " ", header.length > 0 ? header : command.usageMessage().description())
                .formatted()
                .strip();
    }

    static List<String> footer(CommandSpec command) {
        return String.join("%n", command.usageMessage().footer())
                .formatted()
                .lines()
                .toList();
    }

    String render() {
        var text = new StringBuilder(look.paint(Ink.STRONG, "Usage: " + command.qualifiedName()))
                .append(" " + OptionGroup.synopsis(command) + "\n\n")
                .append(Terminal.paragraph("", summary(command)))
                .append(section(
                        "Commands",
                        commands(command).stream()
                                .map(one -> entry(one.name(), summary(one)))
                                .toList()))
                .append(section("Arguments", entries(command.positionalParameters())));
        for (OptionGroup group : OptionGroup.values()) {
            text.append(section(group.heading, entries(group.in(command))));
        }
        for (String line : footer(command)) {
            if (line.startsWith(" ")) {
                text.append(line).append('\n');
            } else {
                text.append(look.paint(line.endsWith(":") ? Ink.STRONG : Ink.NONE, Terminal.paragraph("", line)));
            }
        }
        return text.toString();
    }

    private String section(String heading, List<String> entries) {
        return entries.isEmpty() ? "" : "\n" + look.paint(Ink.STRONG, heading + ":") + "\n" + String.join("", entries);
    }

    private List<String> entries(List<? extends ArgSpec> arguments) {
        return arguments.stream()
                .map(one -> entry(OptionGroup.label(one), String.join(" ", one.description())))
                .toList();
    }

    private String entry(String label, String description) {
        String hanging = "\n" + " ".repeat(INDENT);
        int gap = INDENT - 2 - label.length();
        return "  " + look.paint(Ink.CYAN, label) + (gap >= 2 ? " ".repeat(gap) : hanging)
                + String.join(hanging, Terminal.wrap(description, Terminal.WIDTH - INDENT))
                + "\n";
    }
}
