package headroom.parameterize.estimate;

import headroom.parameterize.demand.CenterDemands;
import headroom.parameterize.fit.RobustFit;
import headroom.parameterize.fit.Unknown;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Gives up a split of the busy time that the measurements refute. A kind that hardly runs in the base period may need many
 * times the mean demand, and a fit that held on to the split would take the difference for noise or drift.
 */
final class Beliefs {
    /** The standard deviations, of belief and evidence together, that refute a belief. */
    private static final double REFUTED = 3;

    private Beliefs() {}

    /** The demands to start a center's fit from: these, unless a fit that believes nothing of them lies far off. */
    static CenterDemands unlessRefuted(CenterDemands start, CenterTerms terms, Evidence evidence) {
        int kinds = evidence.kinds.size();
        if (start.accounted() || kinds < 2 || !evidence.all.measured(terms.center)) {
            return start;
        }
        List<Unknown> believed = terms.unknowns(start, 0);
        List<Unknown> open = new ArrayList<>(believed);
        for (int kind = 0; kind < kinds; kind++) {
            Unknown belief = believed.get(kind);
            // No kind can need more than all the busy time.
            double most = evidence.all.busy(terms.center) / evidence.all.throughputs.getEntry(kind);
            if (belief.spread() > 0 && most > belief.spread() && Double.isFinite(most)) {
                open.set(kind, new Unknown(belief.expected(), most, 0));
            }
        }
        var fit = new RobustFit(terms.rows(Unknown.expected(open), 0, terms.size()), open);
        RealMatrix covariance = fit.equations(row -> true).covariance(open);
        Map<String, Double> demands = new LinkedHashMap<>(start.demands());
        boolean refuted = false;
        for (int kind = 0; kind < kinds; kind++) {
            Unknown belief = believed.get(kind);
            double found = fit.values().getEntry(kind);
            double doubt = Math.sqrt(belief.spread() * belief.spread() + covariance.getEntry(kind, kind));
            if (Math.abs(found - belief.expected()) > REFUTED * doubt) {
                demands.put(evidence.kinds.get(kind).name(), found);
                refuted = true;
            }
        }
        return refuted
                ? new CenterDemands(demands, start.background(), start.source(), false, start.doubt(), start.warnings())
                : start;
    }
}
