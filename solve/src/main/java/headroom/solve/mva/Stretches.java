package headroom.solve.mva;

import headroom.solve.Warning;
import java.util.List;

/** What a method finds out about a closed network: residence time over demand. All results follow from it. */
final class Stretches {
    /** By chain and station. */
    final double[][] ofChains;

    /** By station, for a customer of no chain, who finds all of their customers in the network. */
    final double[] ofOutsider;

    final List<Warning> warnings;

    Stretches(double[][] ofChains, double[] ofOutsider, List<Warning> warnings) {
        this.ofChains = ofChains;
        this.ofOutsider = ofOutsider;
        this.warnings = warnings;
    }
}
