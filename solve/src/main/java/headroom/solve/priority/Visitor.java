package headroom.solve.priority;

/**
 * A class at a center that favours some, with the center seen as one server of its whole capacity.
 *
 * @param rank 0 is the highest
 * @param demand the seconds for which one completion would keep that server busy
 * @param cv of the length of a visit
 * @param customers the most that can be in progress at once; infinite for an open class outside any domain
 * @param utilization the latest estimate of its share of that server
 * @param queue the latest estimate of its customers there
 */
record Visitor(
        String name,
        int rank,
        double demand,
        double visits,
        double cv,
        double customers,
        double utilization,
        double queue) {
    Visitor withLoad(double busy, double present) {
        return new Visitor(name, rank, demand, visits, cv, customers, busy, present);
    }

    double serviceTime() {
        return demand / visits;
    }

    /** What is left, on average, of a visit that is found in service. */
    double residual() {
        return serviceTime() * (1 + cv * cv) / 2;
    }

    /** The part of this class that an arrival can find, since nobody finds itself. */
    double seenBy(Visitor arriving) {
        return name.equals(arriving.name) ? 1 - 1 / Math.max(1, customers) : 1;
    }

    /** The utilization that is due to one customer. */
    double utilizationOfOne() {
        return utilization / Math.max(1, customers);
    }

    /** The seconds that a customer spends elsewhere, for each completion. */
    double away() {
        return utilization > 0 ? Math.max(0, customers - queue) * demand / utilization : Double.POSITIVE_INFINITY;
    }
}
