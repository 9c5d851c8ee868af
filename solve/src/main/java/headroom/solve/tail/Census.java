package headroom.solve.tail;

import headroom.solve.Solution;
import headroom.solve.Solution.Admission;
import headroom.solve.Solution.Share;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Service;
import headroom.solve.mva.Speeds;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Where a solution has each class's customers, and whom a request meets. Classes and centers go by position. */
final class Census {
    /** Stands for an endless queue in sums of which a part is taken away again. */
    private static final double COUNTLESS = 1e12;

    final Model model;
    final Solution solution;
    private final double[][] queues;

    /** The mean demand of a class's requests, with what is stolen from it. */
    private final double[][] demands;

    /** By class and center: the variance that its number there would have if its population were not fixed. */
    private final double[][] variances;

    /** By class: the sum of those, and the same for think time and the queues of domains. */
    private final double[] totalVariances;

    private final double[] backgroundQueues;

    /** The jobs a second in which background load comes, which the simulator takes to be as many. */
    private final double backgroundRate;

    Census(Model model, Solution solution) {
        this.model = model;
        this.solution = solution;
        int classes = model.classes().size();
        int centers = model.centers().size();
        queues = new double[classes][centers];
        demands = new double[classes][centers];
        variances = new double[classes][centers];
        totalVariances = new double[classes];
        backgroundQueues = new double[centers];
        double events = 0;
        for (int c = 0; c < classes; c++) {
            var shares = owner(c).shares();
            for (int k = 0; k < centers; k++) {
                Center center = center(k);
                for (var share : shares.entrySet()) {
                    demands[c][k] += share.getValue() * demand(share.getKey(), center);
                }
                queues[c][k] =
                        Math.min(COUNTLESS, share(owner(c).name(), center).queue());
                backgroundQueues[k] -= queues[c][k];
                events += demands[c][k] > 0 ? throughput(c) : 0;
            }
            events += throughput(c);
        }
        backgroundRate = events > 0 ? events / centers : 1;
        for (int k = 0; k < centers; k++) {
            double whole = Math.min(COUNTLESS, solution.queue(center(k).name()));
            backgroundQueues[k] = center(k).background() > 0 ? Math.max(0, whole + backgroundQueues[k]) : 0;
            for (int c = 0; c < classes; c++) {
                variances[c][k] = queues[c][k] > 0 ? Math.min(COUNTLESS, queues[c][k] * dispersion(c, k, whole)) : 0;
                totalVariances[c] += variances[c][k];
            }
        }
        for (int c = 0; c < classes; c++) {
            totalVariances[c] += owner(c).intensity() instanceof Intensity.Closed closed
                    ? throughput(c) * closed.thinkTime()
                    : Double.POSITIVE_INFINITY;
            for (Domain domain : model.domains()) {
                totalVariances[c] += waitingVariance(c, domain);
            }
        }
    }

    static double demand(String kind, Center center) {
        return center.demand(kind) / (1 - center.steal());
    }

    Center center(int k) {
        return model.centers().get(k);
    }

    CustomerClass owner(int c) {
        return model.classes().get(c);
    }

    IntStream classes() {
        return IntStream.range(0, queues.length);
    }

    double throughput(int c) {
        return solution.throughput(owner(c).name());
    }

    Share share(String name, Center center) {
        return Objects.requireNonNull(solution.centers().get(center.name()))
                .classes()
                .getOrDefault(name, new Share(0, 0, 0));
    }

    Admission admission(int c, Domain domain) {
        return admission(owner(c).name(), domain);
    }

    Admission admission(String kind, Domain domain) {
        return solution.domain(domain.name()).classes().getOrDefault(kind, new Admission(0, 0));
    }

    /** A class's mean demand at the centers that a domain guards. */
    double demandInside(int c, Domain domain) {
        return guarded(domain).mapToDouble(k -> demands[c][k]).sum();
    }

    /** The mean square of the same. */
    double squaredDemandInside(int c, Domain domain) {
        double squares = 0;
        for (var share : owner(c).shares().entrySet()) {
            String kind = share.getKey();
            double mean =
                    guarded(domain).mapToDouble(k -> demand(kind, center(k))).sum();
            double variance = guarded(domain)
                    .mapToDouble(k -> Math.pow(demand(kind, center(k)), 2) * (relativeSquare(kind, center(k)) - 1))
                    .sum();
            squares += share.getValue() * (mean * mean + variance);
        }
        return squares;
    }

    /** The mean square of a kind's demand over the square of its mean, with the requests that do not come. */
    private static double relativeSquare(String kind, Center center) {
        double visits = center.serving().visits().getOrDefault(kind, 1.0);
        return (1 + Math.pow(center.cv(kind), 2)) / (visits > 0 ? Math.min(1, visits) : 1);
    }

    /** Whom a request of this class meets at a center. */
    Company at(int own, int k) {
        var company = new Company.Builder().addOpen(backgroundQueues[k]);
        classes()
                .forEach(c -> company.addClosed(
                        others(own, c) * queues[c][k],
                        others(own, c) * Math.max(0, totalVariances[c] - variances[c][k])));
        double most = most(own, k, c -> true);
        for (Domain domain : model.domains()) {
            if (domain.guards(center(k).name())) {
                List<String> members = domain.classes();
                most = Math.min(
                        most,
                        domain.limit()
                                - (members.contains(owner(own).name()) ? 1 : 0)
                                + most(own, k, c -> !members.contains(owner(c).name())));
            }
        }
        return company.build(most);
    }

    /** Whom a request of this class finds inside a domain or waiting for it. */
    Company at(int own, Domain domain) {
        var company = new Company.Builder();
        double most = 0;
        for (int c = 0; c < queues.length; c++) {
            double present = others(own, c) * (admission(c, domain).mpl() + waiting(c, domain));
            if (present > 0) {
                double[] ofClass = variances[c];
                double inside = guarded(domain).mapToDouble(k -> ofClass[k]).sum() + waitingVariance(c, domain);
                company.addClosed(present, others(own, c) * Math.max(0, totalVariances[c] - inside));
                most += others(own, c) * population(c);
            }
        }
        return company.build(most);
    }

    /** The mean demand that the customers found at a center have left, which sets how fast its queue changes. */
    double remainingDemand(int own, int k) {
        Center center = center(k);
        double present = backgroundQueues[k];
        double sum = present > 0 ? present * backgroundJob(center) : 0;
        for (int c = 0; c < queues.length; c++) {
            for (String kind : owner(c).kinds()) {
                double queue =
                        others(own, c) * Math.min(COUNTLESS, share(kind, center).queue());
                present += queue;
                sum += queue * demand(kind, center) * relativeSquare(kind, center) / 2;
            }
        }
        return present > 0 ? sum / present : 0;
    }

    /**
     * A closed class's customers at one center are missing at another. In the normal approximation the correlation of
     * two queues is minus the sum, over the classes, of the product of their two factors.
     */
    double tie(int c, int k) {
        double elsewhere = totalVariances[c] - variances[c][k];
        return queues[c][k] > 0 && elsewhere > 0
                ? Math.sqrt(queues[c][k] / solution.queue(center(k).name()) * variances[c][k] / elsewhere)
                : 0;
    }

    private double backgroundJob(Center center) {
        if (center.scheduling() == Scheduling.FCFS) {
            return center.visits().entrySet().stream()
                    .mapToDouble(visits -> demand(visits.getKey(), center) / visits.getValue())
                    .findFirst()
                    .orElse(0);
        }
        return center.background() * new Speeds(center.service()).highest() / (1 - center.steal()) / backgroundRate;
    }

    /** Open work has no most, but so much room leaves its distribution as it is, and vanishes with it. */
    private double most(int own, int k, IntPredicate counted) {
        double closed = 0;
        double open = backgroundQueues[k];
        for (int c = 0; c < queues.length; c++) {
            if (counted.test(c) && queues[c][k] > 0) {
                closed += Double.isFinite(population(c)) ? others(own, c) * population(c) : 0;
                open += Double.isFinite(population(c)) ? 0 : queues[c][k];
            }
        }
        return closed + 24 * open + 8 * Math.sqrt(open);
    }

    /** The fraction of a class's customers that are not the request's own. */
    private double others(int own, int c) {
        return c == own ? Math.max(0, 1 - 1 / population(c)) : 1;
    }

    private double population(int c) {
        return owner(c).intensity() instanceof Intensity.Closed closed ? closed.population() : Double.POSITIVE_INFINITY;
    }

    /** A center's variance over its mean, as if it were an M/M/c queue with the same number found waiting. */
    private double dispersion(int c, int k, double queue) {
        if (center(k).service() instanceof Service.Delay || demands[c][k] == 0) {
            return 1;
        }
        var speeds = new Speeds(center(k).service());
        double servers = speeds.highest() / speeds.at(1);
        double stretch = share(owner(c).name(), center(k)).residence() / demands[c][k] * speeds.at(1);
        double waiting = Math.min(COUNTLESS, Math.max(0, stretch - 1) * servers);
        return 1 + waiting * (waiting + 2 * (Math.sqrt(servers) - 1)) / queue;
    }

    private double waiting(int c, Domain domain) {
        return throughput(c) > 0
                ? Math.min(COUNTLESS, throughput(c) * admission(c, domain).admissionWait())
                : 0;
    }

    private double waitingVariance(int c, Domain domain) {
        double all = Math.min(COUNTLESS, solution.domain(domain.name()).queued());
        return Math.min(COUNTLESS, waiting(c, domain) * (1 + all));
    }

    private IntStream guarded(Domain domain) {
        return IntStream.range(0, backgroundQueues.length)
                .filter(k -> domain.guards(center(k).name()));
    }
}
