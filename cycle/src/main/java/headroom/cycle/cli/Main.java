package headroom.cycle.cli;

import headroom.ingest.ExportException;
import headroom.report.document.Terminal;
import headroom.solve.model.ModelException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code headroom} command: parses the arguments, and turns every failure into a message and an exit status. */
@Command(
        subcommands = {
            PhaseCommand.Whole.class,
            PhaseCommand.Validate.class,
            PhaseCommand.Project.class,
            PhaseCommand.Verify.class,
            ExportCommand.Inspect.class,
            ExportCommand.Init.class,
            ModelCommand.Print.class,
            ModelCommand.Solve.class,
            ModelCommand.Bound.class,
            CapacityCommand.class,
            SweepCommand.class,
            SizeCommand.class,
            DomainLimitCommand.class,
            ForecastCommand.class,
            CatalogueCommand.class,
            ExampleCommand.class,
            CommandLine.HelpCommand.class
        })
public final class Main extends Program {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int OUR_FAULT = 70;

    private Main() {}

    public static void main(String[] args) {
        // No option has one of these types, and picocli would load them all to look for their converters.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(run(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
    }

    static int run(String[] args, PrintWriter out, PrintWriter err) {
        try {
            return commandLine(args)
                    .setOut(out)
                    .setErr(err)
                    .setParameterExceptionHandler((problem, given) -> badUsage(problem, err))
                    .setExecutionExceptionHandler((problem, command, parsed) -> failed(problem, err))
                    .execute(args);
        } catch (OutOfMemoryError full) {
            err.println("Out of memory. Give Java more, as in JAVA_OPTS=-Xmx4g.");
            return OUR_FAULT;
        } catch (StackOverflowError | AssertionError fault) {
            return failed(fault, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine commandLine() {
        return configured(new CommandLine(new Main()));
    }

    /** Reading every command's options takes longer than solving a small model, so a report reads only its own. */
    static CommandLine commandLine(String[] args) {
        for (Class<?> command : Main.class.getAnnotation(Command.class).subcommands()) {
            if (args.length > 0
                    && ReportCommand.class.isAssignableFrom(command)
                    && command.getAnnotation(Command.class).name().equals(args[0])) {
                return configured(new CommandLine(new Program()).addSubcommand(command));
            }
        }
        return commandLine();
    }

    private static CommandLine configured(CommandLine root) {
        Program.sayWhereExamplesAre(root);
        return root.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    }

    private static int badUsage(ParameterException problem, PrintWriter err) {
        CommandLine command = problem.getCommandLine();
        err.println(Terminal.safe(String.valueOf(problem.getMessage())));
        UnmatchedArgumentException.printSuggestions(problem, err);
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
        }
        return BAD_INPUT;
    }

    private static int failed(Throwable problem, PrintWriter err) {
        if (problem instanceof ExportException || problem instanceof ModelException) {
            String.valueOf(problem.getMessage()).lines().map(Terminal::safe).forEach(err::println);
            return BAD_INPUT;
        }
        err.println("This is a fault in Headroom, not in your input. Please report it with these lines.");
        problem.printStackTrace(err);
        return OUR_FAULT;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }
}
