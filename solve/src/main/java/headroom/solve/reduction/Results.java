package headroom.solve.reduction;

import headroom.solve.Solution;
import headroom.solve.Solution.Admission;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Solution.DomainResult;
import headroom.solve.Solution.Share;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Reading and rewriting the solution of a reduced model. */
public final class Results {
    public static final double ENDLESS = Double.POSITIVE_INFINITY;

    private Results() {}

    public static CenterResult center(Solution solution, String name) {
        return Objects.requireNonNull(solution.centers().get(name), name);
    }

    public static Share share(CenterResult center, String className) {
        return Objects.requireNonNull(center.classes().get(className), className);
    }

    public static Admission admission(DomainResult domain, String className) {
        return domain.classes().getOrDefault(className, new Admission(0, 0));
    }

    /** A class's customers at the centers that a domain guards. */
    public static double guardedQueue(Map<String, CenterResult> centers, Domain domain, String className) {
        double queue = 0;
        for (var center : centers.entrySet()) {
            queue += domain.guards(center.getKey())
                    ? share(center.getValue(), className).queue()
                    : 0;
        }
        return queue;
    }

    /** The most that a class can have in progress at once. */
    public static double mostCustomers(CustomerClass customers) {
        if (customers.intensity() instanceof Intensity.Closed closed) {
            return Math.ceil(closed.population());
        }
        return customers.intensity().isIdle() ? 0 : ENDLESS;
    }

    public static CenterResult withShares(CenterResult center, Map<String, Share> shares) {
        return new CenterResult(center.utilization(), center.queue(), shares, center.distribution());
    }

    public static DomainResult withAdmissions(DomainResult domain, Map<String, Admission> admissions) {
        return new DomainResult(
                domain.mpl(), domain.queued(), domain.admissionWait(), admissions, domain.distribution());
    }

    /** Confidence intervals stay with the classes that are left and have an end to their response time. */
    public static Solution replaced(
            Solution solution,
            Map<String, ClassResult> classes,
            Map<String, CenterResult> centers,
            Map<String, DomainResult> domains) {
        var confidence = new LinkedHashMap<>(solution.confidence());
        confidence
                .keySet()
                .removeIf(
                        name -> !classes.containsKey(name) || classes.get(name).response() == ENDLESS);
        return new Solution(
                solution.method(), classes, centers, solution.saturation(), solution.warnings(), domains, confidence);
    }

    /** A name that no class or kind of request has. */
    public static String unusedName(Model model, String wanted) {
        for (CustomerClass customers : model.classes()) {
            if (customers.name().equals(wanted) || customers.mix().containsKey(wanted)) {
                return unusedName(model, wanted + "'");
            }
        }
        return wanted;
    }

    /** A product in which no part of an infinite time or queue is zero, not NaN. */
    public static double times(double weight, double value) {
        return weight == 0 ? 0 : weight * value;
    }
}
