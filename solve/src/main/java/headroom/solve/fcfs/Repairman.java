package headroom.solve.fcfs;

/** One closed class that pauses and then visits a center. Times are in mean visits. */
record Repairman(double population, double pause, int servers) {
    /** A wait this much shorter than an exponential one is as good as none. */
    private static final double LEAST_VARIABILITY = 1e-3;

    private static final double NEGLIGIBLE = 1e-15;

    /**
     * The wait with less or more variability than one. Cutting each customer who can wait into 1/v pieces, with visits v
     * times as long, keeps the flow of work and multiplies its variance by v. So the wait is that of Pollaczek and
     * Khinchine at light load, that of the asymptotic bound at heavy load, and none with a server for everybody.
     */
    double waitWith(double variability) {
        double piece = Math.max(variability, LEAST_VARIABILITY);
        return new Repairman(servers + Math.max(0, population - servers) / piece, pause, servers)
                .exponentialWait(piece);
    }

    double exponentialWait(double service) {
        double fewer = Math.floor(population);
        double part = population - fewer;
        return (1 - part) * wait(fewer, service) + (part == 0 ? 0 : part * wait(fewer + 1, service));
    }

    /** An arrival finds the others as they are without it. Their distribution is summed outward from its mode. */
    private double wait(double customers, double service) {
        double others = customers - 1;
        if (others < servers) {
            return 0;
        }
        double ratio = pause / service;
        double mode = Math.floor(Math.max(others / (1 + ratio), others - servers * ratio));
        double total = 1;
        double ahead = ahead(mode);
        double weight = 1;
        for (double n = mode; n > 0 && weight > NEGLIGIBLE; n--) {
            weight *= Math.min(n, servers) * ratio / (others - n + 1);
            total += weight;
            ahead += weight * ahead(n - 1);
        }
        weight = 1;
        for (double n = mode; n < others && weight > NEGLIGIBLE; n++) {
            weight *= (others - n) / (Math.min(n + 1, servers) * ratio);
            total += weight;
            ahead += weight * ahead(n + 1);
        }
        return service * ahead / total / servers;
    }

    private double ahead(double found) {
        return Math.max(0, found - servers + 1);
    }
}
