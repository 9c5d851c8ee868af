package headroom.cycle.cli;

import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code headroom} command without its subcommands: its help, and the options that they inherit. */
@Command(
        name = "headroom",
        description = "Builds a queueing network model from monitor exports, validates it, projects changes and"
                + " verifies the projections.",
        mixinStandardHelpOptions = true,
        versionProvider = Program.Version.class,
        scope = ScopeType.INHERIT,
        usageHelpWidth = 100,
        sortOptions = false,
        footer = {
            "%nExample:%n  headroom cycle fixtures/shop/study.yaml",
            "%nExit status: 0 done; 1 a tolerance or limit failed under --check; 2 bad usage or input; 70 a fault of ours."
        })
class Program {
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
