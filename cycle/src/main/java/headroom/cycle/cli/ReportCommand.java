package headroom.cycle.cli;

import headroom.report.document.Document;
import headroom.report.document.Format;
import headroom.report.document.Ink;
import headroom.solve.Warning;
import headroom.solve.model.ModelException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share: they give a document in one of its formats, on standard output or in a file. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class ReportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            completionCandidates = Choices.Formats.class,
            description =
                    "text, markdown, csv, json or html. By default, what the name of the output file says, or text.")
    @Nullable
    Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the result to this file, such as report.html.")
    @Nullable
    Path output;

    Format format(Optional<OutputFile> file) {
        return format != null ? format : file.map(OutputFile::format).orElse(Format.TEXT);
    }

    void write(Document document, Format chosen, Optional<OutputFile> file) {
        List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
        Colouring colouring = Colouring.askedIn(arguments);
        Document whole = document.with(Provenance.of(arguments));
        file.ifPresentOrElse(
                target -> target.write(chosen.render(whole)),
                () -> print(spec, colouring.look(spec.commandLine().getOut()).render(whole, chosen), "result"));
        PrintWriter err = spec.commandLine().getErr();
        for (Warning warning : document.warnings()) {
            err.print(colouring
                    .look(err)
                    .paragraph(Ink.CAUTION, "warning [" + warning.code() + "]: ", warning.message()));
        }
    }

    static void print(CommandSpec spec, String text, String what) {
        PrintWriter out = spec.commandLine().getOut();
        out.print(text);
        if (out.checkError()) {
            throw new ModelException("standard output: the " + what + " could not be written whole.");
        }
    }
}
