package headroom.solve.bounds;

import headroom.solve.bounds.Bounds.ClassBounds;
import headroom.solve.bounds.Bounds.Envelope;
import headroom.solve.bounds.Bounds.Range;
import java.util.Optional;
import java.util.OptionalDouble;

/** The transaction rows of Tables 5.1 and 5.2. Throughput is known: the part of the arrival rate that fits, unless a domain lets in less. */
final class OpenBounds {
    private OpenBounds() {}

    static ClassBounds of(Route route, double rate) {
        var throughput = route.separable() ? new Range(rate, rate) : new Range(0, Math.min(rate, route.capacity()));
        double shortest = route.blocked() ? Double.POSITIVE_INFINITY : route.shortest();
        Optional<Range> balanced = route.concealedDemands()
                .map(demands -> new Range(
                        route.delay() + demands.getSum() / (1 - rate * demands.getAverage()),
                        route.delay() + demands.getSum() / (1 - rate * demands.getMax())));
        return new ClassBounds(
                new Envelope(throughput, new Range(shortest, Double.POSITIVE_INFINITY)),
                balanced.map(response -> new Envelope(throughput, response)),
                route.bottleneck(),
                route.capacity(),
                OptionalDouble.empty());
    }
}
