package headroom.solve.model.work;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Memory;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/**
 * The swaps and page faults of one domain, as demands.
 *
 * @param stated the model without that work, since managing memory causes no faults and uses up no quantum
 */
public record MemoryWork(Model stated, Domain domain) {
    public static boolean isIn(Model model) {
        for (Domain domain : model.domains()) {
            if (domain.memory().hasOverhead()) {
                return true;
            }
        }
        return false;
    }

    public static List<MemoryWork> of(Model model) {
        return model.domains().stream()
                .filter(domain -> domain.memory().hasOverhead())
                .map(domain -> new MemoryWork(model, domain))
                .toList();
    }

    public List<CustomerClass> members() {
        return stated.classes().stream()
                .filter(one -> domain.classes().contains(one.name()))
                .toList();
    }

    /** The classes that page in this memory and never wait for it. */
    public List<CustomerClass> guests() {
        return stated.classes().stream()
                .filter(one -> !domain.classes().contains(one.name())
                        && domain.memory()
                                .paging()
                                .filter(paging -> paging.lifetimes().containsKey(one.name()))
                                .isPresent())
                .toList();
    }

    /** The members' customers; infinite if some arrive from outside. */
    public double customers() {
        return members().stream().mapToDouble(MemoryWork::customers).sum();
    }

    private static double customers(CustomerClass one) {
        if (one.intensity() instanceof Intensity.Closed closed) {
            return closed.population();
        }
        return one.intensity().isIdle() ? 0 : Double.POSITIVE_INFINITY;
    }

    /** The highest MPL that can occur. */
    public int highest() {
        return (int) Math.min(
                domain.limit(),
                members().stream().mapToDouble(one -> Math.ceil(customers(one))).sum());
    }

    private double processorSeconds(String kind) {
        Map<String, Double> speeds = domain.memory().processors();
        double seconds = 0;
        for (Center center : stated.centers()) {
            seconds += center.demand(kind) * speeds.getOrDefault(center.name(), 0.0);
        }
        return seconds;
    }

    /** A request's page faults while so many customers, guests included, are in memory. */
    public double faults(CustomerClass owner, String kind, double inMemory) {
        Memory memory = domain.memory();
        return memory.paging()
                .flatMap(paging -> Optional.ofNullable(paging.lifetimes().get(owner.name()))
                        .or(() -> paging.lifetime()
                                .filter(unused -> domain.classes().contains(owner.name())))
                        .map(curve -> curve.seconds(memory.available() / (Math.max(1, inMemory) + paging.others()))))
                .map(lifetime -> processorSeconds(kind) / lifetime)
                .orElse(0.0);
    }

    /** A request's further swaps if others wait all the while: one for each quantum (section 9.6.2.2). */
    public double quanta(String kind) {
        double quantum =
                domain.memory().swapping().map(Memory.Swapping::quantum).orElse(0.0);
        return quantum > 0 ? processorSeconds(kind) / quantum : 0;
    }

    /** The model with this domain's page faults among its demands. */
    public Model paging(Model model, ToDoubleBiFunction<CustomerClass, String> faults) {
        Map<String, Double> service =
                domain.memory().paging().map(Memory.Paging::service).orElse(Map.of());
        return plus(model, service, faults).withDomains(changed(model, true, false));
    }

    /** The model with this domain's swaps among its demands. Only members are swapped. */
    public Model swapping(Model model, ToDoubleBiFunction<CustomerClass, String> swaps) {
        Map<String, Double> service =
                domain.memory().swapping().map(Memory.Swapping::service).orElse(Map.of());
        return plus(
                        model,
                        service,
                        (owner, kind) -> domain.classes().contains(owner.name()) ? swaps.applyAsDouble(owner, kind) : 0)
                .withDomains(changed(model, false, true));
    }

    /** The model with the demands of memories that are as full as they can be, and swap every request. */
    public static Model whenFull(Model stated) {
        Model model = stated;
        for (MemoryWork work : of(stated)) {
            double inMemory = work.highest()
                    + work.guests().stream()
                            .mapToDouble(MemoryWork::customers)
                            .map(count -> Double.isFinite(count) ? count : 1)
                            .sum();
            model = work.paging(model, (owner, kind) -> work.faults(owner, kind, inMemory));
            model = work.swapping(model, (owner, kind) -> 1 + work.quanta(kind));
        }
        return model;
    }

    private static Model plus(
            Model model, Map<String, Double> service, ToDoubleBiFunction<CustomerClass, String> operations) {
        var centers = new ArrayList<>(model.centers());
        centers.replaceAll(center -> {
            double seconds = service.getOrDefault(center.name(), 0.0);
            if (seconds == 0) {
                return center;
            }
            var demands = new LinkedHashMap<>(center.demands());
            for (CustomerClass owner : model.classes()) {
                for (String kind : owner.kinds()) {
                    demands.merge(kind, seconds * operations.applyAsDouble(owner, kind), Double::sum);
                }
            }
            return center.withDemands(demands);
        });
        return model.withCenters(centers);
    }

    private List<Domain> changed(Model model, boolean keepSwapping, boolean keepPaging) {
        var domains = new ArrayList<>(model.domains());
        domains.replaceAll(one -> one.name().equals(domain.name())
                ? one.withMemory(one.memory()
                        .withWork(
                                one.memory().swapping().filter(unused -> keepSwapping),
                                one.memory().paging().filter(unused -> keepPaging)))
                : one);
        return domains;
    }
}
