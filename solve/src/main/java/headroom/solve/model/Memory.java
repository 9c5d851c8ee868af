package headroom.solve.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The memory behind a domain, and the work of managing it (Lazowska et al. 1984, sections 9.4 and 9.5). The centers' demands
 * leave that work out, since it follows from the load.
 *
 * @param size in bytes; zero if it is not known
 * @param reserved the bytes that the customers cannot use
 * @param each the bytes that one customer needs, from which the limit follows; zero if the limit is stated
 * @param processors the centers whose service counts towards a lifetime or a quantum, each with its speed relative to the
 *     processor on which those were found
 */
public record Memory(
        double size,
        double reserved,
        double each,
        Map<String, Double> processors,
        Optional<Swapping> swapping,
        Optional<Paging> paging) {
    public static final Memory NONE = new Memory(0, 0, 0, Map.of(), Optional.empty(), Optional.empty());

    private static final double ROUNDING = 1e-9;

    public Memory {
        Checks.nonNegative(size, "a size of memory");
        Checks.nonNegative(reserved, "reserved memory");
        Checks.nonNegative(each, "a customer's memory");
        processors = Checks.amounts(processors, "a processor's speed");
        if (size == 0 && (reserved > 0 || each > 0 || paging.isPresent())) {
            throw new ModelException("`reserved`, `each` and `paging` need the size of the memory. Add `memory`.");
        }
        if (size > 0 && (reserved >= size || (size - reserved) * (1 + ROUNDING) < each)) {
            throw new ModelException("this memory holds no customer. Check `memory`, `reserved` and `each`.");
        }
    }

    /**
     * Customers who think are put out of memory to make room for those who are ready.
     *
     * @param service by center, the seconds for one swap, in and out together
     * @param quantum the processor seconds after which a customer is swapped again while others wait; zero for never
     */
    public record Swapping(Map<String, Double> service, double quantum) {
        public Swapping {
            service = Checks.amounts(service, "the service of a swap");
            Checks.nonNegative(quantum, "a quantum");
        }
    }

    /**
     * The memory is divided equally among the customers in it, who fault the more often the less they have.
     *
     * @param service by center, the seconds for one page fault
     * @param lifetime of the domain's classes that have none of their own
     * @param lifetimes by class. One that is not in the domain shares the memory too, but never waits for it.
     * @param others the processes that take a share and belong to no class
     */
    public record Paging(
            Map<String, Double> service, Optional<Lifetime> lifetime, Map<String, Lifetime> lifetimes, double others) {
        public Paging {
            service = Checks.amounts(service, "the service of a page fault");
            lifetimes = Collections.unmodifiableMap(new LinkedHashMap<>(lifetimes));
            Checks.nonNegative(others, "the number of other processes");
        }
    }

    /** The bytes that the customers share. */
    public double available() {
        return size - reserved;
    }

    /** The customers that fit, where {@link #each} is known. */
    public int places() {
        return (int) (available() / each + ROUNDING);
    }

    public boolean hasOverhead() {
        return swapping.isPresent() || paging.isPresent();
    }

    /** The centers that swap or page. */
    public Set<String> devices() {
        var devices = new LinkedHashSet<String>();
        swapping.ifPresent(swaps -> devices.addAll(swaps.service().keySet()));
        paging.ifPresent(faults -> devices.addAll(faults.service().keySet()));
        return devices;
    }

    public Memory withSizes(double changedSize, double changedReserved, double changedEach) {
        return new Memory(changedSize, changedReserved, changedEach, processors, swapping, paging);
    }

    public Memory withWork(Optional<Swapping> changedSwapping, Optional<Paging> changedPaging) {
        return new Memory(size, reserved, each, processors, changedSwapping, changedPaging);
    }

    /** After a center has come to take so many times as long over all its work. */
    public Memory slowed(String center, double times) {
        return withCenters(speeds -> scaled(speeds, center, 1 / times), service -> scaled(service, center, times));
    }

    /** After each center's work has gone, in equal parts, to these. */
    public Memory moved(Function<String, List<String>> heirs) {
        return withCenters(
                speeds -> {
                    var moved = new LinkedHashMap<String, Double>();
                    speeds.forEach((center, speed) -> heirs.apply(center).forEach(heir -> moved.put(heir, speed)));
                    return moved;
                },
                service -> {
                    var moved = new LinkedHashMap<String, Double>();
                    service.forEach((center, seconds) -> {
                        List<String> all = heirs.apply(center);
                        all.forEach(heir -> moved.merge(heir, seconds / all.size(), Double::sum));
                    });
                    return moved;
                });
    }

    /** With each class's own lifetime under these names: none to remove it, and two to copy it. */
    public Memory renamed(Function<String, List<String>> names) {
        Optional<Paging> changed = paging.map(old -> {
            var lifetimes = new LinkedHashMap<String, Lifetime>();
            old.lifetimes().forEach((name, curve) -> names.apply(name).forEach(now -> lifetimes.put(now, curve)));
            return new Paging(old.service(), old.lifetime(), lifetimes, old.others());
        });
        return withWork(swapping, changed);
    }

    private Memory withCenters(UnaryOperator<Map<String, Double>> speeds, UnaryOperator<Map<String, Double>> service) {
        return new Memory(
                size,
                reserved,
                each,
                speeds.apply(processors),
                swapping.map(old -> new Swapping(service.apply(old.service()), old.quantum())),
                paging.map(old ->
                        new Paging(service.apply(old.service()), old.lifetime(), old.lifetimes(), old.others())));
    }

    private static Map<String, Double> scaled(Map<String, Double> amounts, String center, double times) {
        var scaled = new LinkedHashMap<>(amounts);
        scaled.computeIfPresent(center, (name, amount) -> amount * times);
        return scaled;
    }
}
