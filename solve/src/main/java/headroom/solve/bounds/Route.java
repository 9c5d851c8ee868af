package headroom.solve.bounds;

import headroom.solve.disk.PathLoads;
import headroom.solve.fcfs.FcfsReduction;
import headroom.solve.model.Center;
import headroom.solve.model.Contention;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Model;
import headroom.solve.model.Period;
import headroom.solve.model.Service;
import headroom.solve.mva.Speeds;
import headroom.solve.mva.Station;
import headroom.solve.priority.PriorityReduction;
import headroom.solve.saturation.Throttle;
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
 * @param shortest its response time if it never waits, which is the book's D
 * @param stops the queueing centers that it visits
 * @param ceiling the lowest limit on its throughput, if it has any
 * @param blocked whether one of the stops is saturated
 * @param separable false if the model has domains, locks, aborts, I/O paths or a scheduler that is not separable, in which case no pessimistic bound is proven
 */
record Route(
        String className,
        double delay,
        double shortest,
        List<Stop> stops,
        Optional<Ceiling> ceiling,
        boolean blocked,
        boolean separable) {
    /**
     * A queueing center on the route.
     *
     * @param openLoad the seconds of demand a second that background load and the other open classes bring
     * @param rivals the other closed classes that visit it and ever have customers
     */
    record Stop(double demand, Speeds speeds, double openLoad, List<String> rivals) {}

    /** The most that a center or a domain can complete of the class. */
    record Ceiling(String name, double throughput) {}

    static Route of(CustomerClass bounded, Model model, List<Domain> domains, Throttle throttle, List<Period> periods) {
        String className = bounded.name();
        List<String> others = periods.stream()
                .flatMap(period -> period.populations().entrySet().stream())
                .filter(level -> level.getValue() > 0 && !level.getKey().equals(className))
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        double delay = 0;
        var stops = new ArrayList<Stop>();
        var ceilings = new ArrayList<Ceiling>();
        for (Center center : model.centers()) {
            double demand = center.demand(className);
            if (demand == 0 || center.service() instanceof Service.Delay) {
                delay += demand;
                continue;
            }
            var speeds = new Speeds(center.service());
            double openLoad = center.background() * speeds.highest();
            for (CustomerClass other : model.classes()) {
                openLoad +=
                        other.name().equals(className) ? 0 : throttle.rate(other.name()) * center.demand(other.name());
            }
            var rivals = others.stream().filter(other -> center.demand(other) > 0);
            stops.add(new Stop(demand, speeds, openLoad, rivals.toList()));
            // Open work that outruns the last speed has an endless queue, and never again meets a higher one.
            boolean isOpen = bounded.intensity() instanceof Intensity.Open
                    && domains.isEmpty()
                    && model.span(Contention.class).isEmpty();
            double speed = isOpen ? speeds.at(speeds.steadyFrom()) : speeds.highest();
            ceilings.add(new Ceiling(center.name(), Math.max(0, speed - openLoad) / demand));
        }
        model.span(IoPaths.class)
                .ifPresent(paths -> PathLoads.unavoidable(model).centers().stream()
                        .filter(center -> paths.elements().containsKey(center.name()) && center.demand(className) > 0)
                        .forEach(element -> ceilings.add(new Ceiling(
                                element.name(), Math.max(0, 1 - element.background()) / element.demand(className)))));
        for (Domain domain : domains) {
            double held = shortest(className, model, domain.centers());
            if (domain.classes().contains(className) && held > 0) {
                ceilings.add(new Ceiling(domain.name(), domain.places() / held));
            }
        }
        for (Contention.Lock lock :
                model.span(Contention.class).map(Contention::locks).orElse(List.of())) {
            double held = lock.work().keySet().stream()
                    .mapToDouble(center -> lock.share(className, center) * shortest(className, model, List.of(center)))
                    .sum();
            if (held > 0) {
                ceilings.add(new Ceiling(lock.name(), lock.holders() / held));
            }
        }
        return new Route(
                className,
                delay,
                shortest(className, model, List.of()),
                stops,
                ceilings.stream().min(Comparator.comparingDouble(Ceiling::throughput)),
                throttle.blockedDemand(className) > 0,
                model.spans().isEmpty()
                        && domains.isEmpty()
                        && FcfsReduction.lines(model).isEmpty()
                        && !PriorityReduction.applies(model));
    }

    /** The least time that the class can spend at these centers, or at all if none is named. */
    private static double shortest(String className, Model model, List<String> centers) {
        return model.centers().stream()
                .filter(center -> centers.isEmpty() || centers.contains(center.name()))
                .mapToDouble(center ->
                        center.demand(className) * new Station(new Speeds(center.service()), 0).leastStretch())
                .sum();
    }

    /** The book's 1 / Dmax. */
    double capacity() {
        return ceiling.map(Ceiling::throughput).orElse(Double.POSITIVE_INFINITY);
    }

    Optional<String> bottleneck() {
        return ceiling.map(Ceiling::name);
    }

    /**
     * The demands of the one-class, one-server network that this class's part of the model equals once open work is
     * concealed (Algorithm 7.4). Balanced bounds are proven for such networks, and this is empty where there is none.
     */
    Optional<DoubleSummaryStatistics> concealedDemands() {
        boolean alone = stops.stream()
                .allMatch(
                        stop -> stop.speeds().steadyFrom() == 1 && stop.rivals().isEmpty());
        return alone && separable && !blocked && !stops.isEmpty()
                ? Optional.of(stops.stream()
                        .mapToDouble(stop -> stop.demand() / (stop.speeds().highest() - stop.openLoad()))
                        .summaryStatistics())
                : Optional.empty();
    }
}
