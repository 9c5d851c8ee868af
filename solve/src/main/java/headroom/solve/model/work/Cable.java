package headroom.solve.model.work;

import headroom.solve.model.Center;
import headroom.solve.model.Service;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The speeds of an Ethernet (Lazowska et al. 1984, section 15.3), which depend on these two figures alone.
 *
 * @param slot the length of a slot, as a multiple of the time that a packet takes to send
 */
public record Cable(double slot, int stations) {
    private static final double ROUNDING = 1e-9;

    /** The cable whose speeds a center has. Any two falling speeds fit one, so it takes three to tell. */
    public static Optional<Cable> of(Center center) {
        if (!(center.service() instanceof Service.LoadDependent dependent)
                || dependent.speeds().size() < 3) {
            return Optional.empty();
        }
        List<Double> stated = dependent.speeds();
        var cable = new Cable(1 / stated.get(1) - 1, stated.size());
        List<Double> implied = cable.speeds();
        return Optional.of(cable)
                .filter(any -> cable.slot > 0
                        && IntStream.range(0, stated.size())
                                .allMatch(n -> Math.abs(implied.get(n) / stated.get(n) - 1) < ROUNDING));
    }

    /** With 1, 2, ... stations that want to send, as shares of the bandwidth. */
    public List<Double> speeds() {
        return IntStream.rangeClosed(1, stations)
                .mapToObj(wanting -> 1 / (1 + slotsLost(wanting) * slot))
                .toList();
    }

    /** With so many times the bandwidth. A signal takes as long as before, so each slot loses more of a packet. */
    public Cable faster(double times) {
        return new Cable(slot * times, stations);
    }

    /** The mean slots before exactly one of n stations sends, when each does with the chance 1/n. */
    private static double slotsLost(int n) {
        return 1 / Math.pow(1 - 1.0 / n, n - 1) - 1;
    }
}
