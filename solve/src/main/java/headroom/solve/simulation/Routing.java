package headroom.solve.simulation;

import headroom.solve.model.Center;
import headroom.solve.model.work.MemoryWork;
import headroom.solve.simulation.Step.Leg;
import java.util.Arrays;

/** How a leg's demands, which a model states only as totals, are cut into visits. Stops are positions in the leg. */
sealed interface Routing {
    int DONE = -1;

    /** The mean visits of a leg in a model with domains. The manual's page on simulation measures the effect. */
    int VISITS = 30;

    int first(Clock clock);

    /** The stop after this one, or {@link #DONE}. */
    int next(int stop, Clock clock);

    /** The mean number of visits to the stop. */
    double visits(int stop);

    /** The mean number of visits to all stops. */
    double visits();

    /**
     * In a separable model no mean depends on the route, and the shortest is the fastest. Where the order of service
     * matters, so does the length of a burst, and the stated visits are made. A policy swaps a job out between visits,
     * so their number matters there too.
     */
    static Routing of(Plan plan, Leg leg) {
        int stops = leg.centers().size();
        if ((stops == 1 && !MemoryWork.isIn(plan.stated))
                || plan.model.domains().isEmpty()
                || plan.model.hasWindow()
                || statesVisits(plan, leg)) {
            return stated(plan, leg);
        }
        double stated =
                plan.policy == null ? 0 : Arrays.stream(visits(plan, leg)).sum();
        return new AtRandom(leg, Math.max(stated, Math.max(VISITS, 2 * stops)));
    }

    /** Each center in turn, unless the order of service matters and the leg comes back to a center. */
    static Routing stated(Plan plan, Leg leg) {
        double[] visits = visits(plan, leg);
        return visits.length > 1 && statesVisits(plan, leg)
                ? new AtRandom(visits, Arrays.stream(visits).sum())
                : new InTurn(visits.length);
    }

    private static boolean statesVisits(Plan plan, Leg leg) {
        return !plan.model.centers().stream().allMatch(Center::isSeparable)
                && Arrays.stream(visits(plan, leg)).anyMatch(count -> count > 1);
    }

    private static double[] visits(Plan plan, Leg leg) {
        String kind = plan.kinds.get(leg.kind()).name();
        return leg.centers().stream().mapToDouble(k -> plan.visits(kind, k)).toArray();
    }

    /** One visit to each center. */
    record InTurn(int stops) implements Routing {
        @Override
        public int first(Clock clock) {
            return 0;
        }

        @Override
        public int next(int stop, Clock clock) {
            return stop + 1 < stops ? stop + 1 : DONE;
        }

        @Override
        public double visits(int stop) {
            return 1;
        }

        @Override
        public double visits() {
            return stops;
        }
    }

    /**
     * Many short visits, each of which is as likely as any other to be the last, as in the central server model. Unless
     * its visits are stated, a center is chosen by the square root of its demand: by the demand itself a light one would get rare and long visits, and
     * with equal chances a heavy one would get few.
     */
    final class AtRandom implements Routing {
        private final double[] weights;
        private final Choice choice;
        private final double meanVisits;

        AtRandom(Leg leg, double meanVisits) {
            this(leg.demands().stream().mapToDouble(Math::sqrt).toArray(), meanVisits);
        }

        private AtRandom(double[] weights, double meanVisits) {
            this.meanVisits = meanVisits;
            this.weights = weights;
            choice = new Choice(weights);
        }

        @Override
        public int first(Clock clock) {
            return choice.draw(clock);
        }

        @Override
        public int next(int stop, Clock clock) {
            return clock.uniform() * meanVisits < 1 ? DONE : choice.draw(clock);
        }

        @Override
        public double visits(int stop) {
            return meanVisits * weights[stop] / choice.total();
        }

        @Override
        public double visits() {
            return meanVisits;
        }
    }
}
