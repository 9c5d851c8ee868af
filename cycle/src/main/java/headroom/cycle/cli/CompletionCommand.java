package headroom.cycle.cli;

import headroom.parameterize.setup.Mention;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints the script with which a shell completes commands, options and their values. */
@Command(
        name = "completion",
        description = "Print a script that makes Tab complete commands and options.",
        footer = "%nExamples, for ~/.bashrc and ~/.zshrc:%n  source <(headroom completion bash)"
                + "%n  source <(headroom completion zsh)")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CompletionCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SHELL", completionCandidates = Choices.Shells.class, description = "bash or zsh.")
    String shell;

    @Override
    public Integer call() {
        // One script serves both: in zsh it turns on the emulation of bash's completion.
        new Mention(shell, "completion").resolve("shell", Choices.Shells.ALL);
        CommandSpec root = spec.root();
        // Picocli's script takes any part of an option's name, such as a folder named after, for that option.
        String script = AutoComplete.bash(root.name(), root.commandLine())
                .replace("=~ ${previousWord} ]]", "== *\"'${previousWord}'\"* ]]");
        spec.commandLine().getOut().print(script);
        return Main.DONE;
    }
}
