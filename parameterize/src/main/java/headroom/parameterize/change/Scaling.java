package headroom.parameterize.change;

import headroom.solve.model.Service;
import java.util.stream.IntStream;

/**
 * Servers that interfere with one another, as a flow-equivalent center (sections 11.2 and 13.3.1). Measured demands hold
 * the interference among the servers that there were, so it starts beyond those, and grows by Amdahl's law.
 *
 * @param before the servers with which the demands were found
 * @param efficiency what each server does when all are busy, as a share of what one did before
 */
record Scaling(int before, int servers, double efficiency) {
    Service service() {
        return efficiency == 1
                ? new Service.Queueing(servers)
                : new Service.LoadDependent(IntStream.rangeClosed(1, servers)
                        .mapToObj(busy -> busy * efficiencyOf(busy))
                        .toList());
    }

    /** Another number of servers on the same curve. */
    Scaling withServers(int changed) {
        return new Scaling(before, changed, efficiencyOf(changed));
    }

    private double efficiencyOf(int busy) {
        // Interference starts sooner where it would otherwise make the center slower with each further customer.
        double power = servers * efficiency;
        int unhindered = power > before ? before : power > 1 ? 1 : 0;
        return efficiency == 1 || busy <= unhindered
                ? 1
                : 1 / (1 + (1 / efficiency - 1) * (busy - unhindered) / (servers - unhindered));
    }
}
