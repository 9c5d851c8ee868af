package headroom.parameterize;

import headroom.parameterize.setup.Setup.DomainSpec;
import headroom.solve.Solution;
import headroom.solve.Warning;
import headroom.solve.memory.SettledWork;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Memory;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.work.MemoryWork;
import headroom.solve.mva.Speeds;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;

/**
 * Measured demands hold the swapping and paging of the base period. Where a study describes those, the model works them out
 * for itself, so they are taken out of the demands (Lazowska et al. 1984, section 9.6.2.2).
 */
public final class MemoryDemands {
    /** What is taken out hardly depends on what is left, so few rounds settle it. */
    private static final int ROUNDS = 6;

    /** More of a center's capacity than this, claimed and never measured, is a contradiction. */
    private static final double TOLERATED = 0.02;

    private MemoryDemands() {}

    /** The model as a monitor would see it, with its swapping and paging among its demands. */
    public static Model together(Model model) {
        return MemoryWork.isIn(model) ? SettledWork.of(model, QuickSolver.solve(model)) : model;
    }

    /** The model with the study's memories, and without their work in its demands. */
    static Model apart(Model measured, List<DomainSpec> specs, Consumer<Warning> warn) {
        Model whole = measured;
        for (DomainSpec spec : specs) {
            whole = spec.memory().equals(Memory.NONE) ? whole : described(whole, spec);
        }
        if (!MemoryWork.isIn(whole)) {
            return whole;
        }
        Model own = less(whole, whole, MemoryWork.whenFull(whole));
        for (int round = 0; round < ROUNDS; round++) {
            own = less(whole, own, SettledWork.of(own, QuickSolver.solve(own)));
        }
        return withoutExcess(whole, own, warn);
    }

    private static Model described(Model model, DomainSpec spec) {
        Memory memory = MemoryNames.resolved(spec.memory(), model, spec.name());
        if (memory.each() > 0 && memory.places() != spec.limit()) {
            throw spec.name()
                    .error("the memory of " + spec.name().text() + " holds " + memory.places() + ", but its limit is "
                            + spec.limit() + ". Remove `limit` or `each`.");
        }
        try {
            return model.withDomains(model.domains().stream()
                    .map(domain -> domain.name().equals(spec.name().text()) ? domain.withMemory(memory) : domain)
                    .toList());
        } catch (ModelException refused) {
            throw spec.name().error(String.valueOf(refused.getMessage()));
        }
    }

    /** The measured demands, less those by which {@code with} exceeds {@code without}. */
    private static Model less(Model measured, Model without, Model with) {
        var centers = new ArrayList<Center>();
        for (int k = 0; k < measured.centers().size(); k++) {
            Center low = without.centers().get(k);
            Center high = with.centers().get(k);
            var demands = new LinkedHashMap<>(measured.centers().get(k).demands());
            demands.replaceAll((kind, demand) -> Math.max(0, demand - (high.demand(kind) - low.demand(kind))));
            centers.add(measured.centers().get(k).withDemands(demands));
        }
        return measured.withCenters(centers);
    }

    /** Paging that accounting charged to no class was measured as background load. */
    private static Model withoutExcess(Model measured, Model own, Consumer<Warning> warn) {
        Solution solved = QuickSolver.solve(own);
        Model settled = SettledWork.of(own, solved);
        var centers = new ArrayList<Center>();
        for (int k = 0; k < own.centers().size(); k++) {
            Center center = own.centers().get(k);
            double work = 0;
            for (CustomerClass owner : own.classes()) {
                for (String kind : owner.kinds()) {
                    work += solved.throughput(kind)
                            * (settled.centers().get(k).demand(kind)
                                    - measured.centers().get(k).demand(kind));
                }
            }
            double excess = Math.max(0, work) / new Speeds(center.service()).highest();
            centers.add(center.withBackground(Math.max(0, center.background() - excess)));
            if (excess - center.background() > TOLERATED) {
                warn.accept(new Warning(
                        "excess-memory-work",
                        "The study's swapping and paging ask more of " + center.name() + " than was measured there, by "
                                + Figures.percent(excess - center.background())
                                + " of its capacity. Check their service times and the lifetime curve."));
            }
        }
        return own.withCenters(centers);
    }
}
