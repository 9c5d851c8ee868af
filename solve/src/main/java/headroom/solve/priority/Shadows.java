package headroom.solve.priority;

import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.Share;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Preference.Bias;
import headroom.solve.model.Preference.Priority;
import headroom.solve.model.Scheduling;
import headroom.solve.reduction.Results;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The separable centers that stand for one that favours some classes: a queue for each rank, and one delay. */
final class Shadows {
    /** Within what a model takes. */
    private static final double LONGEST = 1e14;

    /** The rank of the visits that go first for the sake of a goal. */
    private static final int RAISED = -1;

    private final Center center;
    private final Servers servers;
    private final List<Visitor> visitors = new ArrayList<>();
    private final TreeMap<Integer, String> queues = new TreeMap<>();
    private final String delay;

    /** Adds the names that it takes to those that are taken. */
    Shadows(Center center, Model model, Map<String, Double> raised, Set<String> taken) {
        this.center = center;
        servers = new Servers(center.service());
        Map<String, Double> visits = center.visits();
        for (CustomerClass customers : model.classes()) {
            String name = customers.name();
            if (center.demand(name) > 0) {
                int rank = center.preference() instanceof Priority priority ? priority.rank(name) : 0;
                double count = visits.getOrDefault(name, 1.0);
                double most = inProgress(customers, model);
                double first = hasGoal(center, name) ? raised.getOrDefault(name, 0.0) : 0;
                for (int at : List.of(RAISED, rank)) {
                    double part = at == RAISED ? first : 1 - first;
                    if (part > Ranking.NOTHING) {
                        double demand = part * center.demand(name) / capacity();
                        visitors.add(new Visitor(name, at, demand, part * count, center.cv(name), most, 0, 0));
                        queues.computeIfAbsent(at, unused -> unused(center.name() + " (rank " + (at + 1) + ")", taken));
                    }
                }
            }
        }
        delay = unused(center.name() + " (held up)", taken);
    }

    static boolean hasGoal(Center center, String className) {
        return center.demand(className) > 0
                && center.preference() instanceof Priority priority
                && priority.goals().containsKey(className);
    }

    private double inProgress(CustomerClass customers, Model model) {
        double most = Results.mostCustomers(customers) == 0
                ? Results.ENDLESS
                : customers.intensity() instanceof Intensity.Closed closed ? closed.population() : Results.ENDLESS;
        for (Domain domain : model.domains()) {
            if (domain.guards(center.name()) && domain.classes().contains(customers.name())) {
                most = Math.min(most, domain.limit());
            }
        }
        return most;
    }

    private static String unused(String wanted, Set<String> taken) {
        return taken.add(wanted) ? wanted : unused(wanted + "'", taken);
    }

    Center center() {
        return center;
    }

    /** With no load. */
    List<Visitor> visitors() {
        return visitors;
    }

    List<String> names() {
        var names = new ArrayList<>(queues.values());
        names.add(delay);
        return names;
    }

    /** Seconds of demand a second, after background load. */
    double capacity() {
        return servers.capacity() * (1 - center.background());
    }

    /** The centers for these estimates of the load. */
    List<Center> centers(List<Visitor> loaded) {
        List<Stay> stays = stays(loaded);
        var centers = new ArrayList<Center>();
        var delays = new LinkedHashMap<String, Double>();
        queues.forEach((rank, name) -> {
            var tied = new LinkedHashMap<Visitor, Stay>();
            for (int c = 0; c < loaded.size(); c++) {
                if (loaded.get(c).rank() == rank) {
                    tied.put(loaded.get(c), stays.get(c));
                }
            }
            if (isUndisturbed(rank)) {
                var demands = new LinkedHashMap<String, Double>();
                tied.keySet().forEach(one -> demands.put(one.name(), one.demand() * servers.capacity()));
                centers.add(new Center(name, center.service(), demands, 0));
            } else {
                centers.add(queue(name, tied, Ranking.left(loaded, rank)));
                tied.forEach((one, stay) -> delays.merge(one.name(), delay(one, stay), Double::sum));
            }
        });
        centers.add(Center.delay(delay, delays));
        return centers;
    }

    private List<Stay> stays(List<Visitor> loaded) {
        if (center.preference() instanceof Bias bias) {
            return Weighting.stays(bias, servers, loaded);
        }
        var ranking =
                new Ranking((Priority) center.preference(), center.scheduling() == Scheduling.FCFS, servers, loaded);
        return loaded.stream().map(ranking::stay).toList();
    }

    /** The highest rank, if it preempts and shares, has the center to itself and needs no approximation. */
    private boolean isUndisturbed(int rank) {
        return center.preference() instanceof Priority
                && center.scheduling() == Scheduling.PS
                && rank == queues.firstKey();
    }

    /**
     * Demands that multiply each residence time by its factor at an open queue, and that still fill the queue just when
     * the rank has used all that is left to it.
     */
    private static Center queue(String name, Map<Visitor, Stay> tied, double left) {
        double busy = 0;
        double felt = 0;
        for (var one : tied.entrySet()) {
            busy += one.getKey().utilization();
            felt += one.getKey().utilization() * factor(one.getValue());
        }
        double scale = (Math.max(0, left - busy) + felt) / Math.max(left, busy);
        var demands = new LinkedHashMap<String, Double>();
        tied.forEach(
                (one, stay) -> demands.put(one.name(), Math.min(LONGEST, one.demand() / left * factor(stay) / scale)));
        return Center.queueing(name, 1, demands);
    }

    private static double factor(Stay stay) {
        return Math.max(Ranking.NOTHING, stay.factor() * stay.waiting());
    }

    /** With several servers, service is longer than at the one fast server. */
    private double delay(Visitor one, Stay stay) {
        double slower = one.demand() * Math.max(0, servers.slowness() - stay.waiting());
        return Math.min(LONGEST, slower + stay.waiting() * stay.delay());
    }

    /** The loads in a solution of the model with these shadows. */
    List<Visitor> loads(Solution solved) {
        return visitors.stream()
                .map(one -> one.withLoad(solved.throughput(one.name()) * one.demand(), queue(solved, one)))
                .toList();
    }

    /** Those who are held up are counted at the class's own rank. */
    private double queue(Solution solved, Visitor one) {
        double all = share(solved, one.name()).queue();
        String first = queues.get(RAISED);
        double raised = first == null
                ? 0
                : Results.share(Results.center(solved, first), one.name()).queue();
        return one.rank() == RAISED ? raised : raised == 0 ? all : Math.max(0, all - raised);
    }

    /** The results of the real center. Those of the shadows' utilizations mean nothing. */
    CenterResult result(Solution solved) {
        Map<String, Share> shares = solved.classes().keySet().stream()
                .collect(Collectors.toMap(name -> name, name -> share(solved, name), (a, b) -> a, LinkedHashMap::new));
        double busy = shares.values().stream().mapToDouble(Share::utilization).sum();
        double queue = shares.values().stream().mapToDouble(Share::queue).sum();
        return new CenterResult(Math.min(1, center.background() + busy), queue, shares);
    }

    private Share share(Solution solved, String className) {
        double queue = 0;
        double residence = 0;
        for (String name : names()) {
            Share part = Results.share(Results.center(solved, name), className);
            queue += part.queue();
            residence += part.residence();
        }
        double busy = solved.throughput(className) * center.demand(className) / servers.highest();
        return new Share(Math.min(1, busy), queue, residence);
    }
}
