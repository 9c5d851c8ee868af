package headroom.parameterize.device;

import headroom.parameterize.Figures;
import headroom.parameterize.Parameter;
import headroom.parameterize.change.hardware.SpeedChange;
import headroom.parameterize.range.Factor;
import headroom.parameterize.system.Concurrency;
import headroom.parameterize.system.Concurrency.Evidence;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredSystem;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.Service;
import java.util.List;
import java.util.Optional;

/** What a baseline says, and leaves in doubt, of disks that may serve several requests at once. */
public final class ParallelDevices {
    /** The spread of the logarithm of a counted number of servers: service times that are not exponential move it. */
    private static final double COUNTED = 0.15;

    /** Of an assumed number: a tenth of the draws then have the fewest that were seen. */
    private static final double ASSUMED = 1.1;

    /** One draw in six takes the other reading of the evidence, which puts it inside a 90% range. */
    private static final double OTHER_READING = 1;

    private ParallelDevices() {}

    public static Optional<Parameter> servers(MeasuredCenter disk) {
        return disk.concurrency()
                .filter(found -> found.servers() > 1)
                .map(found -> new Parameter(
                        Parameter.Kind.SERVERS, disk.name(), Optional.empty(), found.servers(), source(found)));
    }

    public static Optional<Warning> warning(MeasuredCenter disk) {
        String state = " State what it can do, like `centers: {" + disk.name() + ": {servers: 8}}`, or measure ";
        return disk.concurrency()
                .filter(found -> found.evidence() != Evidence.STATED)
                .map(found -> {
                    if (found.evidence() == Evidence.UNDECIDED) {
                        return new Warning(
                                "disk-may-overlap",
                                disk.name() + " is seldom idle, and the model takes that as its capacity. An SSD or an"
                                        + " array may have far more, and the measurements cannot tell." + state
                                        + "a light load too, with the disk's queue.");
                    }
                    String seen = disk.name() + " serves several requests at once, so its time not idle is not its"
                            + " capacity: " + reason(found) + ". An operation takes "
                            + Figures.seconds(found.operationTime()) + ". ";
                    return found.ceilingSeen()
                            ? new Warning(
                                    "parallel-disk",
                                    seen + "Its waits are those of " + found.servers()
                                            + " servers, which the model has." + state + "more loads.")
                            : new Warning(
                                    "unknown-ceiling",
                                    seen + "Requests hardly waited, so its ceiling is unknown. The model assumes "
                                            + found.servers() + " servers, and its ranges go down to the "
                                            + found.fewest() + " that the measurements need." + state
                                            + "a heavier load.");
                });
    }

    public static List<Factor> doubts(MeasuredSystem system) {
        return system.centers().stream()
                .flatMap(disk -> disk.concurrency().stream()
                        .filter(found -> found.evidence() != Evidence.STATED)
                        .map(found -> new Factor(
                                "how many requests " + disk.name() + " serves at once",
                                Factor.Use.BOTH,
                                (draft, normal) -> {
                                    double chance = normal.getAsDouble();
                                    return draft.withCenter(disk.name(), center -> drawn(center, found, chance));
                                })))
                .toList();
    }

    private static Center drawn(Center center, Concurrency found, double normal) {
        if (found.evidence() == Evidence.UNDECIDED) {
            return normal > OTHER_READING && found.overlap() > 1
                    ? served(center, 1, (int) Math.ceil(2 * found.overlap()), found.overlap())
                    : center;
        }
        if (found.evidence() == Evidence.QUEUE && normal < -OTHER_READING) {
            return served(center, found.servers(), 1, 1 / found.overlap());
        }
        long servers = Math.round(found.servers() * Math.exp((found.ceilingSeen() ? COUNTED : ASSUMED) * normal));
        return served(
                center, found.servers(), (int) Math.max(found.fewest(), Math.min(servers, 4L * found.servers())), 1);
    }

    private static Center served(Center center, int before, int servers, double slower) {
        // Background load is a share of all servers.
        double background = Math.min(0.99, center.background() * slower * before / servers);
        return SpeedChange.slowed(center.withBackground(0), slower)
                .withBackground(background)
                .withService(new Service.Queueing(servers));
    }

    private static String source(Concurrency found) {
        if (found.evidence() == Evidence.STATED) {
            return "stated in the study";
        }
        return found.ceilingSeen()
                ? "fitted to the queue at the heaviest load"
                : "assumed; the measurements need at least " + found.fewest();
    }

    private static String reason(Concurrency found) {
        return found.evidence() == Evidence.LOADS
                ? "under load an operation adds less busy time, with no long wait"
                : "its queue is too short for one server, unless the requests are paced";
    }
}
