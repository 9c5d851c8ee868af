package headroom.solve.fcfs;

import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Service;
import headroom.solve.reduction.Results;

/**
 * How the regularity of a class's visits and arrivals changes the wait that it causes at one center. Variances here are
 * squared coefficients of variation.
 */
final class Pacing {
    private final Model model;
    private final Center center;
    private final Solution solved;
    private final CenterResult result;

    /** The share of the variance of random arrivals that the paced open classes take away. */
    private final double evenness;

    private final double lightLoadFactor;

    Pacing(Model model, Center center, Solution solved) {
        this.model = model;
        this.center = center;
        this.solved = solved;
        result = Results.center(solved, center.name());
        double even = 0;
        double concentration = 0;
        double service = 1;
        for (CustomerClass one : model.classes()) {
            double share = share(one);
            service += share * (demandVariance(center, one) - 1);
            if (share > 0 && isPacedOpen(one)) {
                even += share * (1 - arrivalVariance(one));
                concentration += share * share;
            }
        }
        double idle = 1 - result.utilization();
        // Whitt (1983): streams that are merged look random over the short times that matter at light load.
        double kept = even == 0 ? 0 : 1 / (1 + 4 * idle * idle * (1 / concentration - 1));
        evenness = even * kept;
        // Kraemer and Langenbach-Belz (1976).
        double all = Math.max(1e-12, 1 - evenness + service);
        lightLoadFactor = even == 0 ? 1 : Math.exp(-2 * idle * evenness * evenness / (3 * result.utilization() * all));
    }

    static boolean isPacedOpen(CustomerClass one) {
        return one.isPaced() && one.intensity() instanceof Intensity.Open;
    }

    double variability(CustomerClass one) {
        double visit = Math.pow(center.cv(one.name()), 2);
        double demand = demandVariance(center, one);
        double paced = lightLoadFactor * (1 - evenness / (1 + demand));
        if (center.scheduling() != Scheduling.FCFS) {
            return paced;
        }
        // Exponential visits keep the model separable whatever the think time; constant ones and constant think
        // times never meet.
        double regular = Math.max(0, 1 - demand) * (1 - returnVariance(one));
        return paced * (1 + visit - regular) / 2;
    }

    double ofBackground() {
        return lightLoadFactor * (1 - evenness / 2);
    }

    private double share(CustomerClass one) {
        return result.utilization() > 0 ? Results.share(result, one.name()).utilization() / result.utilization() : 0;
    }

    /** Each center on the way leaves its mark on the stream, the more the busier it is (Whitt 1983). */
    private double arrivalVariance(CustomerClass one) {
        double variance = one.cv() * one.cv();
        double gap = 1 / one.intensity().amount();
        for (Center earlier : model.centers().subList(0, model.centers().indexOf(center))) {
            if (earlier.demand(one.name()) > 0) {
                double busy = Math.pow(solved.utilization(earlier.name()), 2);
                double own = Math.min(1, demandVariance(earlier, one));
                // Unequal stays shift arrivals against each other, even with no queue.
                double shift = earlier.service() instanceof Service.Queueing queueing && queueing.servers() == 1
                        ? 0
                        : own * Math.pow(earlier.demand(one.name()), 2);
                double horizon = Math.max(gap, relaxation(one));
                variance += busy * (own - variance);
                variance += (1 - variance) * shift / (shift + horizon * horizon);
            }
        }
        return 1 - Math.min(1, visits(center, one)) * (1 - variance);
    }

    /**
     * How random a closed class's returns look, from zero to one. They keep the order and spacing of its departures as far
     * as the time away varies little beside the time that the queue remembers. Other classes come between at random.
     */
    private double returnVariance(CustomerClass one) {
        if (!one.isPaced() || !(one.intensity() instanceof Intensity.Closed closed)) {
            return 1;
        }
        double away = closed.thinkTime();
        double elsewhere = 0;
        for (Center other : model.centers()) {
            double demand = other.demand(one.name());
            if (demand > 0 && !other.name().equals(center.name())) {
                double residence = Results.share(Results.center(solved, other.name()), one.name())
                        .residence();
                away += residence;
                elsewhere += demand * demand * demandVariance(other, one) + Math.pow(residence - demand, 2);
            }
        }
        if (Double.isInfinite(away)) {
            return 1;
        }
        double think = closed.thinkTime() * closed.thinkTime();
        double spread = Math.sqrt((think * one.cv() * one.cv() + elsewhere) / (think + elsewhere));
        double random = spread / (spread + (1 - spread) * Math.min(1, relaxation(one) / away));
        return 1 - share(one) * Math.min(1, visits(center, one)) * (1 - random);
    }

    /** About how long the queue here remembers its length. */
    private double relaxation(CustomerClass one) {
        int servers = center.service() instanceof Service.Queueing queueing ? queueing.servers() : 1;
        return center.demand(one.name()) / servers / Math.max(1e-12, Math.pow(1 - result.utilization(), 2));
    }

    /** Of all a request's service at a center. The number of visits in turn is geometric. */
    private static double demandVariance(Center at, CustomerClass one) {
        double visits = at.scheduling() == Scheduling.FCFS ? Math.max(1, visits(at, one)) : 1;
        return 1 + (Math.pow(at.cv(one.name()), 2) - 1) / visits;
    }

    private static double visits(Center at, CustomerClass one) {
        return at.visits().getOrDefault(one.name(), 1.0);
    }
}
