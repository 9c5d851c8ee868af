package headroom.cycle.cli;

import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code headroom} command without its subcommands: its help, and the options that they inherit. */
@Command(
        name = "headroom",
        description = "Builds a queueing network model from monitor exports, validates it, projects changes and"
                + " verifies the projections.",
        mixinStandardHelpOptions = true,
        versionProvider = Program.Version.class,
        scope = ScopeType.INHERIT,
        footer = {
            "%nExamples:%n  headroom cycle fixtures/shop/study.yaml -o report.html"
                    + "%n  headroom capacity fixtures/shop/study.yaml --limit 'browse.response<=200ms'",
            "%nWith exports of your own, start with inspect. `headroom COMMAND --help` gives a command's options.",
            "%nExit status: 0 done; 1 --check failed; 2 bad usage or input; 70 a fault of ours."
        })
class Program {
    /** The parser checks the value, and {@link Colouring#askedIn} reads it. */
    @Option(
            names = Colouring.OPTION,
            paramLabel = "WHEN",
            scope = ScopeType.INHERIT,
            completionCandidates = Choices.Colourings.class,
            description = "auto, always or never. auto, the default, colours a terminal unless NO_COLOR is set.")
    Colouring colouring = Colouring.AUTO;

    /** An installed copy has no {@code fixtures} at hand, so each help that names them says how to get them. */
    static void sayWhereExamplesAre(CommandLine command) {
        var usage = command.getCommandSpec().usageMessage();
        String[] footer = usage.footer().clone();
        for (int at = footer.length - 1; at >= 0; at--) {
            if (footer[at].contains(Examples.FOLDER + "/")) {
                footer[at] += "%n`headroom example all` writes out the folder fixtures.";
                usage.footer(footer);
                break;
            }
        }
        command.getSubcommands().values().stream().distinct().forEach(Program::sayWhereExamplesAre);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "headroom "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
