package headroom.parameterize;

/** The operational laws (Lazowska et al. 1984, chapter 3), each solved for the quantity that a study needs. */
public final class Laws {
    private Laws() {}

    /** The utilization law, U = X D, as a fraction of all servers' time. */
    public static double utilization(double throughput, double demand, int servers) {
        return throughput * demand / servers;
    }

    /** The service demand law, D = B / C, with busy time and completions both taken per second. */
    public static double demand(double busyServers, double throughput) {
        return busyServers / throughput;
    }

    /** Little's law, N = X R. */
    public static double population(double throughput, double residenceTime) {
        return throughput * residenceTime;
    }

    /** The response time law solved for think time: Z = N / X - R. */
    public static double thinkTime(double users, double throughput, double responseTime) {
        return users / throughput - responseTime;
    }

    /** The forced flow law solved for the visit count: V = X(k) / X. */
    public static double visits(double deviceThroughput, double systemThroughput) {
        return deviceThroughput / systemThroughput;
    }
}
