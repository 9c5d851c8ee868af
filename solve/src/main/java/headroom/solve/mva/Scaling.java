package headroom.solve.mva;

import headroom.solve.model.Service;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Servers that interfere with one another, as a flow-equivalent center (sections 11.2 and 13.3.1). Measured demands hold
 * the interference among the servers that there were, so it starts beyond those, and grows by Amdahl's law.
 *
 * @param before the servers with which the demands were found
 * @param efficiency what each server does when all are busy, as a share of what one did before
 * @param beyond while no efficiency is stated, how much longer service gets for each busy server beyond {@code before}
 */
public record Scaling(int before, int servers, double efficiency, double beyond) {
    /** The most servers that can have an efficiency, since each takes a speed of its own. */
    public static final int MOST_THAT_INTERFERE = 1024;

    public Scaling(int before, int servers, double efficiency) {
        this(before, servers, efficiency, 0);
    }

    /** Servers whose demands were measured as they are, and which each do this share of what one alone would. */
    public static Scaling measured(int servers, double efficiency) {
        return new Scaling(servers, servers, 1, servers > 1 ? (1 - efficiency) / (servers - 1) : 0);
    }

    /** The servers that have these speeds, if they are those of a stated efficiency. */
    public static Optional<Scaling> of(Service service) {
        if (!(service instanceof Service.LoadDependent varying)) {
            return Optional.empty();
        }
        List<Double> speeds = varying.speeds();
        int servers = speeds.size();
        var scaling = new Scaling(1, servers, speeds.get(servers - 1) / servers);
        boolean fits = scaling.efficiency < 1
                && speeds.get(servers - 1) > 1
                && IntStream.rangeClosed(1, servers)
                        .allMatch(busy -> Math.abs(speeds.get(busy - 1) / busy - scaling.efficiencyOf(busy)) < 1e-6);
        return fits ? Optional.of(scaling) : Optional.empty();
    }

    public Service service() {
        return efficiency == 1
                ? new Service.Queueing(servers)
                : new Service.LoadDependent(IntStream.rangeClosed(1, servers)
                        .mapToObj(busy -> busy * efficiencyOf(busy))
                        .toList());
    }

    /** Another number of servers on the same curve. */
    public Scaling withServers(int changed) {
        return new Scaling(before, changed, efficiencyOf(changed), beyond);
    }

    private double efficiencyOf(int busy) {
        if (efficiency == 1) {
            return 1 / (1 + beyond * Math.max(0, busy - before));
        }
        // Interference starts sooner where it would otherwise make the center slower with each further customer.
        double power = servers * efficiency;
        int unhindered = power > before ? before : power > 1 ? 1 : 0;
        return busy <= unhindered ? 1 : 1 / (1 + (1 / efficiency - 1) * (busy - unhindered) / (servers - unhindered));
    }
}
