package headroom.solve.simulation;

/** Something that an {@link Agenda} holds until it is due. */
abstract class Event {
    static final int UNSCHEDULED = -1;

    double due;

    /** Where it lies in its agenda's heap, so that it can be moved without a search. */
    int position = UNSCHEDULED;

    abstract void occur();
}
