package headroom.solve.bounds;

import headroom.solve.Solution.ClassResult;
import headroom.solve.bounds.Bounds.ClassBounds;
import headroom.solve.bounds.Bounds.Envelope;
import headroom.solve.bounds.Bounds.Range;
import headroom.solve.model.Period;
import headroom.solve.mva.Station;
import headroom.solve.reduction.FlowAverage;
import headroom.solve.reduction.Interpolation;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The batch and terminal rows of Tables 5.1 and 5.2. Response time is bounded at each whole population, throughput
 * follows by Little's law, and both are averaged over periods and fractions as solutions are.
 */
final class ClosedBounds {
    private final Route route;
    private final double thinkTime;
    private final double capacity;
    private final List<Station> stations;

    ClosedBounds(Route route, double thinkTime) {
        this.route = route;
        this.thinkTime = thinkTime;
        capacity = route.capacity();
        stations = route.blocked()
                ? List.of()
                : route.stops().stream()
                        .map(stop -> new Station(stop.speeds(), stop.openLoad()))
                        .toList();
    }

    ClassBounds over(List<Period> periods) {
        return new ClassBounds(
                average(periods, this::asymptotic),
                route.concealedDemands().map(demands -> average(periods, period -> balanced(period, demands))),
                route.bottleneck(),
                capacity,
                route.ceiling().isEmpty()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of((route.shortest() + thinkTime) * capacity));
    }

    /** At best a customer waits only as the bottleneck dictates; at worst it finds all who ever visit at each center. */
    private Range asymptotic(Period period) {
        if (route.blocked()) {
            return new Range(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        double customers = customers(period);
        double longest = route.separable() ? route.delay() : Double.POSITIVE_INFINITY;
        for (int k = 0; k < stations.size(); k++) {
            Route.Stop stop = route.stops().get(k);
            double present = customers - 1;
            for (String rival : stop.rivals()) {
                present += Math.ceil(period.populations().getOrDefault(rival, 0.0));
            }
            longest += stop.demand() * stations.get(k).longestStretch((long) present);
        }
        return new Range(Math.max(route.shortest(), customers / capacity - thinkTime), longest);
    }

    /** Time at delay centers acts on the queues as think time does. */
    private Range balanced(Period period, DoubleSummaryStatistics demands) {
        double customers = customers(period);
        double away = thinkTime + route.delay();
        double total = demands.getSum();
        double leastWait = (customers - 1) * demands.getAverage() / (1 + away / total);
        double mostWait = (customers - 1) * demands.getMax() / (1 + away / (customers * total));
        double service = route.delay() + total;
        return new Range(Math.max(service + leastWait, customers / capacity - thinkTime), service + mostWait);
    }

    /** An empty class has the response time of its first customer. */
    private double customers(Period period) {
        return Math.max(1, population(period));
    }

    private double population(Period period) {
        return period.populations().getOrDefault(route.className(), 0.0);
    }

    private Envelope average(List<Period> periods, Function<Period, Range> responseDuring) {
        var optimistic = new FlowAverage();
        var pessimistic = new FlowAverage();
        for (Period period : periods) {
            for (Period whole : Interpolation.split(period, route.className())) {
                Range response = responseDuring.apply(whole);
                optimistic.add(whole.seconds(), throughput(whole, response.low()), response.low());
                pessimistic.add(whole.seconds(), throughput(whole, response.high()), response.high());
            }
        }
        ClassResult best = optimistic.result();
        ClassResult worst = pessimistic.result();
        return new Envelope(
                new Range(worst.throughput(), best.throughput()), new Range(best.response(), worst.response()));
    }

    private double throughput(Period period, double response) {
        return population(period) == 0 ? 0 : population(period) / (thinkTime + response);
    }
}
