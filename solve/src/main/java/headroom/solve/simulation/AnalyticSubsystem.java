package headroom.solve.simulation;

import headroom.solve.simulation.ResidentRates.SteadyState;
import headroom.solve.simulation.Step.Leg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Centers that are taken to be in their steady state for the present residents, and complete requests at its rates. Their
 * results are those of the steady states, weighted by the time spent in each. As an event, it is the next completion.
 */
final class AnalyticSubsystem extends Event implements Subsystem {
    /** Charged for each new vector even if another replica has solved it, which bounds the memory. */
    private static final int EVENTS_PER_STAY = 200;

    private final Plan plan;
    private final ResidentRates rates;
    private final Clock clock;
    private final List<ArrayList<Request>> residentsByLeg;
    private final Map<List<Integer>, Stay> stays = new LinkedHashMap<>();
    private final Map<Integer, Double> breaksByLeg = new LinkedHashMap<>();

    /** By center; empty where no policy can ask. */
    private final double[] busy;

    private Stay current;
    private double since;

    /** The time spent with one vector of residents, and links to its neighbours that save looking them up. */
    private static final class Stay {
        final SteadyState state;

        /** For each leg, the vector with one fewer and then the one with one more. */
        final @Nullable Stay[] neighbours;

        double seconds;

        Stay(SteadyState state) {
            this.state = state;
            neighbours = new Stay[2 * state.throughputs.length];
        }
    }

    AnalyticSubsystem(Plan plan, ResidentRates rates, Clock clock) {
        this.plan = plan;
        this.rates = rates;
        this.clock = clock;
        residentsByLeg =
                Stream.generate(ArrayList<Request>::new).limit(plan.legs.size()).toList();
        busy = new double[plan.policy == null ? 0 : plan.model.centers().size()];
        current = lookUp();
    }

    @Override
    public void serve(Request request, Leg leg) {
        residentsByLeg.get(leg.index()).add(request);
        moveTo(2 * leg.index() + 1);
    }

    @Override
    public void suspend(Request request, Leg leg, Consumer<Runnable> stopped) {
        List<Request> residents = residentsByLeg.get(leg.index());
        // As in a full simulation, it first ends its visit. Without this wait, those who displace it would gain.
        double breaks = breaksByLeg.computeIfAbsent(
                leg.index(), unused -> Routing.of(plan, leg).visits() - 1);
        double rate = breaks * current.state.throughputs[leg.index()] / residents.size();
        clock.after(rate > 0 ? clock.exponential(1 / rate) : 0, new Event() {
            @Override
            void occur() {
                if (residents.remove(request)) {
                    moveTo(2 * leg.index());
                    stopped.accept(() -> serve(request, leg));
                }
            }
        });
    }

    @Override
    void occur() {
        int leg = current.state.completingLeg.draw(clock);
        List<Request> residents = residentsByLeg.get(leg);
        int last = residents.size() - 1;
        Collections.swap(residents, (int) (clock.uniform() * residents.size()), last);
        Request done = residents.remove(last);
        moveTo(2 * leg);
        done.proceed();
    }

    @Override
    public double newcomerArea(Leg leg) {
        catchUp();
        double area = 0;
        for (Stay stay : stays.values()) {
            for (double residence : stay.state.residences[leg.index()]) {
                area += stay.seconds * residence;
            }
        }
        return area;
    }

    @Override
    public double busySeconds(int center) {
        catchUp();
        return busy[center];
    }

    @Override
    public void restart() {
        catchUp();
        Arrays.fill(busy, 0);
        stays.values().forEach(stay -> stay.seconds = 0);
    }

    @Override
    public void addTo(Totals totals) {
        catchUp();
        List<Stay> measured =
                stays.values().stream().filter(stay -> stay.seconds > 0).toList();
        for (Stay stay : measured) {
            plan.legs.forEach(leg -> addLeg(stay, leg, totals));
        }
        for (int k = 0; k < plan.model.centers().size(); k++) {
            addCenter(measured, k, totals);
        }
    }

    private static void addLeg(Stay stay, Leg leg, Totals totals) {
        double completions = stay.seconds * stay.state.throughputs[leg.index()];
        for (int i = 0; i < leg.centers().size(); i++) {
            int k = leg.centers().get(i);
            double residence = stay.state.residences[leg.index()][i];
            totals.area[leg.kind()][k] += completions * residence;
            totals.held[leg.kind()][k] += completions * stay.state.demands[leg.index()][i];
            totals.newcomerArea[leg.kind()][k] += stay.seconds * residence;
        }
    }

    private static void addCenter(List<Stay> measured, int center, Totals totals) {
        for (Stay stay : measured) {
            totals.wholeArea[center] += stay.seconds * stay.state.queues[center];
            double[] chances = stay.state.distributions[center];
            if (chances.length == 0) {
                totals.histograms.get(center).addUnknown();
            }
            for (int count = 0; count < chances.length; count++) {
                totals.histograms.get(center).add(count, stay.seconds * chances[count]);
            }
        }
    }

    private void moveTo(int neighbour) {
        catchUp();
        Stay next = current.neighbours[neighbour];
        if (next == null) {
            next = lookUp();
            current.neighbours[neighbour] = next;
        }
        current = next;
        // Completions have no memory, so the next may be drawn afresh at the new rate.
        double rate = next.state.completingLeg.total();
        clock.after(rate > 0 ? clock.exponential(1 / rate) : Double.POSITIVE_INFINITY, this);
    }

    private Stay lookUp() {
        return stays.computeIfAbsent(residentsByLeg.stream().map(List::size).toList(), residents -> {
            clock.effort.spend(EVENTS_PER_STAY + 2L * residents.size());
            return new Stay(rates.at(residents, clock.effort));
        });
    }

    private void catchUp() {
        double passed = clock.now() - since;
        current.seconds += passed;
        for (int k = 0; k < busy.length; k++) {
            busy[k] += passed * current.state.utilizations[k];
        }
        since = clock.now();
    }
}
