package headroom.report.cycle;

import headroom.parameterize.Baseline;
import headroom.parameterize.Parameter;
import headroom.parameterize.change.Draft;
import headroom.report.Cards;
import headroom.report.LoadWords;
import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.Terminal;
import headroom.report.exhibit.Answer;
import headroom.report.exhibit.Answer.Card;
import headroom.report.exhibit.Answer.Tone;
import headroom.report.exhibit.Exhibit;
import headroom.report.solution.SolutionPlots;
import headroom.solve.Solution;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.file.Jmva;
import headroom.solve.file.ModelFile;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A model as a model file, with the source of each parameter where it came from measurements. */
public final class ModelReport {
    private ModelReport() {}

    public static Document of(String name, Draft draft, Optional<Baseline> baseline, List<Warning> warnings) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Exhibits(() -> exhibits(draft.model()))));
        blocks.addAll(BaselineSection.tables(draft.model()));
        Data data = Data.of(ModelFile.tree(draft.model()));
        var listing = new StringBuilder(Terminal.comment(name));
        draft.changes().forEach(change -> listing.append(Terminal.comment("Changed: " + change)));
        listing.append(ModelFile.yaml(draft.model()));
        if (baseline.isPresent()) {
            blocks.add(BaselineSection.sourceTable(baseline.get()));
            data = data.with("sources", BaselineSection.sources(baseline.get()));
            listing.append('\n')
                    .append(Terminal.comment("Sources" + (draft.changes().isEmpty() ? "" : ", before the changes")));
            Stream.concat(BaselineSection.notes(baseline.get()).stream(), sources(baseline.get()).stream())
                    .forEach(line -> listing.append(Terminal.comment(line)));
        }
        return new Document(name, blocks, data, warnings, Optional.of(listing.toString()));
    }

    /** A model as a file that JMVA opens. */
    public static Document forJmva(String name, Draft draft, List<Warning> warnings) {
        List<Warning> all = Stream.concat(warnings.stream(), Jmva.cautions(draft.model()).stream())
                .toList();
        return new Document(name, List.of(), Data.object(), all, Optional.of(Jmva.write(draft.model())));
    }

    private static List<Exhibit> exhibits(Model model) {
        Solution solution = Solvers.automatic().solve(model);
        var plots = new SolutionPlots(model, solution);
        var size = new Card(
                "Model",
                model.classes().size()
                        + (model.classes().size() == 1 ? " class, " : " classes, ")
                        + model.centers().size()
                        + (model.centers().size() == 1 ? " center" : " centers"),
                "Its load is " + LoadWords.total(model, 1) + ".",
                Tone.NEUTRAL);
        return Stream.of(
                        List.of(new Answer("", List.of(size, Cards.busiest(solution)))),
                        plots.overview(),
                        plots.history())
                .<Exhibit>flatMap(List::stream)
                .toList();
    }

    /** One line for each source of each center's or class's figures. */
    private static List<String> sources(Baseline baseline) {
        return baseline.parameters().stream()
                .filter(parameter -> parameter.kind() != Parameter.Kind.VISITS)
                .map(parameter -> parameter.center().orElse(parameter.subject()) + " "
                        + parameter.kind().word() + ": " + parameter.source())
                .distinct()
                .toList();
    }
}
