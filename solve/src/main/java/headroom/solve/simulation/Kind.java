package headroom.solve.simulation;

import java.util.List;
import java.util.stream.Stream;

/**
 * A kind of request: one of a class's mix, or all the requests of a class without one.
 *
 * @param owner the position of its class
 * @param share its fraction of that class's requests
 * @param demand its demands at all centers together
 */
record Kind(int index, String name, int owner, double share, double demand, List<Step> steps) {
    Stream<Step.Leg> legs() {
        return steps.stream().filter(Step.Leg.class::isInstance).map(Step.Leg.class::cast);
    }
}
