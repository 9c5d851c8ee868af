package headroom.solve.simulation;

import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The replicas of all strata, run side by side and measured as one system. */
final class Replicas {
    /** The clock must tell apart times this much shorter than a request's demand. */
    private static final double RESOLUTION = 0.01;

    /** A queue that is just full wanders by about the square root of its arrivals; this many times that is growth. */
    private static final double WANDERINGS = 10;

    /** A queue that has grown evenly since the warm-up ends at 1.5 times its mean or more. */
    private static final double GROWTH = 1.2;

    private final Plan plan;
    private final List<Replica> replicas = new ArrayList<>();

    Replicas(Plan plan, long seed, Effort effort, Function<Clock, Subsystem> subsystems) {
        this.plan = plan;
        var random = new SplittableRandom(seed);
        for (Stratum stratum : plan.strata) {
            var clock = new Clock(random.split(), effort);
            replicas.add(new Replica(plan, stratum, clock, subsystems.apply(clock)));
        }
    }

    void advance(double seconds) {
        replicas.forEach(replica -> replica.advance(seconds));
    }

    void restart() {
        replicas.forEach(Replica::restart);
    }

    double seconds() {
        return sum(Replica::seconds);
    }

    double completions(Subject subject) {
        return subject.sum(kind -> sum(replica -> replica.completions(kind)));
    }

    double area(Subject subject) {
        return subject.sum(kind -> sum(replica -> replica.area(kind)));
    }

    double newcomerArea(Subject subject) {
        return subject.mean(kind -> kind.legs()
                .mapToDouble(leg -> sum(replica -> replica.subsystem.newcomerArea(leg)))
                .sum());
    }

    Totals totals() {
        var totals = new Totals(plan);
        replicas.forEach(replica -> replica.addTo(totals));
        return totals;
    }

    /** The open classes whose backlog is too large to be chance. A crowded run may have ended just after its restart. */
    List<Subject> growingClasses(boolean crowded) {
        return Subject.all(plan).stream()
                .filter(subject -> subject.isClass() && plan.arrivalRate(subject.owner()) > 0)
                .filter(subject -> {
                    double arrivals = plan.arrivalRate(subject.owner()) * sum(Replica::age);
                    double backlog = subject.sum(kind -> sum(replica -> replica.inProgress(kind)));
                    return backlog > WANDERINGS * (1 + Math.sqrt(arrivals)) + 2 * plan.customers(subject.owner())
                            && (crowded || backlog > GROWTH * area(subject) / seconds());
                })
                .toList();
    }

    /** Refuses results in which short requests were lost in the rounding of a large time. */
    void checkResolution() {
        double tick = Math.ulp(sum(Replica::age));
        for (Kind kind : plan.kinds) {
            if (plan.isSent(kind) && kind.demand() > 0 && tick > RESOLUTION * kind.demand()) {
                throw new ModelException("the demands of " + Names.quoted(kind.name()) + " are too short to simulate"
                        + " beside the model's other times. Check their unit, or use an analytic method.");
            }
        }
    }

    private double sum(ToDoubleFunction<Replica> amount) {
        double sum = 0;
        for (Replica replica : replicas) {
            sum += amount.applyAsDouble(replica);
        }
        return sum;
    }
}
