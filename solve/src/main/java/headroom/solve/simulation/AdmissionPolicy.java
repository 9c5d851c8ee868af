package headroom.solve.simulation;

import java.util.List;

/**
 * Decides who holds the places of a domain (Lazowska et al. 1984, section 15.6). It is asked after each arrival,
 * completion and finished swap, and at each tick of its own clock while any job is there. A run can hold several copies of the system, so a
 * policy that keeps state makes one of itself for each in {@link #start}.
 */
@FunctionalInterface
public interface AdmissionPolicy {
    void decide(Control domain);

    /** The policy for one copy of the system, which has these meters. */
    default AdmissionPolicy start(Meters meters) {
        return this;
    }

    /** The time between ticks; infinite for none. */
    default double tickSeconds() {
        return Double.POSITIVE_INFINITY;
    }

    /** How long a job that was swapped out holds its new place before it runs. It uses no center meanwhile. */
    default double swapSeconds() {
        return 0;
    }

    /** What a policy can measure of the centers. */
    @FunctionalInterface
    interface Meters {
        /** The integral of the center's utilization since the run began. */
        double busySeconds(String center);
    }

    /** A request in the domain or waiting for it. */
    interface Job {
        String className();

        /** The service received: the seconds for which it has run in the domain, in all its stays. */
        double service();

        /** The seconds for which it has run since it was last admitted; zero while it waits or is being swapped. */
        double stay();
    }

    /** What a policy sees and does. The lists are copies, in the order in which the jobs joined them. */
    interface Control {
        double now();

        int freePlaces();

        /** Those that hold a place, which includes those being swapped in or out. */
        List<Job> resident();

        List<Job> waiting();

        /** Whether a job is on its way out, so that a place is about to be free. */
        boolean isSwappingOut();

        /** Gives a free place to a job that waits. */
        void admit(Job job);

        /** Starts to put out a job whose stay is above zero. The policy is asked again when its place is free. */
        void swapOut(Job job);
    }
}
