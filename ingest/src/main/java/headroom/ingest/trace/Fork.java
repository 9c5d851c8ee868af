package headroom.ingest.trace;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where one class goes from one center. Routing is homogeneous if a center is chosen as often when it is busy as when it
 * is idle (Denning and Buzen 1978), which a balancer that looks for the shortest queue does not do.
 */
final class Fork {
    private static final class Way {
        long offered;
        long offeredBusy;
        long taken;
        long takenBusy;

        /** The moves to a busy center beyond those that its frequency predicts. */
        double excess() {
            return (double) takenBusy - (double) taken * (double) offeredBusy / (double) offered;
        }

        /** Of the excess, which is hypergeometric if the choice is blind. */
        double variance() {
            double chosen = (double) taken / (double) offered;
            double busy = (double) offeredBusy / (double) offered;
            return (double) offered * chosen * (1 - chosen) * busy * (1 - busy);
        }
    }

    private final Map<Station, Way> ways = new LinkedHashMap<>();
    private long moves;

    /** Notes a move before the job arrives. The center is null at a request's end. */
    void take(@Nullable Station chosen) {
        moves++;
        if (chosen != null) {
            ways.computeIfAbsent(chosen, unused -> new Way());
        }
        ways.forEach((station, way) -> {
            int busy = station.present() > 0 ? 1 : 0;
            way.offered++;
            way.offeredBusy += busy;
            if (station.equals(chosen)) {
                way.taken++;
                way.takenBusy += busy;
            }
        });
    }

    Rates.Misfit misfit() {
        double apart = 0;
        double beyondChance = 0;
        for (Way way : ways.values()) {
            double excess = Math.abs(way.excess());
            apart += excess;
            beyondChance += excess > Rates.DEVIATIONS * Math.sqrt(way.variance()) + 1 ? excess : 0;
        }
        return new Rates.Misfit(apart / (double) moves, beyondChance > Rates.MATERIAL * (double) moves);
    }
}
