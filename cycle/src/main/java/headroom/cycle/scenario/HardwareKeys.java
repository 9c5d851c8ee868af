package headroom.cycle.scenario;

import static headroom.cycle.scenario.ChangeValues.amounts;
import static headroom.cycle.scenario.ChangeValues.names;
import static headroom.cycle.scenario.ChangeValues.option;
import static headroom.cycle.study.SetupKeys.mention;
import static headroom.cycle.study.SetupKeys.mentions;

import headroom.cycle.scenario.ChangeKey.Form;
import headroom.cycle.scenario.ChangeKey.Setting;
import headroom.cycle.study.Catalogue;
import headroom.cycle.study.SetupKeys;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.hardware.AvoidedWork;
import headroom.parameterize.change.hardware.Balance;
import headroom.parameterize.change.hardware.CenterAddition;
import headroom.parameterize.change.hardware.CenterRemoval;
import headroom.parameterize.change.hardware.EfficiencyChange;
import headroom.parameterize.change.hardware.Merge;
import headroom.parameterize.change.hardware.Move;
import headroom.parameterize.change.hardware.OperationTimes;
import headroom.parameterize.change.hardware.Replacement;
import headroom.parameterize.change.hardware.Replication;
import headroom.parameterize.change.hardware.ServersChange;
import headroom.parameterize.change.hardware.SpeedChange;
import headroom.parameterize.change.hardware.Split;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.Node;
import headroom.solve.model.Service;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How changes to the hardware are written (Lazowska et al. 1984, sections 13.3 and 13.4.1). */
final class HardwareKeys {
    static final List<ChangeKey> KEYS = List.of(
            new Setting("center", "device", List.of("was"), HardwareKeys::replacement),
            Setting.of("center", "speed", (name, value) -> new SpeedChange(name, value.number())),
            Setting.of("center", "servers", (name, value) -> new ServersChange(name, value.integer())),
            Setting.of("center", "efficiency", (name, value) -> new EfficiencyChange(name, value.fraction())),
            Setting.of("center", "replicas", (name, value) -> new Replication(List.of(name), value.integer(), name)),
            Setting.of("center", "cached", (name, value) -> AvoidedWork.cached(name, value.fraction())),
            new Setting("center", "paging", List.of("relief"), HardwareKeys::paging),
            new Form(
                    "merge",
                    List.of("into", "servers"),
                    entry -> new Merge(
                            names(entry.value()), mention(option(entry, "into")), SetupKeys.servers(entry.node()))),
            new Form(
                    "split",
                    List.of("into", "servers"),
                    entry -> new Split(
                            mention(entry.value()), parts(option(entry, "into")), SetupKeys.servers(entry.node()))),
            new Form(
                    "replicate",
                    List.of("replicas"),
                    entry -> new Replication(
                            names(entry.value()), option(entry, "replicas").integer(), place(entry))),
            new Form(
                    "add-center",
                    List.of("like", "servers", "kind", "service", "device", "demand", "domain"),
                    HardwareKeys::addition),
            new Form("remove-center", List.of("to", "service"), HardwareKeys::removal),
            new Form("move", List.of("to", "share", "classes", "service"), HardwareKeys::move),
            new Form(
                    "balance",
                    List.of("service"),
                    entry -> new Balance(names(entry.value()), times(entry.node()), place(entry))));

    private enum Kind {
        QUEUEING,
        DELAY
    }

    private HardwareKeys() {}

    private static Change replacement(Mention name, ChangeEntry entry) {
        Catalogue catalogue = entry.files().catalogue();
        return new Replacement(
                name, catalogue.get(entry.value()), entry.node().find("was").map(catalogue::get));
    }

    private static Change paging(Mention name, ChangeEntry entry) {
        Node relief = entry.node()
                .find("relief")
                .orElseThrow(() -> name.error("say how much of the paging and swapping ends, as in {center: "
                        + name.text() + ", paging: 60%, relief: 0..100%}."));
        return AvoidedWork.paging(name, entry.value().fraction(), relief.fraction());
    }

    /** A list of names, or a map from each name to its share or to its classes. */
    private static List<Split.Part> parts(Node into) {
        if (!into.isMap()) {
            List<Mention> names = names(into);
            return names.stream()
                    .map(name -> new Split.Part(name, 1.0 / names.size(), List.of()))
                    .toList();
        }
        return into.fields().entrySet().stream()
                .map(part -> {
                    var name = new Mention(part.getKey(), part.getValue().where());
                    List<Mention> listed = names(part.getValue());
                    return listed.size() == 1 && listed.get(0).text().matches("-?[\\d.]+\\h*%?")
                            ? new Split.Part(name, part.getValue().fraction(), List.of())
                            : new Split.Part(name, 0, listed);
                })
                .toList();
    }

    private static Change addition(ChangeEntry entry) {
        Node node = entry.node();
        Optional<Service> service = SetupKeys.servers(node).stream()
                .<Service>mapToObj(Service.Queueing::new)
                .findAny();
        if (node.find("kind")
                        .map(word -> SetupKeys.choice(mention(word), Kind.values()))
                        .orElse(Kind.QUEUEING)
                == Kind.DELAY) {
            if (service.isPresent()) {
                throw node.error("a delay center has no number of servers. Remove `servers` or `kind`.");
            }
            service = Optional.of(new Service.Delay());
        }
        if (node.find("service").isPresent() && node.find("device").isPresent()) {
            throw node.error("`service` and `device` both give the time of an operation. Remove one.");
        }
        Optional<Double> seconds = node.find("service")
                .map(Catalogue::operationTime)
                .or(() -> node.find("device")
                        .map(name -> entry.files()
                                .catalogue()
                                .get(name)
                                .service()
                                .orElseThrow(() -> name.error("the catalogue has no `service` time for " + name.text()
                                        + ". Add the center `like` another, and then change its `device`."))));
        Map<Mention, Double> demands = node.find("demand")
                .map(demand -> demand.isMap()
                        ? amounts(demand, Node::duration)
                        : Map.of(new Mention("all", demand.where()), demand.duration()))
                .orElse(Map.of());
        return new CenterAddition(
                mention(entry.value()),
                node.find("like").map(SetupKeys::mention),
                service,
                seconds.stream().mapToDouble(Double::doubleValue).findAny(),
                demands,
                node.find("domain").map(SetupKeys::mention));
    }

    private static Change removal(ChangeEntry entry) {
        return new CenterRemoval(
                mention(entry.value()), entry.node().fields().size() > 1 ? Optional.of(move(entry)) : Optional.empty());
    }

    private static Move move(ChangeEntry entry) {
        Node node = entry.node();
        return new Move(
                mention(entry.value()),
                mentions(node, "to"),
                node.find("share").map(Node::fraction).orElse(1.0),
                mentions(node, "classes"),
                times(node));
    }

    private static OperationTimes times(Node entry) {
        Optional<Node> service = entry.find("service");
        if (service.isEmpty() || service.get().isMap()) {
            return new OperationTimes(
                    service.map(times -> amounts(times, Catalogue::operationTime))
                            .orElse(Map.of()),
                    false);
        }
        if (!service.get().text().equalsIgnoreCase("equal")) {
            throw service.get()
                    .error("`service` is `equal`, or each center's time for an operation: {sda: 5ms, sdb: 8ms}.");
        }
        return new OperationTimes(Map.of(), true);
    }

    private static Mention place(ChangeEntry entry) {
        return new Mention("", entry.value().where());
    }
}
