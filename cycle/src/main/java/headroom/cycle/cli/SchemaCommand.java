package headroom.cycle.cli;

import headroom.parameterize.setup.Mention;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints a JSON Schema. */
@Command(
        name = "schema",
        description = "Print the JSON Schema of a study, model or catalogue file, or of a command's result.",
        footer = "%nExample:%n  headroom schema study -o study-schema.json")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SchemaCommand implements Callable<Integer> {
    static final List<String> NAMES = List.of(
            "study",
            "model",
            "catalogue",
            "cycle-result",
            "validate-result",
            "project-result",
            "verify-result",
            "inspect-result",
            "init-result",
            "model-result",
            "solve-result",
            "bounds-result",
            "capacity-result",
            "sweep-result",
            "size-result",
            "domain-limit-result",
            "forecast-result",
            "catalogue-result");

    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "NAME",
            completionCandidates = Candidates.class,
            description = "study, model or catalogue; or COMMAND-result, such as solve-result.")
    String name;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the schema to this file.")
    @Nullable
    Path output;

    @Override
    public Integer call() {
        String known = new Mention(name, "schema " + name).resolve("schema", NAMES);
        String text = Schemas.whole(known).toPrettyString() + "\n";
        if (output != null) {
            OutputFile.sparing(output, List.of()).write(text);
            return Main.DONE;
        }
        ReportCommand.print(spec, text, "schema");
        return Main.DONE;
    }

    static final class Candidates implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return NAMES.iterator();
        }
    }
}
