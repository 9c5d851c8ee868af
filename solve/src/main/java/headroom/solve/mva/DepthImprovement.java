package headroom.solve.mva;

import java.util.Arrays;

/**
 * Schweitzer's method with a first-order depth improvement (de Veth 1988, appendix A, section 3.2). Schweitzer's method
 * solves the network without one customer of each chain in turn, and the last step is that of exact MVA.
 */
final class DepthImprovement extends Approximation {
    private static final Schweitzer SCHWEITZER = new Schweitzer();

    @Override
    public String name() {
        return "schweitzer-fodi";
    }

    @Override
    public Cost cost(Network network) {
        Cost each = SCHWEITZER.cost(network);
        return new Cost(Math.max(1, network.chains().size()) * each.seconds(), 2 * each.bytes());
    }

    @Override
    double iterate(FixedPoint point, Effort effort) {
        var fewer = new FixedPoint(point.network);
        double change = 0;
        for (int c = 0; c < point.populations.length; c++) {
            fewer.populations[c] = Math.max(0, point.populations[c] - 1);
            change = Math.max(change, SCHWEITZER.iterate(fewer, effort));
            Network.Chain chain = point.network.chains().get(c);
            double[] stretches = point.stretches[c];
            Arrays.setAll(stretches, new Crowding(fewer)::outsidersStretch);
            double throughput = chain.population / chain.cycleTime(stretches);
            point.throughputs[c] = throughput;
            Arrays.setAll(point.queues[c], k -> throughput * chain.demands[k] * stretches[k]);
            fewer.populations[c] = chain.population;
        }
        point.addUp();
        return change;
    }
}
