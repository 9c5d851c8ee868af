package headroom.solve.simulation;

import headroom.solve.simulation.Step.Leg;
import java.util.function.Consumer;

/** The centers of one stratum: the part in which a full simulation and a hybrid one differ. */
interface Subsystem {
    /** Gives the request the leg's service, and then lets it proceed. */
    void serve(Request request, Leg leg);

    /** Takes the request out of service as soon as it can, unless it finishes first, and hands over how to resume it. */
    void suspend(Request request, Leg leg, Consumer<Runnable> stopped);

    /** Hears that a request has left the system. */
    default void complete(Kind kind) {}

    /** The integral over time of the response time that one more request of this kind would get from the centers. */
    double newcomerArea(Leg leg);

    /** The integral of the center's utilization over what was measured. Only a run with a policy may ask. */
    double busySeconds(int center);

    /** Forgets what was measured. */
    void restart();

    void addTo(Totals totals);
}
