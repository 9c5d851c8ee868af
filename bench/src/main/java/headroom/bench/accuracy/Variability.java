package headroom.bench.accuracy;

import headroom.solve.Solver;
import headroom.solve.Solvers;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Serving;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** The errors of the methods for service times by class, their variability and pacing, against simulation. */
public final class Variability {
    private enum Load {
        CLOSED,
        OPEN,
        MIXED
    }

    /** Random models of one to three classes, with one center in turn and up to two shared ones. */
    private record Kind(
            String name, Load load, double leastCv, double mostCv, int mostServers, int mostVisits, boolean paced) {
        Model model(long seed) {
            var random = new SplittableRandom(31 * seed + name.hashCode());
            int count =
                    load == Load.MIXED || leastCv == mostCv ? random.nextInt(2, 4) : random.nextInt(1, paced ? 3 : 4);
            int servers = mostServers == 1 ? 1 : random.nextInt(2, mostServers + 1);
            var classes = new ArrayList<CustomerClass>();
            var demands = new LinkedHashMap<String, Double>();
            var visits = new LinkedHashMap<String, Double>();
            var cv = new LinkedHashMap<String, Double>();
            for (int c = 0; c < count; c++) {
                String name = "c" + c;
                double visited = random.nextInt(1, mostVisits + 1);
                double demand = visited * Math.pow(10, random.nextDouble(-1, 0));
                boolean open = load == Load.OPEN || (load == Load.MIXED && c == 0);
                double rate = random.nextDouble(0.3, open ? 0.85 : 1.4) * servers / count / demand;
                int users = random.nextInt(2, 16) * servers;
                Intensity intensity = open ? new Intensity.Open(rate) : new Intensity.Closed(users, users / rate);
                classes.add(new CustomerClass(name, intensity).withCv(paced ? 0 : 1));
                demands.put(name, demand);
                visits.put(name, visited);
                cv.put(name, leastCv + (mostCv - leastCv) * random.nextDouble());
            }
            var centers = new ArrayList<Center>();
            centers.add(Center.queueing("line", servers, demands)
                    .withServing(new Serving(Scheduling.FCFS, visits, cv).withOwnTimes(true)));
            for (int k = random.nextInt(3); k > 0; k--) {
                var shared = new LinkedHashMap<>(demands);
                shared.replaceAll((name, demand) -> demand / servers * random.nextDouble(0.1, 0.9));
                centers.add(Center.queueing("shared" + k, 1, shared));
            }
            return new Model(classes, centers);
        }
    }

    private static final List<Kind> BOOKS = List.of(
            new Kind("Closed, times by class", Load.CLOSED, 1, 1, 1, 1, false),
            new Kind("Closed, `cv` 0 to 0.7", Load.CLOSED, 0, 0.7, 1, 1, false),
            new Kind("Closed, `cv` 1.5 to 4", Load.CLOSED, 1.5, 4, 1, 1, false),
            new Kind("Closed, `cv` 0 to 2, 1 to 5 visits", Load.CLOSED, 0, 2, 1, 5, false));

    private static final List<Kind> OTHERS = List.of(
            new Kind("Open, `cv` 0 to 2", Load.OPEN, 0, 2, 1, 1, false),
            new Kind("Open and closed, `cv` 0 to 2", Load.MIXED, 0, 2, 1, 1, false),
            new Kind("The same, 2 to 8 servers", Load.MIXED, 0, 2, 8, 1, false),
            new Kind("Paced arrivals, `cv` 0 to 1", Load.OPEN, 0, 1, 1, 1, true),
            new Kind("Constant think times, `cv` 0 to 0.7", Load.CLOSED, 0, 0.7, 1, 1, true));

    private Variability() {}

    public static void main(String[] arguments) {
        int models = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20;
        long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 0;
        for (List<Kind> kinds : List.of(BOOKS, OTHERS)) {
            Errors errors = Errors.againstSimulation(0.02).method("auto", Solvers.automatic());
            if (kinds.equals(BOOKS)) {
                errors.method("book", Solvers.named("book"));
            }
            errors.method("separable", separable());
            for (Kind kind : kinds) {
                errors.measure(
                        kind.name, LongStream.range(first, first + models).mapToObj(kind::model));
            }
        }
    }

    /** What a model that states none of this gives. */
    private static Solver separable() {
        return model -> Solvers.automatic()
                .solve(new Model(
                        model.classes().stream().map(one -> one.withCv(1)).toList(),
                        model.centers().stream()
                                .map(center -> center.withServing(Serving.USUAL))
                                .toList()));
    }
}
