package headroom.cycle.scenario;

import headroom.cycle.study.SetupKeys;
import headroom.cycle.study.Studies;
import headroom.cycle.study.Study;
import headroom.parameterize.Figures;
import headroom.parameterize.change.Bracketed;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.workload.AddClass;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.Node;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Model;
import headroom.solve.software.Design;
import headroom.solve.software.Design.Estimate;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads {@code add-design}: a proposed system's classes on the centers of one that exists. */
final class DesignKeys {
    private final ChangeEntry entry;
    private final Study.Modelled proposed;
    private final Design design;

    private DesignKeys(ChangeEntry entry) {
        this.entry = entry;
        Path file = entry.files().resolve(entry.value());
        if (!Files.isRegularFile(file)) {
            throw entry.value()
                    .error("there is no file \"" + entry.value().text() + "\". Name a model file with `software`.");
        }
        this.proposed = Studies.model(file);
        this.design = proposed.design()
                .orElseThrow(
                        () -> entry.value().error("this model has no `software`. Add it with `consolidate` instead."));
    }

    static Change added(ChangeEntry entry) {
        var keys = new DesignKeys(entry);
        List<String> unused = keys.design.unused();
        return new Bracketed(
                entry.value().where(),
                keys.classes(keys.proposed.model()),
                Stream.of(Estimate.BEST, Estimate.WORST)
                        .map(end -> keys.classes(keys.design.in(keys.proposed.model(), end)))
                        .toList(),
                "those demands may be anything from the design's best estimates to its worst"
                        + (unused.isEmpty()
                                ? ""
                                : ", and leave out " + Figures.list(unused) + ", which no workload runs"));
    }

    private List<Change> classes(Model model) {
        if (!model.domains().isEmpty() || !model.spans().isEmpty()) {
            throw entry.value()
                    .error(
                            "a design's domains, locks and paths cannot be added. Remove them, and name this system's under `domain`.");
        }
        Optional<Node> onto = entry.node()
                .find("onto")
                .map(map -> map.only(model.centers().stream().map(Center::name).toArray(String[]::new)));
        return model.classes().stream()
                .<Change>map(one -> new AddClass(
                        name(one),
                        one.intensity(),
                        demands(one, model.centers(), onto),
                        SetupKeys.mentions(entry.node(), "domain")))
                .toList();
    }

    /** By the name that each center has on the system that takes the class. */
    private Map<Mention, Double> demands(CustomerClass one, List<Center> centers, Optional<Node> onto) {
        Map<Mention, Double> demands = new LinkedHashMap<>();
        for (Center center : centers) {
            if (center.demand(one.name()) > 0) {
                Mention host = onto.flatMap(map -> map.find(center.name()))
                        .map(SetupKeys::mention)
                        .orElse(new Mention(center.name(), entry.value().where()));
                demands.merge(host, center.demand(one.name()), Double::sum);
            }
        }
        return demands;
    }

    private Mention name(CustomerClass one) {
        if (!one.mix().isEmpty() || one.isPaced()) {
            throw entry.value()
                    .error(one.name()
                            + " has a mix or is paced, which an added design cannot be. State it as plain classes.");
        }
        return new Mention(one.name(), entry.value().where());
    }
}
