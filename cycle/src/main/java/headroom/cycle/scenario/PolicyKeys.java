package headroom.cycle.scenario;

import headroom.cycle.scenario.ChangeKey.Form;
import headroom.cycle.scenario.ChangeKey.Setting;
import headroom.cycle.study.SetupKeys;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.policy.AbortChange;
import headroom.parameterize.change.policy.AbortChange.Figure;
import headroom.parameterize.change.policy.AddDomain;
import headroom.parameterize.change.policy.AddLock;
import headroom.parameterize.change.policy.DomainClasses;
import headroom.parameterize.change.policy.LimitChange;
import headroom.parameterize.change.policy.LockChange;
import headroom.parameterize.change.policy.MoveClass;
import headroom.parameterize.change.policy.OverheadChange;
import headroom.parameterize.change.policy.RemoveDomain;
import headroom.parameterize.change.policy.RemoveLock;
import headroom.parameterize.change.policy.VariabilityChange;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import java.util.List;
import java.util.OptionalInt;

/** How changes to operating policies and system software are written (Lazowska et al. 1984, section 13.4). */
final class PolicyKeys {
    static final List<ChangeKey> KEYS = List.of(
            Setting.of("domain", "limit", (name, value) -> new LimitChange(name, value.integer())),
            Setting.of("domain", "classes", (name, value) -> new DomainClasses(name, ChangeValues.names(value), false)),
            Setting.of("domain", "priority", (name, value) -> new DomainClasses(name, ChangeValues.names(value), true)),
            Setting.of("lock", "holders", (name, value) -> new LockChange(name, OptionalInt.of(value.integer()), 1)),
            Setting.of(
                    "lock", "work-factor", (name, value) -> new LockChange(name, OptionalInt.empty(), value.number())),
            Setting.of("class", "reads", (name, value) -> new AbortChange(name, Figure.READS, value.number())),
            Setting.of("class", "writes", (name, value) -> new AbortChange(name, Figure.WRITES, value.number())),
            Setting.of("class", "waste", (name, value) -> new AbortChange(name, Figure.WASTE, value.fraction())),
            new Form(
                    "items",
                    List.of(),
                    entry -> new AbortChange(
                            new Mention("all", entry.value().where()),
                            Figure.ITEMS,
                            entry.value().integer())),
            new Form("add-lock", List.of("work", "classes", "holders"), PolicyKeys::lock),
            new Form("remove-lock", List.of(), entry -> new RemoveLock(SetupKeys.mention(entry.value()))),
            Setting.of("class", "domain", (name, value) -> new MoveClass(name, SetupKeys.mention(value))),
            Setting.of("center", "cv", (name, value) -> new VariabilityChange(name, ModelFile.serviceCv(value))),
            new Setting("center", "overhead", List.of("share"), PolicyKeys::overhead),
            new Form(
                    "overhead",
                    List.of("share"),
                    entry -> overhead(new Mention("all", entry.value().where()), entry)),
            new Form("add-domain", List.of("limit", "classes", "priority", "centers"), PolicyKeys::added),
            new Form("remove-domain", List.of(), entry -> new RemoveDomain(SetupKeys.mention(entry.value()))));

    private PolicyKeys() {}

    private static Change overhead(Mention center, ChangeEntry entry) {
        return new OverheadChange(
                center, ChangeValues.factor(entry.value()), ChangeValues.figure(entry.node(), "share", Node::fraction));
    }

    private static Change added(ChangeEntry entry) {
        Node node = entry.node();
        return new AddDomain(
                SetupKeys.mention(entry.value()),
                ChangeValues.option(entry, "limit").integer(),
                SetupKeys.mentions(node, "classes"),
                SetupKeys.mentions(node, "priority"),
                SetupKeys.mentions(node, "centers"));
    }

    private static Change lock(ChangeEntry entry) {
        return new AddLock(
                SetupKeys.mention(entry.value()),
                SetupKeys.mentions(entry.node(), "classes"),
                entry.node().find("holders").map(Node::integer).orElse(1),
                ChangeValues.amounts(ChangeValues.option(entry, "work"), Node::fraction));
    }
}
