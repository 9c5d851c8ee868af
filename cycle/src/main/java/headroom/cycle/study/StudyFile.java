package headroom.cycle.study;

import headroom.cycle.scenario.ChangeFiles;
import headroom.cycle.scenario.ChangeKeys;
import headroom.ingest.DateOrder;
import headroom.ingest.ReadOptions;
import headroom.parameterize.change.Change;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.setup.Setup;
import headroom.report.compare.Limit;
import headroom.report.compare.Measure;
import headroom.report.compare.Tolerances;
import headroom.solve.file.Node;
import headroom.solve.model.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a study file. Paths in it are relative to the file. */
final class StudyFile {
    private static final List<String> MEASURED_KEYS = List.of(
            "measurements",
            "hosts",
            "timezone",
            "dates",
            "shift",
            "columns",
            "classes",
            "centers",
            "domains",
            "disks",
            "overhead",
            "fold",
            "base",
            "estimator",
            "ignore",
            "calibrate",
            "tolerances");
    private static final List<String> QUESTION_KEYS = List.of("catalogue", "growth", "limits", "options", "scenarios");

    private final Path file;
    private final Path folder;
    private final Node root;
    private final Optional<ZoneId> zone;
    private final SourceKeys sources;
    private final ChangeFiles changeFiles;

    StudyFile(Path file, Node root, boolean allowRemote) {
        this.file = file;
        this.root = root.only(Stream.of(List.of("name", "model"), MEASURED_KEYS, QUESTION_KEYS)
                .flatMap(List::stream)
                .toArray(String[]::new));
        this.zone = root.find("timezone").map(StudyFile::zone);
        this.folder =
                Files.isRegularFile(file) ? Objects.requireNonNullElse(file.getParent(), Path.of("")) : Path.of("");
        this.sources = new SourceKeys(folder, new RemoteKeys(folder, zone.orElse(ZoneOffset.UTC), allowRemote));
        this.changeFiles = new ChangeFiles(folder, allowRemote);
        changeFiles.use(Catalogue.ofStudy(root, changeFiles));
    }

    Study read() {
        return study(
                () -> SetupKeys.entries(root, "scenarios", this::scenario), () -> OptionKeys.read(root, changeFiles));
    }

    Study withoutScenarios() {
        return study(List::of, List::of);
    }

    private Study study(Supplier<List<Scenario>> scenarios, Supplier<List<PricedOption>> options) {
        Optional<Path> model = root.find("model").map(this::modelFile);
        return new Study(
                root.find("name").map(Node::text).orElse(file.toString()),
                model.<Study.Subject>map(Studies::model).orElseGet(this::measured),
                root.find("tolerances").map(StudyFile::tolerances).orElse(Tolerances.defaults()),
                SetupKeys.mentions(root, "limits").stream()
                        .map(limit -> Limit.parse(limit.text(), limit.where()))
                        .toList(),
                scenarios.get(),
                changeFiles.catalogue(),
                GrowthKeys.read(root),
                options.get(),
                Stream.concat(Stream.of(file), changeFiles.named().stream()).toList());
    }

    private Path modelFile(Node name) {
        for (String key : MEASURED_KEYS) {
            root.find(key).ifPresent(extra -> {
                throw extra.error(
                        "`" + key + "` describes measurements, but this study has a `model`. Remove one of them.");
            });
        }
        Path model = changeFiles.resolve(name);
        if (Files.isRegularFile(model)) {
            return model;
        }
        throw name.error("there is no file \"" + name.text() + "\". Name a model file, relative to this study.");
    }

    private Study.Measured measured() {
        Setup setup = SetupKeys.read(root);
        Optional<DateOrder> dates =
                root.find("dates").map(word -> SetupKeys.choice(SetupKeys.mention(word), DateOrder.values()));
        var options = new ReadOptions(
                SetupKeys.texts(root, "columns"), zone, SetupKeys.servers(setup), Map.of(), dates, Map.of());
        List<Node> histories = root.find("domains").stream()
                .flatMap(domains -> domains.fields().values().stream())
                .flatMap(domain -> domain.find("history").stream())
                .toList();
        Sources measured = sources.read(root, histories);
        if (measured.isEmpty()) {
            throw root.error(
                    "the study has no `measurements`. List the exports, as in [sar.txt, results.jtl], or name a `model` file.");
        }
        return new Study.Measured(
                measured,
                options,
                setup,
                root.find("calibrate").map(node -> Calibration.parse(node.text(), node.where())));
    }

    private Scenario scenario(Mention name, Node node) {
        node.only("extends", "changes", "measurements", "hosts", "base", "shift");
        List<Change> changes = Lineage.changes(
                        name.text(), root.get("scenarios").fields())
                .stream()
                .flatMap(change -> ChangeKeys.read(change, changeFiles).stream())
                .toList();
        Sources measured = sources.read(node, List.of());
        if (changes.isEmpty() && measured.isEmpty()) {
            throw name.error("the scenario \"" + name.text() + "\" has neither `changes` nor `measurements`.");
        }
        return new Scenario(
                name.text(),
                name.where(),
                changes,
                measured,
                node.find("base").map(SetupKeys::base),
                changes.isEmpty());
    }

    private static ZoneId zone(Node node) {
        try {
            return ZoneId.of(node.text());
        } catch (DateTimeException unknown) {
            throw node.error("\"" + node.text() + "\" is no time zone. Write one like Europe/Berlin, UTC or +02:00."
                    + Names.suggestion(node.text(), ZoneId.getAvailableZoneIds()));
        }
    }

    private static Tolerances tolerances(Node node) {
        node.only(Arrays.stream(Measure.values()).map(Measure::word).toArray(String[]::new));
        Map<Measure, Double> stated = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            node.find(measure.word()).ifPresent(value -> stated.put(measure, value.fraction()));
        }
        return new Tolerances(stated);
    }
}
