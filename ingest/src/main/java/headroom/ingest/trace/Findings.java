package headroom.ingest.trace;

import headroom.ingest.Resource;
import headroom.ingest.Span;
import headroom.ingest.Trace;
import headroom.ingest.Workload;
import headroom.ingest.read.Reading;
import headroom.ingest.read.ResourceDraft;
import headroom.ingest.read.Track;
import headroom.ingest.read.WorkloadDraft;
import headroom.ingest.text.Names;
import headroom.ingest.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Turns a trace's sums into the series that any export gives, and into its operational quantities. */
final class Findings {
    /** Slices are joined until each has about this many completions, so that chance does not pass for a change of load. */
    private static final int COMPLETIONS_AN_INTERVAL = 500;

    /** A class is batch if this share of its requests is replaced at the instant of completion. */
    private static final double REPLACED = 0.9;

    /** A visit of fewer ticks of the clock is too roughly timed to tell how it was served. */
    private static final double FEWEST_TICKS = 3;

    private static final int ENOUGH_TO_DOUBT = 100;

    private static final double MUCH_TRANSIT = 0.2;

    private final Reading reading;
    private final Tally tally;
    private final long line;
    private final Tally.Slice whole;
    private final double seconds;
    private final Map<Span, Tally.Slice> intervals = new LinkedHashMap<>();

    Findings(Reading reading, Tally tally, long line) {
        this.reading = reading;
        this.tally = tally;
        this.line = line;
        whole = Tally.joined(tally.slices);
        seconds = tally.now - tally.start;
        double completions = whole.loads.column(Tally.COMPLETIONS);
        if (completions == 0 || seconds == 0) {
            throw reading.export()
                    .error(
                            line,
                            "no request runs to its end in the trace. Give each request its own job id, or let a job"
                                    + " arrive at a center called `think` between its requests.");
        }
        // The last slice is a part of one, and goes with the one before.
        int full = Math.max(1, tally.slices.size() - 1);
        int count = (int) Math.max(1, Math.min(full, completions / COMPLETIONS_AN_INTERVAL));
        double from = tally.start;
        for (int i = 0; i < count; i++) {
            int to = i == count - 1 ? tally.slices.size() : (i + 1) * full / count;
            Tally.Slice slice = Tally.joined(tally.slices.subList(i * full / count, to));
            intervals.put(new Span(from, slice.end), slice);
            from = slice.end;
        }
    }

    void report(Set<String> ofUsers) {
        List<Trace.Route> routes = new ArrayList<>();
        for (Tally.Load load : tally.loads.values()) {
            workload(load);
            Map<String, Long> out = new HashMap<>();
            load.routes.forEach((ends, count) -> out.merge(ends.get(0), count, Long::sum));
            load.routes.forEach((ends, count) -> routes.add(new Trace.Route(
                    load.name, ends.get(0), ends.get(1), count, (double) count / out.getOrDefault(ends.get(0), 1L))));
            boolean users = ofUsers.contains(load.name) || ofUsers.contains("");
            if (users && out.size() > 2 && load.routes.keySet().stream().allMatch(ends -> ends.contains(""))) {
                gaps("The jobs of " + load.name + " pause after every visit, so each visit counts as a request.");
            }
        }
        List<Trace.Center> centers = new ArrayList<>();
        List<Trace.Admission> admissions = new ArrayList<>();
        for (Station station : tally.stations.values()) {
            station.entrance
                    .admission()
                    .ifPresentOrElse(
                            admission -> {
                                admissions.add(admission);
                                history(station);
                            },
                            () -> centers.add(center(station)));
        }
        reading.traced(new Trace(reading.export().name(), seconds, centers, routes, admissions, routing(admissions)));
    }

    private void history(Station queue) {
        ToDoubleFunction<Tally.Slice> queued =
                slice -> sum(load -> slice.at(queue).shares.row(load.index, n -> n));
        ToDoubleFunction<Tally.Slice> ready = slice ->
                sum(load -> queue.entrance.loads().contains(load) ? slice.loads.get(load.index, Tally.IN_PROGRESS) : 0);
        fill(reading.history(queue.name).get(Reading.Level.QUEUED), queued);
        fill(
                reading.history(queue.name).get(Reading.Level.ACTIVE),
                slice -> Math.max(0, ready.applyAsDouble(slice) - queued.applyAsDouble(slice)));
    }

    /** The worst departure from homogeneous routing. A queue for admission may be logged only by those who find it busy. */
    private double routing(List<Trace.Admission> admissions) {
        double worst = 0;
        for (Tally.Load load : tally.loads.values()) {
            for (var fork : load.forks.entrySet()) {
                if (fork.getKey().isEmpty()
                        && admissions.stream().anyMatch(queue -> queue.classes().contains(load.name))) {
                    continue;
                }
                Rates.Misfit misfit = fork.getValue().misfit();
                worst = Math.max(worst, misfit.share());
                if (misfit.matters()) {
                    notice(
                            "inhomogeneous",
                            "where " + Names.quote(load.name) + " goes "
                                    + (fork.getKey().isEmpty() ? "first" : "after " + Names.quote(fork.getKey()))
                                    + " depends on which centers are busy, as behind a load balancer. A model routes blindly,"
                                    + " and so has other queues. Group equal centers as one with several servers, in a study.");
                }
            }
        }
        return worst;
    }

    private void warnOfDoubt(Station station, Rates rates, double work) {
        if (station.name.equals(Jobs.TRANSIT) || station.completions < ENOUGH_TO_DOUBT || work == 0) {
            return;
        }
        String name = Names.quote(station.name);
        if (work < FEWEST_TICKS * tally.tick * (double) station.completions) {
            notice(
                    "unsure-servers",
                    "the clock ticks every " + Numbers.show(tally.tick) + " s, about as long as a visit to " + name
                            + " takes, so its servers, and with them its demands and capacity, may be wrong. Trace with a finer clock, or state its `servers` in a study.");
        } else if (rates.isInDoubt()) {
            notice(
                    "unsure-servers",
                    "no number of servers gives the visits to " + name
                            + " the same service at every queue length, so its demands and"
                            + " capacity may be wrong. If you know its `servers`, state them in a study.");
        }
    }

    private void warnOfFavour(Station station, Rates rates) {
        for (Tally.Load low : tally.loads.values()) {
            tally.loads.values().stream()
                    .filter(high -> rates.yields(low.index, high.index))
                    .findFirst()
                    .ifPresent(
                            high -> notice(
                                    "inhomogeneous",
                                    Names.quote(low.name) + " is served far less at " + Names.quote(station.name)
                                            + " while "
                                            + Names.quote(high.name)
                                            + " is there, as under priority. The center's utilization holds, but"
                                            + " the first class's demand is too high and the second's too low. Trace each class alone."));
        }
    }

    private void workload(Tally.Load load) {
        WorkloadDraft draft = reading.workload(load.name, load.line);
        int c = load.index;
        fill(draft.tracks().get(Workload.Metric.THROUGHPUT), slice -> slice.loads.get(c, Tally.COMPLETIONS));
        // A request that began before the trace is taken to have lasted as long as the others.
        fill(
                draft.tracks().get(Workload.Metric.RESPONSE_SUM),
                slice -> slice.loads.get(c, Tally.RESPONSES)
                        * slice.loads.get(c, Tally.COMPLETIONS)
                        / Math.max(1, slice.loads.get(c, Tally.TIMED)));
        ToDoubleFunction<Tally.Slice> inProgress = slice -> slice.loads.get(c, Tally.IN_PROGRESS);
        if (load.thinks) {
            fill(
                    reading.population(load.name, List.of(load.name)),
                    slice -> inProgress.applyAsDouble(slice) + slice.loads.get(c, Tally.THINKING));
        }
        // A history under a class's own name is what makes it a batch class.
        boolean batch = !load.thinks && (double) load.replaced > REPLACED * completions(load);
        fill(reading.history(batch ? load.name : load.name + " in progress").get(Reading.Level.ACTIVE), inProgress);
    }

    private Trace.Center center(Station station) {
        Station.Meters all = whole.at(station);
        var rates = new Rates(station, all, tally.loads.size(), reading.statedServers(station.name));
        List<Trace.Level> levels = new ArrayList<>(IntStream.rangeClosed(0, station.peak)
                .mapToObj(n -> new Trace.Level(all.shares.column(n), (long) all.departures.column(n)))
                .toList());
        double busy = levels.stream().mapToDouble(Trace.Level::seconds).sum();
        levels.set(0, new Trace.Level(Math.max(0, seconds - busy), 0));
        Map<String, Trace.Use> uses = new LinkedHashMap<>();
        for (Tally.Load load : tally.loads.values()) {
            double visits = all.departures.row(load.index, n -> 1);
            if (visits > 0 && completions(load) > 0) {
                double demand = rates.work(all, load.index) / completions(load);
                uses.put(load.name, new Trace.Use(visits / completions(load), demand, rates.cv(load.index)));
            }
        }
        Rates.Misfit misfit = rates.inhomogeneity();
        var center = new Trace.Center(
                station.name,
                rates.service,
                rates.speeds,
                busy,
                station.arrivals,
                station.completions,
                List.copyOf(levels),
                uses,
                misfit.share());
        resource(station, rates, center);
        warnOfFavour(station, rates);
        double work = sum(load -> rates.work(all, load.index));
        warnOfDoubt(station, rates, work);
        warn(center, misfit, work);
        return center;
    }

    /** A load-dependent center counts as one server of its highest speed. */
    private void resource(Station station, Rates rates, Trace.Center center) {
        ResourceDraft draft = reading.resource("", station.name, Resource.Kind.OTHER);
        double top = center.topSpeed();
        int servers = rates.service == Trace.Service.LOAD_DEPENDENT ? 1 : rates.speeds.size();
        draft.growsTo(servers);
        fill(
                draft.tracks().get(Resource.Metric.UTILIZATION),
                slice -> sum(load -> rates.work(slice.at(station), load.index)) * servers / top);
        fill(
                draft.tracks().get(Resource.Metric.QUEUE),
                slice -> sum(load -> slice.at(station).shares.row(load.index, n -> n)));
        fill(
                draft.tracks().get(Resource.Metric.OPERATIONS),
                slice -> sum(load -> slice.at(station).departures.row(load.index, n -> 1)));
        for (Tally.Load load : tally.loads.values()) {
            fill(
                    reading.workload(load.name, load.line).accounted().get(station.name),
                    slice -> rates.work(slice.at(station), load.index) * servers / top);
        }
    }

    private void warn(Trace.Center center, Rates.Misfit misfit, double work) {
        String name = Names.quote(center.name());
        if (center.imbalance() > Rates.MATERIAL) {
            notice(
                    "flow-imbalance",
                    name + " had " + center.arrivals() + " arrivals and " + center.completions() + " completions, and"
                            + " a model takes them to be equal. Trace for longer, at a load that it can carry.");
        }
        if (center.name().equals(Jobs.TRANSIT)) {
            if (work > MUCH_TRANSIT * whole.loads.column(Tally.IN_PROGRESS)) {
                gaps("Requests spend much of their time at no center, which counts as the delay " + name + ".");
            }
            return;
        }
        if (misfit.matters() && center.service() != Trace.Service.DELAY) {
            notice(
                    "inhomogeneous",
                    "the completions at " + name + " are " + Math.round(100 * misfit.share()) + "% off those of a"
                            + " homogeneous center, as with very even or uneven service, or a resource shared with"
                            + " another center. If its servers are right, its demands hold; check its queue with `validate`.");
        }
        if (center.service() == Trace.Service.DELAY) {
            notice(
                    "assumed-delay",
                    "nobody was seen to wait at " + name + ", with up to "
                            + center.speeds().size() + " jobs there, so"
                            + " it is a delay center and never fills. If it can, state its `servers` in a study.");
        }
    }

    private void gaps(String what) {
        notice(
                "trace-gaps",
                what + " Give each request its own job id, or let a job arrive at `think` between its requests;"
                        + " and trace any place where requests wait.");
    }

    private void notice(String code, String message) {
        reading.export().notice(code, line, message);
    }

    private double completions(Tally.Load load) {
        return whole.loads.get(load.index, Tally.COMPLETIONS);
    }

    private double sum(ToDoubleFunction<Tally.Load> amount) {
        return tally.loads.values().stream().mapToDouble(amount).sum();
    }

    private void fill(Track track, ToDoubleFunction<Tally.Slice> total) {
        intervals.forEach((span, slice) -> track.add(span, total.applyAsDouble(slice) / span.seconds()));
    }
}
