package headroom.solve.bounds;

import headroom.solve.model.Center;
import headroom.solve.model.Model;
import headroom.solve.model.Period;
import headroom.solve.model.Service;
import headroom.solve.reduction.Throttle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one class asks of a model that has no mixes or steal.
 *
 * @param delay its demand at delay centers
 * @param stops the queueing centers that it visits
 * @param blocked whether one of them is saturated
 */
record Route(String className, double delay, List<Stop> stops, boolean blocked) {
    /**
     * A queueing center on the route.
     *
     * @param openLoad the servers that background load and the other open classes keep busy
     * @param rivals the other closed classes that visit it and ever have customers
     */
    record Stop(String center, double demand, int servers, double openLoad, List<String> rivals) {
        double capacity() {
            return (servers - openLoad) / demand;
        }
    }

    static Route of(String className, Model model, Throttle throttle, List<Period> periods) {
        List<String> others = periods.stream()
                .flatMap(period -> period.populations().entrySet().stream())
                .filter(level -> level.getValue() > 0 && !level.getKey().equals(className))
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        double delay = 0;
        var stops = new ArrayList<Stop>();
        for (Center center : model.centers()) {
            double demand = center.demand(className);
            if (demand > 0 && center.service() instanceof Service.Queueing queueing) {
                double openLoad = throttle.utilization(center) * queueing.servers() - throttle.rate(className) * demand;
                var rivals = others.stream().filter(other -> center.demand(other) > 0);
                stops.add(new Stop(center.name(), demand, queueing.servers(), Math.max(0, openLoad), rivals.toList()));
            } else {
                delay += demand;
            }
        }
        return new Route(className, delay, stops, throttle.blockedDemand(className) > 0);
    }

    /** The book's D. */
    double totalDemand() {
        return delay + stops.stream().mapToDouble(Stop::demand).sum();
    }

    Optional<Stop> bottleneck() {
        return stops.stream().min(Comparator.comparingDouble(Stop::capacity));
    }

    /** The book's 1 / Dmax. */
    double capacity() {
        return bottleneck().map(Stop::capacity).orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * The demands of the one-class, one-server network that this class's part of the model equals once open work is
     * concealed (Algorithm 7.4). Balanced bounds are proven for such networks, and this is empty where there is none.
     */
    Optional<DoubleSummaryStatistics> concealedDemands() {
        boolean alone = stops.stream()
                .allMatch(stop -> stop.servers() == 1 && stop.rivals().isEmpty());
        return alone && !blocked && !stops.isEmpty()
                ? Optional.of(
                        stops.stream().mapToDouble(stop -> 1 / stop.capacity()).summaryStatistics())
                : Optional.empty();
    }
}
