package headroom.bench.projection;

import java.util.List;

/**
 * The truth about a simulated system. A request enters the pool, visits each station once and in order, and spends its
 * class's delay.
 *
 * @param pool the most requests in progress
 * @param wander the standard deviation of each station's speed from minute to minute
 */
record Plant(List<Work> classes, List<Station> stations, int pool, double wander, Service service) {
    static final int UNLIMITED = Integer.MAX_VALUE;

    /** A class. Its demands, one for each station, are those of an idle system. */
    record Work(String name, boolean open, double think, double delay, List<Double> demands) {}

    /**
     * A center, or a lock that no monitor sees.
     *
     * @param background the servers that other work keeps busy
     * @param drift the relative change of demands from idle to full
     * @param steal the mean share of time that the host takes
     */
    record Station(
            String name,
            int servers,
            double speed,
            boolean firstComeFirstServed,
            double background,
            double drift,
            double steal,
            boolean measured) {
        Station resized(int newServers, double newSpeed) {
            return new Station(name, newServers, newSpeed, firstComeFirstServed, background, drift, steal, measured);
        }
    }

    Plant with(List<Station> others) {
        return new Plant(classes, others, pool, wander, service);
    }

    /** The share of a station's time that is taken at these throughputs, by the utilization law. */
    double utilization(int at, double[] throughputs) {
        Station station = stations.get(at);
        double capacity = station.servers() * station.speed() * (1 - station.steal());
        double work = 0;
        for (int c = 0; c < classes.size(); c++) {
            work += throughputs[c] * classes.get(c).demands().get(at) / capacity;
        }
        // U = background + work (1 + drift U), solved for U.
        return (station.background() / capacity + work) / Math.max(1e-9, 1 - station.drift() * work);
    }

    int bottleneck(double[] throughputs) {
        int busiest = 0;
        for (int at = 1; at < stations.size(); at++) {
            if (utilization(at, throughputs) > utilization(busiest, throughputs)) {
                busiest = at;
            }
        }
        return busiest;
    }

    double peak(double[] throughputs) {
        return utilization(bottleneck(throughputs), throughputs);
    }

    /** A rough response time, good enough to choose a population. */
    double roughResponse(int c, double[] throughputs) {
        double response = classes.get(c).delay();
        for (int at = 0; at < stations.size(); at++) {
            double busy = Math.min(0.9, utilization(at, throughputs));
            response += classes.get(c).demands().get(at)
                    / (1 - Math.pow(busy, stations.get(at).servers()));
        }
        return response;
    }
}
