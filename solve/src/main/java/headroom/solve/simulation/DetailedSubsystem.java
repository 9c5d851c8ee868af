package headroom.solve.simulation;

import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import headroom.solve.model.SharedHardware;
import headroom.solve.simulation.Step.Leg;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Centers at which every visit is simulated. */
final class DetailedSubsystem implements Subsystem {
    private final Plan plan;
    private final Clock clock;
    private final List<Routing> routings;
    private final List<Station> stations;
    private final Fabric fabric;
    private final Stop[][] stopsByLeg;

    /** By class, since the start. Goals are held against them. */
    private final long[] completions;

    /** Takes a routing for each leg, and the jobs a second in which a center's background load arrives. */
    DetailedSubsystem(Plan plan, List<Routing> routings, double backgroundRate, Clock clock) {
        this.plan = plan;
        this.routings = routings;
        this.clock = clock;
        completions = new long[plan.model.classes().size()];
        fabric = new Fabric(plan, clock);
        stations = stations();
        stopsByLeg = plan.legs.stream().map(this::stops).toArray(Stop[][]::new);
        for (int k = 0; k < stations.size(); k++) {
            double background = plan.model.centers().get(k).background();
            if (background > 0 && plan.model.centers().get(k).isSeparable()) {
                double work = background * plan.speeds.get(k).capacity();
                double rate = plan.turn(k) > 0 ? work / plan.turn(k) : backgroundRate;
                Station station = stations.get(k);
                clock.atRate(rate, 1, () -> addBackgroundJob(station, work / rate));
            }
        }
    }

    @Override
    public void serve(Request request, Leg leg) {
        new Tour(request, leg).visit();
    }

    @Override
    public void suspend(Request request, Leg leg, Consumer<Runnable> stopped) {
        if (routings.get(leg.index()) instanceof Routing.InTurn || leg.centers().size() < 2) {
            throw new ModelException(
                    "full simulation swaps a job out between visits, and " + Names.quoted(request.kind.name())
                            + " does not go back and forth between centers. Use the hybrid simulation.");
        }
        request.stopping = stopped;
    }

    @Override
    public void complete(Kind kind) {
        completions[kind.owner()]++;
    }

    @Override
    public double newcomerArea(Leg leg) {
        return IntStream.range(0, leg.centers().size())
                .mapToDouble(i -> leg.demands().get(i)
                        * stations.get(leg.centers().get(i)).stretchArea())
                .sum();
    }

    @Override
    public double busySeconds(int center) {
        Speeds speeds = plan.speeds.get(center);
        return stations.get(center).queue().integral(count -> count == 0 ? 0 : count * speeds.each(count))
                / speeds.capacity();
    }

    @Override
    public void restart() {
        fabric.restart();
        stations.forEach(station -> station.queue().clear());
        Arrays.stream(stopsByLeg).flatMap(Arrays::stream).forEach(Stop::restart);
    }

    @Override
    public void addTo(Totals totals) {
        fabric.addTo(totals);
        double[] stretchAreas =
                stations.stream().mapToDouble(Station::stretchArea).toArray();
        for (int k = 0; k < stations.size(); k++) {
            Histogram queue = stations.get(k).queue();
            totals.histograms.get(k).addAll(queue);
            totals.wholeArea[k] += queue.integral(count -> count);
        }
        for (Leg leg : plan.legs) {
            for (int i = 0; i < leg.centers().size(); i++) {
                int k = leg.centers().get(i);
                Stop stop = stopsByLeg[leg.index()][i];
                totals.area[leg.kind()][k] += stop.area();
                totals.held[leg.kind()][k] += stop.served();
                totals.newcomerArea[leg.kind()][k] += leg.demands().get(i) * stretchAreas[k];
            }
        }
    }

    private List<Station> stations() {
        var all = new ArrayList<Station>();
        for (int k = 0; k < plan.model.centers().size(); k++) {
            int center = k;
            int device = plan.stated
                    .span(SharedHardware.class)
                    .map(shared -> shared.device(center, plan.model.centers()))
                    .orElse(k);
            all.add(device == k ? station(k) : all.get(device));
        }
        return all;
    }

    private Station station(int center) {
        var order = new Order(plan, plan.model.centers().get(center), clock, owner -> completions[owner]);
        Speeds speeds = plan.speeds.get(center);
        return fabric.station(center, order, speeds).orElseGet(() -> Station.of(order, speeds, clock));
    }

    private Stop[] stops(Leg leg) {
        Routing routing = routings.get(leg.index());
        Kind kind = plan.kinds.get(leg.kind());
        return IntStream.range(0, leg.centers().size())
                .mapToObj(i -> new Stop(
                        stations.get(leg.centers().get(i)),
                        plan.model.centers().get(leg.centers().get(i)),
                        kind,
                        plan.visits(kind.name(), leg.centers().get(i)),
                        routing.visits(i),
                        routing instanceof Routing.InTurn,
                        clock))
                .toArray(Stop[]::new);
    }

    private void addBackgroundJob(Station station, double meanWork) {
        clock.effort.addPresent(1);
        var job = new Event() {
            @Override
            void occur() {
                clock.effort.addPresent(-1);
            }
        };
        station.accept(job, clock.exponential(meanWork), Order.BACKGROUND);
    }

    /** A request going through a leg. As an event, it is the end of a visit. */
    private final class Tour extends Event {
        private final Request request;
        private final Routing routing;
        private final Stop[] stops;
        private final List<Integer> centers;
        private int at;
        private double work;

        Tour(Request request, Leg leg) {
            this.request = request;
            routing = routings.get(leg.index());
            stops = stopsByLeg[leg.index()];
            centers = leg.centers();
            at = routing.first(clock);
        }

        private void log(boolean begins) {
            if (clock.log != null) {
                clock.log.visit(request, centers.get(at), begins);
            }
        }

        void visit() {
            while (at != Routing.DONE && stops[at].isPassedBy()) {
                at = routing.next(at, clock);
            }
            if (at == Routing.DONE) {
                // Through the agenda, since a queue of requests with nothing to do would otherwise fill the stack.
                clock.after(0, new Event() {
                    @Override
                    void occur() {
                        request.proceed();
                    }
                });
            } else {
                log(true);
                work = stops[at].enter(this, request.scale(centers.get(at)));
            }
        }

        @Override
        void occur() {
            log(false);
            stops[at].leave(work);
            at = stops[at].isRepeated() ? at : routing.next(at, clock);
            if (at == Routing.DONE) {
                request.proceed();
            } else if (request.stopping != null) {
                Consumer<Runnable> stopped = request.stopping;
                request.stopping = null;
                stopped.accept(this::visit);
            } else {
                visit();
            }
        }
    }
}
