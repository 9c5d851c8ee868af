package headroom.solve.fcfs;

import headroom.solve.Solution;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Service;
import headroom.solve.mva.Speeds;
import headroom.solve.reduction.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What one center sees of a solved model: a {@link Source} for each class that comes, and last its background load. */
final class Sources {
    /** Keeps a ratio of variabilities defined where all is constant. */
    private static final double LEAST_VARIABILITY = 1e-6;

    private final Model model;
    private final Center center;
    private final Solution solved;
    private final Map<String, Double> visits;
    private final int servers;
    private final double capacity;
    private final List<CustomerClass> visitors;
    private final Pacing pacing;

    Sources(Model model, Center center, Solution solved) {
        this.model = model;
        this.center = center;
        this.solved = solved;
        visits = center.visits();
        servers = center.service() instanceof Service.Queueing queueing ? queueing.servers() : 1;
        capacity = new Speeds(center.service()).highest();
        visitors = visitors(model, center);
        pacing = new Pacing(model, center, solved);
    }

    static List<CustomerClass> visitors(Model model, Center center) {
        return model.classes().stream()
                .filter(one -> center.demand(one.name()) > 0)
                .toList();
    }

    /** Background load has no service time to state. Where those matter, it slows the center evenly, as in a simulation. */
    static double left(Center center) {
        return center.serving().ownTimes() ? 1 - center.background() : 1;
    }

    Line line() {
        var sources = new ArrayList<Source>();
        double work = 0;
        double count = 0;
        for (CustomerClass one : visitors) {
            Source source = source(one);
            sources.add(source);
            work += solved.throughput(one.name()) * demand(one);
            count += solved.throughput(one.name()) * demand(one) / source.service();
        }
        double usual = count > 0 ? work / count : 1;
        sources.add(new Source(
                Results.ENDLESS,
                center.serving().ownTimes() ? 0 : center.background() * servers,
                usual,
                pacing.ofBackground()));
        return new Line(sources, servers);
    }

    private Source source(CustomerClass one) {
        double demand = demand(one);
        double service = center.scheduling() == Scheduling.FCFS ? demand / visits.getOrDefault(one.name(), 1.0) : 1;
        double variability = Math.max(LEAST_VARIABILITY, pacing.variability(one));
        double throughput = solved.throughput(one.name());
        double population = population(one);
        if (throughput == 0 || Double.isInfinite(population)) {
            return new Source(Results.ENDLESS, throughput * demand, service, variability);
        }
        double here =
                Results.share(Results.center(solved, center.name()), one.name()).residence();
        double away = Math.max(0, population / throughput - here);
        return new Source(Math.max(1, population), population * demand / (away + demand), service, variability);
    }

    /** The most of the class that can be at the center. */
    private double population(CustomerClass one) {
        double most = one.intensity() instanceof Intensity.Closed closed ? closed.population() : Results.ENDLESS;
        for (Domain domain : model.domains()) {
            if (domain.classes().contains(one.name()) && domain.guards(center.name())) {
                most = Math.min(most, domain.limit());
            }
        }
        return most;
    }

    /** A load-dependent center is taken as one server at its highest speed. */
    private double demand(CustomerClass one) {
        return center.demand(one.name()) * servers / (capacity * left(center));
    }
}
