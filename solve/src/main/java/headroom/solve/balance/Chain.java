package headroom.solve.balance;

import java.util.Arrays;

/** A continuous-time Markov chain as a sparse matrix of rates, built one state after another. */
final class Chain {
    /** The transitions out of state s are those from {@code starts[s]} up to {@code starts[s + 1]}. */
    int[] starts = new int[64];

    int[] targets = new int[64];
    double[] rates = new double[64];

    private int states;
    private int transitions;

    /** Adds a transition out of the state that is being built. One back into it changes no probability. */
    void addTransition(int target, double rate) {
        if (target == states) {
            return;
        }
        if (transitions == targets.length) {
            targets = Arrays.copyOf(targets, 2 * transitions);
            rates = Arrays.copyOf(rates, 2 * transitions);
        }
        targets[transitions] = target;
        rates[transitions++] = rate;
    }

    void endState() {
        if (++states == starts.length) {
            starts = Arrays.copyOf(starts, 2 * states);
        }
        starts[states] = transitions;
    }

    int states() {
        return states;
    }

    int transitions() {
        return transitions;
    }

    /** The same transitions, listed by the state that they enter, each with its source for a target. */
    Chain transposed() {
        var incoming = new Chain();
        incoming.states = states;
        incoming.transitions = transitions;
        incoming.starts = new int[states + 1];
        incoming.targets = new int[transitions];
        incoming.rates = new double[transitions];
        for (int t = 0; t < transitions; t++) {
            incoming.starts[targets[t] + 1]++;
        }
        for (int s = 0; s < states; s++) {
            incoming.starts[s + 1] += incoming.starts[s];
        }
        int[] free = incoming.starts.clone();
        for (int s = 0; s < states; s++) {
            for (int t = starts[s]; t < starts[s + 1]; t++) {
                int place = free[targets[t]]++;
                incoming.targets[place] = s;
                incoming.rates[place] = rates[t];
            }
        }
        return incoming;
    }
}
