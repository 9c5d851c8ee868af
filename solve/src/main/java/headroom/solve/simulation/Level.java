package headroom.solve.simulation;

/** A count of customers and its integral over time, from which Little's law gives every mean. */
final class Level {
    private int count;
    private double since;
    private double area;

    int count() {
        return count;
    }

    void add(int change, double now) {
        area = area(now);
        since = now;
        count += change;
    }

    double area(double now) {
        return area + count * (now - since);
    }

    /** Forgets the past. */
    void restart(double now) {
        area = 0;
        since = now;
    }
}
