package headroom.cycle.cli;

import headroom.cycle.Cycle;
import headroom.cycle.study.Scenario;
import headroom.cycle.study.Study;
import headroom.cycle.study.StudyTemplate;
import headroom.ingest.Measurements;
import headroom.report.document.Document;
import headroom.report.measurement.InspectionReport;
import headroom.solve.Warning;
import headroom.solve.model.ModelException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** The commands that read exports and build no model. */
abstract class ExportCommand extends StudyCommand {
    abstract Document report(Measurements measurements, List<Warning> warnings);

    @Override
    final Outcome run(Study study, Optional<Scenario> asked) {
        if (!(study.subject() instanceof Study.Measured measured)) {
            throw new ModelException(
                    inputs.get(0) + ": this is a model file, which has no exports. Evaluate it with `solve`.");
        }
        Measurements measurements = measured.sources().read(measured.options(), progress());
        return new Outcome(report(
                measurements,
                Stream.concat(Cycle.warningsOf(measurements).stream(), unused(asked).stream())
                        .toList()));
    }

    @Command(
            name = "inspect",
            description = "Show what was read from the exports, and what was skipped.",
            footer = "%nExample:%n  headroom inspect fixtures/shop/baseline")
    static final class Inspect extends ExportCommand {
        @Override
        Document report(Measurements measurements, List<Warning> warnings) {
            return InspectionReport.of(measurements, warnings);
        }
    }

    @Command(
            name = "init",
            description = "Print a commented study file for these exports.",
            footer = "%nExample:%n  headroom init fixtures/shop/baseline")
    static final class Init extends ExportCommand {
        @Override
        Document report(Measurements measurements, List<Warning> warnings) {
            return StudyTemplate.of(measurements, output == null ? Path.of("") : OutputFile.folderOf(output), warnings);
        }
    }
}
