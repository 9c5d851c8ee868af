package headroom.solve.simulation;

import headroom.solve.Saturation;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Names;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The places at which a run's queues kept growing, and who is stuck behind them. There are none in a stable model. */
final class Flood {
    private final Plan plan;
    private final Totals totals;
    private final List<Subject> growing;
    private final boolean[][] blocked;

    Flood(Plan plan, Totals totals, List<Subject> growing) {
        this.plan = plan;
        this.totals = totals;
        this.growing = growing;
        blocked = new boolean[plan.kinds.size()][plan.places()];
        for (Subject flooder : growing) {
            int place = fullestPlace(flooder);
            for (Kind kind : plan.kinds) {
                blocked[kind.index()][place] |= uses(kind, place) && !passes(kind, flooder, place);
            }
        }
    }

    boolean blocks(Subject subject, int place) {
        return subject.mean(kind -> blocked[kind.index()][place] ? 1 : 0) > 0;
    }

    boolean blocks(Subject subject) {
        return IntStream.range(0, plan.places()).anyMatch(place -> blocks(subject, place));
    }

    /** The factor is the fraction of the open work offered to the flooded place that got through it. */
    Optional<Saturation> saturation() {
        return growing.stream().findFirst().map(flooder -> {
            int place = fullestPlace(flooder);
            double offered = 0;
            double done = 0;
            for (Kind kind : plan.kinds) {
                if (plan.arrivalRate(kind.owner()) > 0 && uses(kind, place)) {
                    double work = isCenter(place) ? center(place).demand(kind.name()) : kind.demand();
                    offered += work * kind.share() * plan.arrivalRate(kind.owner()) * totals.seconds;
                    done += work * totals.completions[kind.index()];
                }
            }
            double factor = done == 0 ? 0 : Math.min(1, done / offered);
            var rates = new LinkedHashMap<String, Double>();
            for (CustomerClass customers : plan.model.classes()) {
                if (customers.intensity() instanceof Intensity.Open open) {
                    rates.put(customers.name(), factor * open.arrivalRate());
                }
            }
            return new Saturation(
                    isCenter(place) ? center(place).name() : domain(place).name(), factor, rates);
        });
    }

    Optional<Warning> warning() {
        return saturation()
                .map(found -> new Warning(
                        "saturated",
                        String.format(
                                Locale.ROOT,
                                "%s is saturated: its queue kept growing until the simulation was stopped. About %.0f%%"
                                        + " of the open work got through it, and the other results are rough.",
                                Names.quoted(found.center()),
                                100 * found.factor())));
    }

    private int fullestPlace(Subject subject) {
        return IntStream.range(0, plan.places())
                .filter(place -> subject.kinds().stream().anyMatch(kind -> uses(kind, place)))
                .boxed()
                .max(Comparator.comparingDouble(place -> subject.sum(kind -> totals.area[kind.index()][place])))
                .orElseThrow();
    }

    private boolean uses(Kind kind, int place) {
        return isCenter(place)
                ? center(place).demand(kind.name()) > 0
                : kind.steps().contains(new Step.Enter(place - plan.placeOfDomain(0)));
    }

    private boolean passes(Kind kind, Subject flooder, int place) {
        return rank(kind, place) < rank(flooder.kinds().get(0), place);
    }

    private int rank(Kind kind, int place) {
        return isCenter(place) ? Order.statedRank(plan, center(place), kind) : Gate.rank(plan, domain(place), kind);
    }

    private boolean isCenter(int place) {
        return place < plan.placeOfDomain(0);
    }

    private Center center(int place) {
        return plan.model.centers().get(place);
    }

    private Domain domain(int place) {
        return plan.model.domains().get(place - plan.placeOfDomain(0));
    }
}
