package headroom.solve.mva;

import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Period;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * What {@link ExactMva} would take. The time comes from a count of operations and not from a clock, so that the same
 * model gets the same method on a busy machine and on an idle one.
 */
public record ExactCost(double seconds, double bytes) {
    public static final ExactCost ENDLESS = new ExactCost(Double.POSITIVE_INFINITY, 0);

    private static final double SECONDS_PER_RESULT = 1e-6;
    private static final double SECONDS_PER_CHAIN = 14e-9;
    private static final double SECONDS_PER_STATION = 2.2e-9;
    private static final double SECONDS_PER_CELL = 9e-9;

    /** The cost of solving the model once for each period. Each period must list every closed class. */
    public static ExactCost of(Model model, List<Period> periods) {
        List<Integer> servers = new ArrayList<>();
        for (Center center : model.centers()) {
            if (center.service() instanceof Service.Queueing queueing && hasClosedVisitors(model, center)) {
                servers.add(queueing.servers());
            }
        }
        double results = (model.classes().size() + 1.0) * (model.centers().size() + 1);
        double seconds = 0;
        double bytes = 0;
        for (Period period : periods) {
            ExactCost once = of(period.populations().values(), servers);
            seconds += once.seconds + results * SECONDS_PER_RESULT;
            bytes = Math.max(bytes, once.bytes);
        }
        return new ExactCost(seconds, bytes);
    }

    private static ExactCost of(Collection<Double> populations, List<Integer> servers) {
        double vectors = 1;
        double customers = 0;
        double largest = 0;
        int chains = 0;
        for (double population : populations) {
            vectors *= population + 1;
            customers += population;
            largest = Math.max(largest, population);
            chains += population > 0 ? 1 : 0;
        }
        double cells = convolutionCells(servers, customers);
        double perChain = SECONDS_PER_CHAIN + servers.size() * SECONDS_PER_STATION + cells * SECONDS_PER_CELL;
        double slotBytes = 24 + 8.0 * servers.size() + 12 * cells;
        return new ExactCost(vectors * (chains + 1) * perChain, vectors / (largest + 1) * slotBytes);
    }

    private static double convolutionCells(List<Integer> servers, double customers) {
        int loadDependent = 0;
        double cells = 0;
        for (int count : servers) {
            if (count > 1) {
                loadDependent++;
                cells += Math.min(count, customers + 1) + 2;
            }
        }
        if (loadDependent == 0) {
            return 0;
        }
        double stagesEach = 1 + Math.log(loadDependent) / Math.log(2);
        return 2.0 * (servers.size() - loadDependent) + cells * stagesEach;
    }

    private static boolean hasClosedVisitors(Model model, Center center) {
        for (CustomerClass visitor : model.classes()) {
            if (visitor.intensity() instanceof Intensity.Closed && center.demand(visitor.name()) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether it takes no longer than this, and no more than half of the heap or what one array can hold. */
    public boolean fits(double allowedSeconds) {
        double allowedBytes = Math.min(Runtime.getRuntime().maxMemory() / 2.0, 8.0 * Integer.MAX_VALUE);
        return seconds <= allowedSeconds && bytes <= allowedBytes;
    }
}
