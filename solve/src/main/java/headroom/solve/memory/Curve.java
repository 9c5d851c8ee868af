package headroom.solve.memory;

/** A closed part's throughput and queues at each whole population: the parameters of its flow-equivalent center. */
final class Curve {
    /** Stands in for a cycle of no time, as a batch class has outside its domain, so that rates stay finite. */
    private static final double INSTANT = 1e-40;

    /** Whether no other closed customers use its centers. */
    final boolean alone;

    private final double[][] residences;
    private final double[] throughputs;

    Curve(double thinkTime, double[][] residences, boolean alone) {
        this.residences = residences;
        this.alone = alone;
        throughputs = new double[residences.length];
        for (int n = 1; n < throughputs.length; n++) {
            double cycle = thinkTime + INSTANT;
            for (double residence : residences[n]) {
                cycle += residence;
            }
            throughputs[n] = n / cycle;
        }
    }

    double throughput(int population) {
        return throughputs[population];
    }

    /** The mean queue at each center, given the chance of each population. */
    double[] queues(double[] chances) {
        double[] queues = new double[residences[0].length];
        for (int n = 1; n < chances.length; n++) {
            for (int k = 0; k < queues.length; k++) {
                queues[k] += chances[n] * throughputs[n] * residences[n][k];
            }
        }
        return queues;
    }
}
