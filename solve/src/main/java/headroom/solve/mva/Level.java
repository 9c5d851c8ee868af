package headroom.solve.mva;

/**
 * The exact solution at one vector of populations, during {@link Separable#lattice}. It moves on with the pass, so copy
 * what you need. Classes and centers go by their positions in the model.
 */
public final class Level {
    private final Decomposition parts;
    private final ExactPass pass;

    Level(Decomposition parts, ExactPass pass) {
        this.parts = parts;
        this.pass = pass;
    }

    /** Zero for an open class. */
    public int customers(int classIndex) {
        int chain = parts.chainOf(classIndex);
        return chain < 0 ? 0 : pass.lattice.customers[chain];
    }

    /** An open class's is its arrival rate. */
    public double throughput(int classIndex) {
        return customers(classIndex) == 0 ? parts.arrivalRates[classIndex] : pass.throughput(parts.chainOf(classIndex));
    }

    /** For a class with no customers here, that of its first. */
    public double residence(int classIndex, int center) {
        int station = parts.stationOf(center);
        if (station < 0) {
            return parts.demands[classIndex][center] * parts.stations[center].stretch(0);
        }
        int slot =
                customers(classIndex) == 0 ? pass.lattice.slot() : pass.lattice.slotWithout(parts.chainOf(classIndex));
        return parts.demands[classIndex][center] * pass.stretch(slot, station);
    }

    public double queue(int classIndex, int center) {
        return throughput(classIndex) * residence(classIndex, center);
    }
}
