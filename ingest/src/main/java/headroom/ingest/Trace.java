package headroom.ingest;

import java.util.List;
import java.util.Map;

/**
 * The operational quantities of one event trace, over all of it (Denning and Buzen 1978).
 *
 * @param admissions the places that turned out to be queues for admission, and are not among the centers
 * @param routingInhomogeneity the largest share of a class's moves from one center that went to a busy or an idle one
 *     against their frequencies
 */
public record Trace(
        String file,
        double seconds,
        List<Center> centers,
        List<Route> routes,
        List<Admission> admissions,
        double routingInhomogeneity) {
    public Trace {
        centers = List.copyOf(centers);
        routes = List.copyOf(routes);
        admissions = List.copyOf(admissions);
    }

    public Trace(String file, double seconds, List<Center> centers, List<Route> routes) {
        this(file, seconds, centers, routes, List.of(), 0);
    }

    /** A place at which these classes' requests wait while so many of them are in service. */
    public record Admission(String name, List<String> classes, int limit) {
        public Admission {
            classes = List.copyOf(classes);
        }
    }

    /** How a center was found to serve. */
    public enum Service {
        /** Its servers take jobs in the order of arrival. */
        IN_ORDER,
        SHARED,
        DELAY,
        LOAD_DEPENDENT
    }

    /**
     * One center.
     *
     * @param speeds its speed with 1, 2, ... jobs present, the last holding from there on
     * @param busy the seconds with any job present
     * @param levels by the number of jobs present, from 0
     * @param uses by class
     * @param inhomogeneity the share of its completions that its speeds put at the wrong queue length, or at the wrong
     *     load of the other centers
     */
    public record Center(
            String name,
            Service service,
            List<Double> speeds,
            double busy,
            long arrivals,
            long completions,
            List<Level> levels,
            Map<String, Use> uses,
            double inhomogeneity) {
        public double topSpeed() {
            return speeds.stream().mapToDouble(speed -> speed).max().orElse(1);
        }

        /** By how much arrivals and completions differ, as a share of the larger. */
        public double imbalance() {
            return (double) Math.abs(arrivals - completions) / (double) Math.max(1, Math.max(arrivals, completions));
        }
    }

    /** The time spent at one queue length, and the completions that ended it. */
    public record Level(double seconds, long completions) {}

    /**
     * A class at a center, for each of its requests.
     *
     * @param cv of a visit's service; 1 unless a single server took them in order, where it can be seen
     */
    public record Use(double visits, double demand, double cv) {}

    /** The share of a class's departures from one center that went to another. An empty name is the outside. */
    public record Route(String workload, String from, String to, long count, double share) {}
}
