package headroom.solve.simulation;

import java.util.List;

/** One stage of a request's way through the system. */
sealed interface Step {
    record Enter(int domain) implements Step {}

    record Leave(int domain) implements Step {}

    /**
     * The service that a request gets while the domains that it holds stay the same.
     *
     * @param index its position among the legs of all kinds
     * @param centers those at which the kind has a demand
     */
    record Leg(int index, int kind, List<Integer> centers, List<Double> demands) implements Step {}
}
