package headroom.cycle.scenario;

import static headroom.cycle.scenario.ChangeValues.amounts;
import static headroom.cycle.scenario.ChangeValues.factor;
import static headroom.cycle.scenario.ChangeValues.figure;

import headroom.cycle.scenario.ChangeKey.Form;
import headroom.cycle.scenario.ChangeKey.Setting;
import headroom.cycle.study.SetupKeys;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.workload.AddClass;
import headroom.parameterize.change.workload.Consolidation;
import headroom.parameterize.change.workload.CopyClass;
import headroom.parameterize.change.workload.DemandChange;
import headroom.parameterize.change.workload.Landing;
import headroom.parameterize.change.workload.LoadChange;
import headroom.parameterize.change.workload.LoadChange.Aspect;
import headroom.parameterize.change.workload.MixChange;
import headroom.parameterize.change.workload.PacingChange;
import headroom.parameterize.change.workload.RemoveClass;
import headroom.parameterize.change.workload.ThroughputTargets;
import headroom.parameterize.change.workload.TypeChange;
import headroom.parameterize.setup.ClassType;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Intensity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** How changes to the workload are written (Lazowska et al. 1984, section 13.2). */
final class WorkloadKeys {
    private static final List<String> INTENSITY = List.of("population", "think", "rate");

    /** What can be set on a class that is there. A new type comes first, since it decides which of the others apply. */
    private static final List<Setting> SETTINGS = List.of(
            new Setting("class", "type", INTENSITY, WorkloadKeys::type),
            Setting.of("class", "population", (name, value) -> new LoadChange(name, Aspect.POPULATION, value.number())),
            Setting.of("class", "rate", (name, value) -> new LoadChange(name, Aspect.RATE, value.rate())),
            Setting.of("class", "think", (name, value) -> new LoadChange(name, Aspect.THINK, value.duration())),
            Setting.of("class", "think-cv", (name, value) -> new PacingChange(name, false, ModelFile.pauseCv(value))),
            Setting.of("class", "arrival-cv", (name, value) -> new PacingChange(name, true, ModelFile.pauseCv(value))),
            Setting.of("class", "load", (name, value) -> new LoadChange(name, Aspect.LOAD, factor(value))),
            Setting.of("class", "throughput", (name, value) -> new ThroughputTargets(name, value.rate())),
            new Setting(
                    "class",
                    "demand",
                    List.of("center"),
                    (name, entry) -> demand(name, entry, entry.value().duration(), false)),
            new Setting(
                    "class",
                    "demand-factor",
                    List.of("center"),
                    (name, entry) -> demand(name, entry, factor(entry.value()), true)),
            Setting.of("class", "mix", (name, value) -> new MixChange(name, amounts(value, Node::fraction))));

    static final List<ChangeKey> KEYS = Stream.<ChangeKey>concat(
                    SETTINGS.stream(),
                    Stream.of(
                            new Form(
                                    "add-class",
                                    List.of("population", "think", "rate", "demand", "domain"),
                                    WorkloadKeys::added),
                            new Form(
                                    "copy-class",
                                    List.of("as", "population", "think", "rate", "load", "demand-factor", "center"),
                                    WorkloadKeys::copied),
                            new Form(
                                    "consolidate",
                                    List.of("speed", "onto", "apart", "classes", "load", "as"),
                                    WorkloadKeys::consolidated),
                            new Form("add-design", List.of("onto", "domain"), DesignKeys::added),
                            new Form(
                                    "remove-class",
                                    List.of(),
                                    entry -> new RemoveClass(SetupKeys.mention(entry.value())))))
            .toList();

    private WorkloadKeys() {}

    private static Change type(Mention name, ChangeEntry entry) {
        Mention word = SetupKeys.mention(entry.value());
        ClassType type =
                switch (word.resolve("type", List.of("open", "transaction", "terminal", "batch"))) {
                    case "terminal" -> ClassType.TERMINAL;
                    case "batch" -> ClassType.BATCH;
                    default -> ClassType.TRANSACTION;
                };
        return new TypeChange(
                name,
                type,
                figure(entry.node(), "population", Node::number),
                figure(entry.node(), "think", Node::duration),
                figure(entry.node(), "rate", Node::rate),
                true);
    }

    /** A short form has no room for `center`, and writes CLASS@CENTER. */
    private static Change demand(Mention name, ChangeEntry entry, double value, boolean factor) {
        int at = entry.node().isMap() ? -1 : name.text().lastIndexOf('@');
        if (at < 0) {
            return new DemandChange(name, entry.node().find("center").map(SetupKeys::mention), value, factor);
        }
        return new DemandChange(
                new Mention(name.text().substring(0, at).strip(), name.where()),
                Optional.of(new Mention(name.text().substring(at + 1).strip(), name.where())),
                value,
                factor);
    }

    private static Change added(ChangeEntry entry) {
        Node node = entry.node();
        OptionalDouble rate = figure(node, "rate", Node::rate);
        OptionalDouble population = figure(node, "population", Node::number);
        OptionalDouble think = figure(node, "think", Node::duration);
        if (rate.isPresent() == population.isPresent() || (rate.isPresent() && think.isPresent())) {
            throw node.error("a new class has either a `rate`, or a `population` and perhaps a `think` time, as in"
                    + " {add-class: reports, rate: 2/min, demand: {cpu: 3s}}.");
        }
        return new AddClass(
                SetupKeys.mention(entry.value()),
                rate.isPresent()
                        ? new Intensity.Open(rate.getAsDouble())
                        : new Intensity.Closed(population.getAsDouble(), think.orElse(0)),
                node.find("demand").map(map -> amounts(map, Node::duration)).orElse(Map.of()),
                SetupKeys.mentions(node, "domain"));
    }

    private static Change consolidated(ChangeEntry entry) {
        Node node = entry.node();
        Map<Mention, Mention> onto = new LinkedHashMap<>();
        node.find("onto")
                .ifPresent(map -> map.fields()
                        .forEach((theirs, ours) ->
                                onto.put(new Mention(theirs, ours.where()), SetupKeys.mention(ours))));
        Optional<Node> speed = node.find("speed");
        var landing = new Landing(
                onto,
                SetupKeys.mentions(node, "apart"),
                speed.filter(value -> !value.isMap()).stream()
                        .mapToDouble(Node::number)
                        .findAny(),
                speed.filter(Node::isMap).map(map -> amounts(map, Node::number)).orElse(Map.of()));
        // fixtures/east/study.yaml, east.csv and east/ are all called east.
        String file = entry.value()
                .text()
                .replaceAll("[/\\\\]+((study|model)\\.ya?ml)?$", "")
                .replaceAll(".*[/\\\\]|(?<=\\w)\\.[^/\\\\]*$", "");
        return new Consolidation(
                new Mention(
                        node.find("as").map(Node::text).orElse(file),
                        entry.value().where()),
                entry.files().system(entry.value()),
                SetupKeys.mentions(node, "classes"),
                figure(node, "load", ChangeValues::factor),
                landing);
    }

    private static Change copied(ChangeEntry entry) {
        Node node = entry.node();
        Mention name = SetupKeys.mention(ChangeValues.option(entry, "as"));
        if (node.find("center").isPresent() && node.find("demand-factor").isEmpty()) {
            throw node.error("`center` says where a `demand-factor` applies. Add one, or leave it out.");
        }
        List<Change> then = SETTINGS.stream()
                .flatMap(setting -> node.find(setting.key()).stream()
                        .map(value -> setting.change().apply(name, new ChangeEntry(value, node, entry.files()))))
                .toList();
        return new CopyClass(SetupKeys.mention(entry.value()), name, then);
    }
}
