package headroom.solve.memory;

import headroom.solve.Solution;
import headroom.solve.Solution.Share;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import headroom.solve.model.work.MemoryWork;
import headroom.solve.mva.Speeds;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.Optional;

/** Reads from a solution how much swapping and paging there was. */
public final class SettledWork {
    private SettledWork() {}

    /**
     * The model with the demands that swapping and paging came to in its solution. The kinds of a mix share their class's
     * part as they would in a full memory.
     */
    public static Model of(Model stated, Solution solution) {
        if (!MemoryWork.isIn(stated)) {
            return stated;
        }
        Model full = MemoryWork.whenFull(stated);
        var centers = new ArrayList<Center>();
        for (int k = 0; k < stated.centers().size(); k++) {
            Center own = stated.centers().get(k);
            Center most = full.centers().get(k);
            var demands = new LinkedHashMap<>(own.demands());
            for (CustomerClass owner : stated.classes()) {
                double room = mean(owner, most) - mean(owner, own);
                if (room > 0) {
                    double part = served(owner, own, solution)
                            .map(seconds -> Math.max(0, seconds - mean(owner, own)) / room)
                            .orElse(1.0);
                    for (String kind : owner.kinds()) {
                        demands.put(kind, own.demand(kind) + part * (most.demand(kind) - own.demand(kind)));
                    }
                }
            }
            centers.add(own.withDemands(demands));
        }
        return full.withCenters(centers);
    }

    /** The service demand law, which says nothing of a class that completes nothing. */
    private static Optional<Double> served(CustomerClass owner, Center center, Solution solution) {
        double throughput = solution.throughput(owner.name());
        Share share =
                Objects.requireNonNull(Objects.requireNonNull(solution.centers().get(center.name()))
                        .classes()
                        .get(owner.name()));
        double busy = center.service() instanceof Service.Delay
                ? share.queue() * (1 - center.steal())
                : share.utilization() * new Speeds(center.service()).highest();
        return Optional.of(busy / throughput).filter(Double::isFinite);
    }

    private static double mean(CustomerClass owner, Center center) {
        return owner.shares().entrySet().stream()
                .mapToDouble(kind -> kind.getValue() * center.demand(kind.getKey()))
                .sum();
    }
}
