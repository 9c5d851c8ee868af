package headroom.solve.simulation;

import headroom.solve.Solution.Admission;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Solution.DomainResult;
import headroom.solve.Solution.Share;
import headroom.solve.model.Center;
import headroom.solve.model.Domain;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns a run's integrals into means. Times come from Little's law, so the parts add up to the whole exactly. */
final class Results {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    private final Plan plan;
    private final Totals totals;
    private final Flood flood;
    private final List<Subject> subjects;

    Results(Plan plan, Totals totals, Flood flood) {
        this.plan = plan;
        this.totals = totals;
        this.flood = flood;
        subjects = Subject.all(plan);
    }

    Map<String, ClassResult> classes() {
        var results = new LinkedHashMap<String, ClassResult>();
        for (Subject subject : subjects) {
            double response = IntStream.range(0, plan.places())
                    .mapToDouble(place -> residence(subject, place))
                    .sum();
            results.put(subject.name(), new ClassResult(perSecond(completions(subject)), response));
        }
        return results;
    }

    Map<String, CenterResult> centers(boolean distributions) {
        var results = new LinkedHashMap<String, CenterResult>();
        for (int k = 0; k < plan.model.centers().size(); k++) {
            Center center = plan.model.centers().get(k);
            var shares = new LinkedHashMap<String, Share>();
            double utilization = center.background();
            double queue = perSecond(totals.wholeArea[k]);
            for (Subject subject : subjects) {
                double busy = perSecond(sum(totals.held, subject, k))
                        / plan.speeds.get(k).capacity();
                var share = new Share(Math.min(1, busy), queue(subject, k), residence(subject, k));
                shares.put(subject.name(), share);
                utilization += subject.isClass() ? busy : 0;
                queue = Math.max(queue, share.queue());
            }
            List<Double> chances =
                    distributions && queue < ENDLESS ? totals.histograms.get(k).chances() : List.of();
            // The background load is taken as stated, so chance can lift the sum a little above what is possible.
            results.put(
                    center.name(), new CenterResult(Math.min(1 - center.steal(), utilization), queue, shares, chances));
        }
        return results;
    }

    Map<String, DomainResult> domains() {
        var results = new LinkedHashMap<String, DomainResult>();
        for (int d = 0; d < plan.model.domains().size(); d++) {
            Domain domain = plan.model.domains().get(d);
            results.put(domain.name(), domain(domain, plan.placeOfDomain(d)));
        }
        return results;
    }

    private DomainResult domain(Domain domain, int place) {
        var admissions = new LinkedHashMap<String, Admission>();
        double mpl = 0;
        double queued = 0;
        double throughput = 0;
        for (Subject subject : subjects) {
            if (subject.isClass() && domain.classes().contains(subject.name())) {
                var admission = new Admission(perSecond(sum(totals.held, subject, place)), residence(subject, place));
                admissions.put(subject.name(), admission);
                mpl += admission.mpl();
                queued += queue(subject, place);
                throughput += perSecond(completions(subject));
            }
        }
        var chances = new ArrayList<>(totals.histograms.get(place).chances());
        while (chances.size() <= domain.places()) {
            chances.add(0.0);
        }
        return new DomainResult(mpl, queued, queued == 0 ? 0 : queued / throughput, admissions, chances);
    }

    private double queue(Subject subject, int place) {
        return flood.blocks(subject, place) && plan.arrivalRate(subject.owner()) > 0 && subject.isSent(plan)
                ? ENDLESS
                : perSecond(sum(totals.area, subject, place));
    }

    /** Infinite for requests that were here and never completed. */
    private double residence(Subject subject, int place) {
        if (flood.blocks(subject, place)) {
            return ENDLESS;
        }
        double area = sum(totals.area, subject, place);
        if (completions(subject) > 0 || area > 0) {
            return area / completions(subject);
        }
        return perSecond(subject.mean(kind -> totals.newcomerArea[kind.index()][place]));
    }

    private double completions(Subject subject) {
        return subject.sum(kind -> totals.completions[kind.index()]);
    }

    private static double sum(double[][] table, Subject subject, int place) {
        return subject.sum(kind -> table[kind.index()][place]);
    }

    private double perSecond(double amount) {
        return amount == 0 ? 0 : amount / totals.seconds;
    }
}
