package headroom.cycle.cli;

import headroom.cycle.study.Catalogue;
import headroom.cycle.study.Studies;
import headroom.cycle.study.Study;
import headroom.report.plan.CatalogueReport;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the catalogue. */
@Command(
        name = "catalogue",
        aliases = "catalog",
        description = "List the processors and disks that a change can put in.",
        footer = "%nExample:%n  headroom catalogue --catalogue ours.yaml")
final class CatalogueCommand extends ReportCommand {
    @Parameters(arity = "0..1", paramLabel = "STUDY", description = "A study, whose own devices are listed too.")
    @Nullable
    Path input;

    @Option(names = "--catalogue", paramLabel = "FILE", description = "A file of devices to list too. Repeatable.")
    List<Path> catalogues = new ArrayList<>();

    @Override
    public Integer call() {
        Optional<Study> study = Optional.ofNullable(input).map(path -> Studies.open(List.of(path), false));
        List<Path> read = new ArrayList<>(catalogues);
        study.ifPresent(opened -> read.addAll(opened.inputs()));
        Optional<OutputFile> file = Optional.ofNullable(output).map(path -> OutputFile.sparing(path, read));
        Catalogue catalogue =
                study.map(Study::catalogue).orElse(Catalogue.SHIPPED).with(catalogues);
        write(CatalogueReport.of(catalogue.types()), format(file), file);
        return Main.DONE;
    }
}
