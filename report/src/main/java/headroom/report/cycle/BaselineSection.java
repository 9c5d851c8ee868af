package headroom.report.cycle;

import headroom.ingest.Workload;
import headroom.parameterize.Baseline;
import headroom.parameterize.Figures;
import headroom.parameterize.Parameter;
import headroom.parameterize.change.policy.PreferenceChange;
import headroom.parameterize.estimate.Selection;
import headroom.parameterize.setup.ClassType;
import headroom.parameterize.system.Periods;
import headroom.parameterize.system.Window;
import headroom.report.Units;
import headroom.report.document.Block;
import headroom.report.document.Cell;
import headroom.report.document.Data;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.solve.Warning;
import headroom.solve.file.MemoryKeys;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Memory;
import headroom.solve.model.Model;
import headroom.solve.model.Preference;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The model that the measurements gave, and where its figures came from. */
final class BaselineSection {
    /** The part of a line that is left for columns of demands. */
    private static final int DEMAND_COLUMNS_WIDTH = 60;

    private BaselineSection() {}

    static List<Block> blocks(Baseline baseline) {
        Periods periods = baseline.periods();
        String leftOut = periods.leftOut() > 0
                ? " Ramps of " + Figures.seconds(periods.leftOut()) + " in all are left out."
                : "";
        int levels = baseline.model().periods().size();
        String history =
                levels == 0 ? "" : " The MPL history has " + levels + " periods, which are evaluated one by one.";
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading("Model"),
                new Block.Paragraph("The base period is "
                        + baseline.system()
                                .measurements()
                                .describe(periods.base().extent()) + "." + leftOut + history)));
        blocks.add(new Block.Paragraph(String.join(" ", notes(baseline))));
        blocks.addAll(tables(baseline.model()));
        return blocks;
    }

    /** How the model was made, where the data decided it. */
    static List<String> notes(Baseline baseline) {
        Selection selection = baseline.estimate().selection();
        List<String> errors = selection.errors().entrySet().stream()
                .map(one -> one.getKey().word() + " " + Figures.plain(one.getValue()))
                .toList();
        String scores = errors.isEmpty()
                ? ""
                : " (errors in cross-validation, in units of the noise: " + String.join(", ", errors) + ")";
        String why =
                selection.forced() ? ", as asked" : errors.isEmpty() ? "" : ", which no other estimator clearly beats";
        List<String> notes = new ArrayList<>(
                List.of("Demands come from " + selection.estimator().description() + why + scores + "."));
        List<String> variability = baseline.parameters().stream()
                .filter(parameter -> parameter.kind() == Parameter.Kind.CV)
                .map(cv -> Figures.plain(cv.value()) + " for " + cv.subject())
                .toList();
        if (!variability.isEmpty()) {
            notes.add("Their coefficient of variation, fitted to the percentiles of the lightest stretches, is "
                    + Figures.list(variability) + ".");
        }
        notes.addAll(baseline.system().notes());
        baseline.warnings().stream()
                .filter(warning -> warning.code().equals("calibrated"))
                .map(Warning::message)
                .forEach(notes::add);
        return notes;
    }

    static Data estimator(Baseline baseline) {
        Selection selection = baseline.estimate().selection();
        Map<String, Double> errors = new LinkedHashMap<>();
        selection.errors().forEach((estimator, error) -> errors.put(estimator.word(), error));
        return Data.object()
                .with("name", selection.estimator().word())
                .with("forced", selection.forced())
                .with("errors", errors);
    }

    /** The labels of each kind of request that has several. */
    static Map<String, List<String>> groups(Baseline baseline) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        baseline.system().kinds().stream()
                .filter(kind -> kind.parts().size() > 1)
                .forEach(kind -> groups.put(
                        kind.name(), kind.parts().stream().map(Workload::name).toList()));
        return groups;
    }

    static List<Block> tables(Model model) {
        return Stream.of(List.of(classes(model)), centers(model), List.of(domains(model)))
                .flatMap(List::stream)
                .toList();
    }

    private static Block classes(Model model) {
        return new TableBuilder<>("classes", model.classes())
                .text("class", CustomerClass::name)
                .text("type", one -> ClassType.of(one.intensity()).word())
                .column(
                        "population",
                        one -> one.intensity() instanceof Intensity.Closed c
                                ? Unit.COUNT.of(c.population())
                                : Cell.blank())
                .column(
                        "think",
                        one -> one.intensity() instanceof Intensity.Closed c && c.thinkTime() > 0
                                ? Unit.SECONDS.of(c.thinkTime())
                                : Cell.blank())
                .column(
                        "rate",
                        one -> one.intensity() instanceof Intensity.Open o
                                ? Unit.RATE.of(o.arrivalRate())
                                : Cell.blank())
                .text(
                        "mix",
                        one -> one.mix().entrySet().stream()
                                .map(kind -> kind.getKey() + " " + Figures.percent(kind.getValue()))
                                .collect(Collectors.joining(", ")))
                .build();
    }

    /** The centers with a column of demands for each kind of request or, where those are many, a table of them. */
    private static List<Block> centers(Model model) {
        List<String> kinds =
                model.classes().stream().flatMap(one -> one.kinds().stream()).toList();
        TableBuilder<Center> centers = new TableBuilder<>("centers", model.centers())
                .text("center", Center::name)
                .column(
                        "servers",
                        center -> center.service() instanceof Service.Queueing q
                                ? Unit.COUNT.of(q.servers())
                                : new Cell.Text(center.service() instanceof Service.Delay ? "delay" : "by load"))
                .column(
                        "background",
                        center -> center.background() > 0 ? Unit.PERCENT.of(center.background()) : Cell.blank())
                .column("steal", center -> center.steal() > 0 ? Unit.PERCENT.of(center.steal()) : Cell.blank())
                .text("scheduling", center -> center.scheduling() == Scheduling.FCFS ? "fcfs" : "")
                .text(
                        "favours",
                        center -> center.preference() instanceof Preference.None
                                ? ""
                                : PreferenceChange.words(center.preference()));
        if (kinds.stream().mapToInt(kind -> Math.max(kind.length(), 10) + 2).sum() <= DEMAND_COLUMNS_WIDTH) {
            kinds.forEach(kind -> centers.column(
                    new Block.Column(kind + " demand", kind + " demand"),
                    center -> Unit.SECONDS.of(center.demand(kind))));
            return List.of(centers.build());
        }
        List<Map.Entry<String, Center>> pairs = kinds.stream()
                .flatMap(kind -> model.centers().stream()
                        .filter(center -> center.demand(kind) > 0)
                        .map(center -> Map.entry(kind, center)))
                .toList();
        return List.of(
                centers.build(),
                new TableBuilder<>("demands", pairs)
                        .text("class", Map.Entry::getKey)
                        .text("center", pair -> pair.getValue().name())
                        .column(
                                "demand",
                                pair -> Unit.SECONDS.of(pair.getValue().demand(pair.getKey())))
                        .build());
    }

    private static Block domains(Model model) {
        return new TableBuilder<>("domains", model.domains())
                .text("domain", Domain::name)
                .column("limit", domain -> Unit.COUNT.of(domain.limit()))
                .text("classes", domain -> Figures.list(domain.classes()))
                .text("priority", domain -> String.join(", ", domain.priority()))
                .text("centers", domain -> Figures.list(domain.centers()))
                .text("memory", domain -> memory(domain.memory()))
                .build();
    }

    private static String memory(Memory memory) {
        var words = new StringJoiner("; ");
        if (memory.size() > 0) {
            words.add(MemoryKeys.text(memory.size()));
        }
        if (memory.hasOverhead()) {
            String work =
                    memory.paging().isEmpty() ? "swaps" : memory.swapping().isEmpty() ? "faults" : "swaps and faults";
            words.add(work + " add to the demands at " + Figures.list(List.copyOf(memory.devices())));
        }
        return words.toString();
    }

    static Block sourceTable(Baseline baseline) {
        return new TableBuilder<>("sources", baseline.parameters())
                .text("parameter", parameter -> parameter.kind().word())
                .text("subject", Parameter::subject)
                .text("center", parameter -> parameter.center().orElse(""))
                .column("value", parameter -> Units.of(parameter.kind()).of(parameter.value()))
                .text("source", Parameter::source)
                .build();
    }

    static List<Data> sources(Baseline baseline) {
        return baseline.parameters().stream()
                .map(parameter -> Data.object()
                        .with("parameter", parameter.kind().word())
                        .with("subject", parameter.subject())
                        .with("center", parameter.center())
                        .with("value", parameter.value())
                        .with("source", parameter.source()))
                .toList();
    }

    static Data basePeriod(Baseline baseline) {
        Window base = baseline.periods().base();
        return Data.object()
                .with("period", baseline.system().measurements().describe(base.extent()))
                .with("start", base.extent().start())
                .with("end", base.extent().end())
                .with("leftOut", baseline.periods().leftOut());
    }
}
