package headroom.solve.tail;

import headroom.solve.model.Domain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The response time of one kind of request, at one set of populations: the sum of its stays and of its waits for domains. */
final class Journey {
    /** Beyond the most variable stays, the rest add up to one gamma distribution, so that many centers cost little. */
    private static final int MOST_DETAILED = 8;

    /** A stay or a wait that is less than this part of the response time has no shape that would show. */
    private static final double SLIGHT = 0.003;

    private static final double SLIGHT_WAIT = 1e-5;

    private final Census census;
    private final int own;
    private final String kind;
    private final double unit;
    private final Map<Stay, Stretch> detailed = new HashMap<>();
    private final double varianceFactor;

    private Journey(Census census, int own, String kind, double unit, List<Stay> stays) {
        this.census = census;
        this.own = own;
        this.kind = kind;
        this.unit = unit;
        Function<Stay, Double> size = stay -> stay.roughVariance() + stay.residence() * stay.residence();
        List<Stay> largest = stays.stream()
                .filter(stay -> size.apply(stay) > Math.pow(SLIGHT * unit, 2))
                .sorted(Comparator.comparing(size).reversed())
                .limit(MOST_DETAILED)
                .toList();
        largest.forEach(stay -> detailed.put(stay, Stretch.of(census, own, stay.k(), stay.meanStretch())));
        varianceFactor = varianceFactor(largest);
    }

    /** Takes the visits at each center. */
    static Blend of(Census census, int own, String kind, List<Map<String, Double>> visits) {
        double mean = census.solution.responseTime(kind);
        if (mean == 0 || Double.isInfinite(mean)) {
            return Blend.of(Spread.gamma(1, 0), mean);
        }
        var stays = new ArrayList<Stay>();
        for (int k = 0; k < visits.size(); k++) {
            Double count = visits.get(k).get(kind);
            double residence = census.share(kind, census.center(k)).residence();
            if (count != null && residence > 0) {
                stays.add(new Stay(k, census.center(k), kind, count, residence));
            }
        }
        List<Domain> domains = census.model.domains().stream()
                .filter(domain -> census.admission(own, domain).admissionWait() > 0
                        && census.admission(kind, domain).admissionWait() > SLIGHT_WAIT * mean)
                .sorted(Comparator.comparing(domain -> domain.centers().isEmpty()
                        ? Integer.MIN_VALUE
                        : -domain.centers().size()))
                .toList();
        return Blend.of(new Journey(census, own, kind, mean, stays).time(stays, domains), mean);
    }

    /** The domains come outermost first. */
    private Spread time(List<Stay> stays, List<Domain> domains) {
        if (domains.isEmpty()) {
            return sum(stays);
        }
        Domain outer = domains.get(0);
        var guarded = stays.stream()
                .collect(Collectors.partitioningBy(
                        stay -> outer.guards(stay.center().name())));
        var enclosed = domains.stream().skip(1).collect(Collectors.partitioningBy(outer::encloses));
        Spread inside = time(guarded.getOrDefault(true, List.of()), enclosed.getOrDefault(true, List.of()));
        return Entry.of(census, own, outer)
                .withMean(census.admission(kind, outer).admissionWait())
                .around(inside, unit)
                .plus(time(guarded.getOrDefault(false, List.of()), enclosed.getOrDefault(false, List.of())));
    }

    private Spread sum(List<Stay> stays) {
        var parts = new ArrayList<Spread>();
        double mean = 0;
        double variance = 0;
        for (Stay stay : stays) {
            Stretch stretch = detailed.get(stay);
            if (stretch == null) {
                mean += stay.residence();
                variance += stay.roughVariance();
            } else {
                parts.add(stay.spread(stretch, varianceFactor, unit));
            }
        }
        if (mean > 0) {
            parts.add(Spread.gamma(mean / unit, variance / (mean * mean)));
        }
        return parts.stream().reduce(Spread::plus).orElseGet(() -> Spread.gamma(0, 0));
    }

    /** The stays are added as if independent, so their queueing variances give up what their covariances take away. */
    private double varianceFactor(List<Stay> stays) {
        double variance = 0;
        double[] exposures = new double[stays.size()];
        for (int i = 0; i < exposures.length; i++) {
            Stretch stretch = Objects.requireNonNull(detailed.get(stays.get(i)));
            exposures[i] = stays.get(i).exposure(stretch);
            variance += stays.get(i).queueingVariance(stretch);
        }
        double covariance = 0;
        for (int c : census.classes().toArray()) {
            double earlier = 0;
            for (int i = 0; i < exposures.length; i++) {
                double part = exposures[i] * census.tie(c, stays.get(i).k());
                covariance -= 2 * earlier * part;
                earlier += part;
            }
        }
        return variance > 0 ? Math.max(0, 1 + covariance / variance) : 1;
    }
}
