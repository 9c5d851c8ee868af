package headroom.cycle.cli;

import headroom.ingest.ExportException;
import headroom.report.document.Ink;
import headroom.report.document.Look;
import headroom.report.document.Terminal;
import headroom.solve.model.ModelException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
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
            SchemaCommand.class,
            ExampleCommand.class,
            CompletionCommand.class,
            ManCommand.class,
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
        System.exit(run(args, StandardStream.output(), StandardStream.error()));
    }

    static int run(String[] args, PrintWriter out, PrintWriter err) {
        Colouring colouring = Colouring.askedIn(List.of(args));
        try {
            return helping(commandLine(args), () -> colouring.look(out))
                    .setOut(out)
                    .setErr(err)
                    .setParameterExceptionHandler((problem, given) -> badUsage(problem, err, colouring.look(err)))
                    .setExecutionExceptionHandler(
                            (problem, command, parsed) -> failed(problem, err, colouring.look(err)))
                    .execute(args);
        } catch (OutOfMemoryError full) {
            err.println(colouring.look(err).paint(Ink.BAD, "Out of memory. Give Java more, as in JAVA_OPTS=-Xmx4g."));
            return OUR_FAULT;
        } catch (StackOverflowError | AssertionError fault) {
            return failed(fault, err, colouring.look(err));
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

    private static CommandLine helping(CommandLine root, Supplier<Look> look) {
        return root.setHelpSectionKeys(List.of("page"))
                .setHelpSectionMap(Map.of("page", help -> new HelpPage(help.commandSpec(), look.get()).render()));
    }

    private static int badUsage(ParameterException problem, PrintWriter err, Look look) {
        CommandLine command = problem.getCommandLine();
        err.println(look.paint(Ink.BAD, Terminal.safe(String.valueOf(problem.getMessage()))));
        UnmatchedArgumentException.printSuggestions(problem, err);
        if (command.getParent() == null) {
            err.print(new HelpPage(command.getCommandSpec(), look).render());
        } else {
            err.println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
        }
        return BAD_INPUT;
    }

    private static int failed(Throwable problem, PrintWriter err, Look look) {
        if (problem instanceof ExportException || problem instanceof ModelException) {
            Ink ink = Ink.BAD;
            for (String line : String.valueOf(problem.getMessage()).lines().toList()) {
                err.println(look.paint(ink, Terminal.safe(line)));
                ink = Ink.NONE;
            }
            return BAD_INPUT;
        }
        err.println(look.paint(
                Ink.BAD, "This is a fault in Headroom, not in your input. Please report it with these lines."));
        // A fault's message may quote the input.
        var trace = new StringWriter();
        problem.printStackTrace(new PrintWriter(trace));
        trace.toString().lines().forEach(line -> err.println(Terminal.safe(line.replace("\t", "    "))));
        return OUR_FAULT;
    }
}
