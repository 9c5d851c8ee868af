package headroom.cycle.study;

import headroom.ingest.ExportException;
import headroom.ingest.Exports;
import headroom.ingest.ReadOptions;
import headroom.parameterize.change.Change;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.setup.Setup;
import headroom.report.compare.Measure;
import headroom.report.compare.Tolerances;
import headroom.solve.file.Node;
import headroom.solve.model.Names;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a study file. Paths in it are relative to the file. */
final class StudyFile {
    private final Path file;
    private final Node root;

    StudyFile(Path file, Node root) {
        this.file = file;
        this.root = root.only(
                "name",
                "measurements",
                "timezone",
                "shift",
                "columns",
                "classes",
                "centers",
                "domains",
                "overhead",
                "fold",
                "base",
                "estimator",
                "ignore",
                "calibrate",
                "tolerances",
                "scenarios");
    }

    Study read() {
        Setup setup = SetupKeys.read(root);
        var options = new ReadOptions(
                columns(), root.find("timezone").map(StudyFile::zone), SetupKeys.servers(setup), shifts(root));
        return new Study(
                root.find("name").map(Node::text).orElse(file.toString()),
                new Study.Measured(
                        exportsAndHistories(),
                        options,
                        setup,
                        root.find("calibrate").map(node -> Calibration.parse(node.text(), node.where()))),
                root.find("tolerances").map(StudyFile::tolerances).orElse(Tolerances.defaults()),
                SetupKeys.entries(root, "scenarios", this::scenario),
                List.of(file));
    }

    private List<Path> exportsAndHistories() {
        List<Path> paths = new ArrayList<>(exports(root.get("measurements")));
        root.find("domains").stream()
                .flatMap(domains -> domains.fields().values().stream())
                .flatMap(domain -> domain.find("history").stream())
                .forEach(history -> paths.addAll(exports(history)));
        return paths;
    }

    private Scenario scenario(Mention name, Node node) {
        node.only("changes", "measurements", "base", "shift");
        List<Change> changes = node.find("changes").stream()
                .flatMap(list -> list.items().stream())
                .flatMap(change -> ChangeKeys.read(change).stream())
                .toList();
        List<Path> exports = node.find("measurements").map(this::exports).orElse(List.of());
        if (changes.isEmpty() && exports.isEmpty()) {
            throw name.error("the scenario \"" + name.text() + "\" has neither `changes` nor `measurements`.");
        }
        return new Scenario(
                name.text(),
                name.where(),
                changes,
                exports,
                node.find("base").map(SetupKeys::base),
                shifts(node),
                changes.isEmpty());
    }

    private List<Path> exports(Node list) {
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        List<Path> paths = new ArrayList<>();
        for (Node item : list.items()) {
            try {
                paths.addAll(Exports.expand(folder, item.text()));
            } catch (ExportException missing) {
                throw item.error(String.valueOf(missing.getMessage()));
            }
        }
        if (paths.isEmpty()) {
            throw list.error("`measurements` is empty. List the exports, as in [sar.txt, results.jtl].");
        }
        return paths;
    }

    private Map<String, String> columns() {
        Map<String, String> columns = new LinkedHashMap<>();
        root.find("columns")
                .ifPresent(map -> map.fields().forEach((header, meaning) -> columns.put(header, meaning.text())));
        return columns;
    }

    private static Map<String, Double> shifts(Node parent) {
        Map<String, Double> shifts = new LinkedHashMap<>();
        parent.find("shift")
                .ifPresent(map -> map.fields().forEach((file, value) -> {
                    double seconds = Node.scalar(value.where(), value.text().replaceFirst("^[-+]", ""))
                            .duration();
                    shifts.put(file, value.text().startsWith("-") ? -seconds : seconds);
                }));
        return shifts;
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
