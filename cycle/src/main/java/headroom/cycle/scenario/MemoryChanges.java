package headroom.cycle.scenario;

import headroom.cycle.scenario.ChangeKey.Setting;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.hardware.MemoryChange;
import headroom.parameterize.change.policy.MemoryPolicy;
import headroom.parameterize.setup.Mention;
import headroom.solve.file.MemoryKeys;
import headroom.solve.file.Node;
import headroom.solve.model.Memory;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** How changes to a domain's memory are written. */
final class MemoryChanges {
    static final List<ChangeKey> KEYS = List.of(
            new Setting("domain", "memory", List.of("was", "reserved"), MemoryChanges::size),
            Setting.of("domain", "each", MemoryChanges::each),
            new Setting("domain", "swapping", List.of("processor"), MemoryChanges::swapping),
            new Setting("domain", "paging", List.of("processor"), MemoryChanges::paging));

    private MemoryChanges() {}

    private static Change size(Mention domain, ChangeEntry entry) {
        OptionalDouble was = bytes(entry.node(), "was");
        Node value = entry.value();
        boolean isSize = was.isPresent() || MemoryKeys.isSize(value);
        return new MemoryChange(
                domain,
                isSize ? MemoryKeys.bytes(value) : value.number(),
                isSize,
                was,
                bytes(entry.node(), "reserved"));
    }

    private static OptionalDouble bytes(Node entry, String key) {
        return entry.find(key).stream().mapToDouble(MemoryKeys::bytes).findAny();
    }

    private static Change each(Mention domain, Node value) {
        double each = MemoryKeys.bytes(value);
        return new MemoryPolicy(
                domain,
                MemoryKeys.text(each) + " for each customer",
                memory -> memory.withSizes(memory.size(), memory.reserved(), each));
    }

    private static Change swapping(Mention domain, ChangeEntry entry) {
        Optional<Memory.Swapping> swapping = unlessNone(entry.value(), MemoryKeys::swapping);
        Map<String, Double> processors = MemoryKeys.processors(entry.node());
        return new MemoryPolicy(
                domain,
                swapping.isPresent() ? "swapping as stated" : "no swapping",
                memory -> on(processors, memory).withWork(swapping, memory.paging()));
    }

    private static Change paging(Mention domain, ChangeEntry entry) {
        Optional<Memory.Paging> paging = unlessNone(entry.value(), MemoryKeys::paging);
        Map<String, Double> processors = MemoryKeys.processors(entry.node());
        return new MemoryPolicy(
                domain,
                paging.isPresent() ? "paging as stated" : "no paging",
                memory -> on(processors, memory).withWork(memory.swapping(), paging));
    }

    private static <T> Optional<T> unlessNone(Node value, Function<Node, T> reading) {
        return !value.isMap() && value.text().equalsIgnoreCase("none")
                ? Optional.empty()
                : Optional.of(reading.apply(value));
    }

    private static Memory on(Map<String, Double> processors, Memory old) {
        return processors.isEmpty()
                ? old
                : new Memory(old.size(), old.reserved(), old.each(), processors, old.swapping(), old.paging());
    }
}
