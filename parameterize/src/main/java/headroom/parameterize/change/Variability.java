package headroom.parameterize.change;

import headroom.solve.model.Center;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Serving;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Keeps the spread of a request's whole demand as its work is divided or joined, since percentiles depend on it: a
 * request to one of three replicas is no steadier than a request to one machine. Visits go with the operations. Under
 * processor sharing the variance does, by which gamma-distributed parts add up to the whole exactly.
 */
final class Variability {
    private Variability() {}

    static Serving ofPart(Center center, ToDoubleFunction<String> share) {
        Map<String, Double> figures = new LinkedHashMap<>();
        boolean inTurn = center.scheduling() == Scheduling.FCFS;
        center.visits().forEach((kind, visits) -> {
            double part = share.applyAsDouble(kind);
            if (part > 0) {
                figures.put(kind, inTurn ? visits * part : limited(center.cv(kind) / Math.sqrt(part)));
            }
        });
        return inTurn ? center.serving().withVisits(figures) : center.serving().withCv(figures);
    }

    /** Of the center with the other's work too, which takes it so many times as long. */
    static Serving ofSum(Center center, Center other, double times) {
        Map<String, Double> visits = new LinkedHashMap<>(center.visits());
        if (center.scheduling() == Scheduling.FCFS) {
            other.visits().forEach((kind, count) -> visits.merge(kind, count, Double::sum));
            Serving joined = center.serving().withVisits(visits);
            return joined.ownTimes() ? joined.withCv(ofAllVisits(center, other, times, visits)) : joined;
        }
        Map<String, Double> cv = new LinkedHashMap<>(center.serving().cv());
        other.visits().forEach((kind, count) -> {
            double own = center.demand(kind);
            double taken = other.demand(kind) * times;
            cv.put(kind, limited(Math.hypot(own * center.cv(kind), taken * other.cv(kind)) / (own + taken)));
            visits.merge(kind, Math.min(1, count), Math::max);
        });
        return center.serving().withVisits(visits).withCv(cv);
    }

    /** The visits of both centers in one line keep their first two moments. */
    private static Map<String, Double> ofAllVisits(
            Center center, Center other, double times, Map<String, Double> visits) {
        Map<String, Double> cv = new LinkedHashMap<>(visits);
        cv.replaceAll((kind, count) -> {
            double demand = center.demand(kind) + times * other.demand(kind);
            double squares = squares(center, kind) + times * times * squares(other, kind);
            return demand == 0 ? 1 : limited(Math.sqrt(Math.max(0, squares * count / (demand * demand) - 1)));
        });
        return cv;
    }

    private static double squares(Center center, String kind) {
        return Math.pow(center.demand(kind), 2)
                / center.visits().getOrDefault(kind, 1.0)
                * (1 + Math.pow(center.cv(kind), 2));
    }

    private static double limited(double cv) {
        return Math.min(Serving.LARGEST_CV, cv);
    }
}
