package headroom.solve.reduction;

import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.model.Preference;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Service;
import headroom.solve.model.Serving;
import headroom.solve.mva.Speeds;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The visits of all the kinds in a mix to one center, as those of one class with the same first two moments. */
record PooledVisits(double count, double demand, double cv) {
    static PooledVisits of(Center center, Map<String, Double> shares) {
        double count = 0;
        double demand = 0;
        double squares = 0;
        for (var visits : center.visits().entrySet()) {
            String kind = visits.getKey();
            double share = shares.getOrDefault(kind, 0.0);
            double own = center.scheduling() == Scheduling.FCFS ? visits.getValue() : Math.min(1, visits.getValue());
            count += share * own;
            demand += share * center.demand(kind);
            squares += share * Math.pow(center.demand(kind), 2) / own * (1 + Math.pow(center.cv(kind), 2));
        }
        double cv = demand == 0 ? 1 : Math.sqrt(Math.max(0, squares * count / (demand * demand) - 1));
        return new PooledVisits(count, demand, cv);
    }

    /** How the center serves the chains, each of which has its kinds' shares. */
    static Serving serving(Center center, Map<String, Map<String, Double>> chains) {
        var visits = new LinkedHashMap<String, Double>();
        var cv = new LinkedHashMap<String, Double>();
        chains.forEach((chain, shares) -> {
            PooledVisits pooled = of(center, shares);
            visits.put(chain, pooled.count);
            cv.put(chain, Math.min(Serving.LARGEST_CV, pooled.cv));
        });
        Serving pooled = center.serving().withCv(cv);
        return center.scheduling() == Scheduling.FCFS ? pooled.withVisits(visits) : pooled;
    }

    /** Whether each visit waits alike there, whatever its length. */
    static boolean waitAlike(Center center) {
        return center.serving().ownTimes()
                && !(center.preference() instanceof Preference.Priority priority && priority.preempts());
    }

    /** One kind's residence time at such a center, given that of the whole mix. */
    double residence(Center center, String kind, double ofMix) {
        if (center.demand(kind) == 0 || demand == 0) {
            return 0;
        }
        double speed = center.service() instanceof Service.LoadDependent ? new Speeds(center.service()).highest() : 1;
        double stretch = Math.min(ofMix / demand, 1 / (speed * Math.max(0, 1 - center.steal() - center.background())));
        return Double.isInfinite(ofMix)
                ? ofMix
                : center.demand(kind) * stretch
                        + Math.max(0, ofMix - demand * stretch)
                                * center.visits().getOrDefault(kind, 1.0)
                                / count;
    }

    /** For each mix whose visits differ by more than one class can state. */
    static List<Warning> warnings(Model model) {
        return model.centers().stream()
                .filter(center -> center.serving().ownTimes())
                .flatMap(center -> model.classes().stream()
                        .filter(owner -> of(center, owner.shares()).cv > Serving.LARGEST_CV * (1 + 1e-9))
                        .map(owner -> tooUneven(center, owner)))
                .toList();
    }

    private static Warning tooUneven(Center center, CustomerClass owner) {
        return new Warning(
                "rough-waits",
                "The visits of " + Names.quoted(owner.name()) + " to " + Names.quoted(center.name())
                        + " have a cv over 10 and are taken at 10, so waits there are too short. Make the long"
                        + " requests a class of their own, or use the method simulation.");
    }
}
