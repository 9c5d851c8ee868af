package headroom.parameterize.demand;

import headroom.ingest.Resource;
import headroom.ingest.Workload;
import headroom.parameterize.setup.Mention;
import headroom.parameterize.setup.Setup;
import headroom.parameterize.system.MeasuredCenter;
import headroom.parameterize.system.MeasuredSystem;
import headroom.parameterize.system.Window;
import headroom.parameterize.system.Work;
import headroom.solve.Warning;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Demands from what an accounting monitor charged to each class (sections 12.5.1, 12.5.2 and 17.6). */
public final class Accounting {
    /** A share by service units or I/O counts may be out by this much of a demand. */
    private static final double DOUBT_OF_A_PROXY = 0.2;

    private final MeasuredSystem system;
    private final Setup.Overhead overhead;
    private final Window window;
    private final Window steady;
    private final IoAllocation disks;

    /** Demands are those of the window; factors that need many intervals are fitted over all the steady ones. */
    public Accounting(MeasuredSystem system, Setup.Overhead overhead, Window window, Window steady) {
        this.system = system;
        this.overhead = overhead;
        this.window = window;
        this.steady = steady;
        this.disks = new IoAllocation(system, window, steady);
    }

    /** Empty if the exports do not charge this center's time, or anything like it, to every class. */
    public Optional<CenterDemands> demands(MeasuredCenter center) {
        var charges = new Charges(system, center, window);
        OptionalDouble busy = center.busy(window);
        if (busy.isEmpty() || charges.cover(kind -> kind.accounted(center, window))) {
            return Optional.of(new AccountedTime(charges, steady).demands(overhead));
        }
        if (center.is(Resource.Kind.CPU)) {
            if (overhead.spread() == Setup.Spread.SWAPS || overhead.spread() == Setup.Spread.REGRESSION) {
                throw new Mention("spread", overhead.where())
                        .error("spreading overhead by "
                                + overhead.spread().name().toLowerCase(Locale.ROOT) + " needs each class's time at "
                                + center.name()
                                + " in seconds, which the exports lack. An RMF report needs its SU/SEC.");
            }
            return byProxy(
                    charges,
                    kind -> kind.mean(Workload.Metric.CPU_SERVICE, window),
                    "share of CPU service units",
                    List.of());
        }
        return center.is(Resource.Kind.OTHER)
                ? Optional.empty()
                : byProxy(charges, kind -> disks.operations(kind, center), "share of I/O operations", disks.warnings());
    }

    private Optional<CenterDemands> byProxy(
            Charges charges, Function<Work, OptionalDouble> proxy, String how, List<Warning> warnings) {
        return Optional.of(charges)
                .filter(all -> all.cover(proxy))
                .map(all -> all.share(
                        all.center().busy(window).orElseThrow(),
                        kind -> proxy.apply(kind).orElse(0),
                        how,
                        DOUBT_OF_A_PROXY,
                        warnings));
    }
}
