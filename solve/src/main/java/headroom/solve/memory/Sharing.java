package headroom.solve.memory;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** How the classes of a domain share it, which is all that the cheap methods differ in. */
public enum Sharing {
    /** They are blended into one class, which has the whole domain. */
    AGGREGATE,

    /** Each has what its competitors leave on average: Algorithms 9.1 to 9.3 of Lazowska et al. 1984. */
    BOOK,

    /** Each has what its competitors happen to leave: Algorithms 1 to 3 of Lazowska and Zahorjan 1982. */
    PAPER;

    public String methodName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The chance that 0, 1, ... places are left by these competitors. */
    double[] room(int limit, List<Group> competitors) {
        double[] room = new double[limit + 1];
        if (this == PAPER) {
            // Taken on the condition that a place is left: without it, tight limits are far from the paper's own
            // tables.
            double[] taken = admittedTogether(competitors, limit);
            double someLeft = Arrays.stream(taken).limit(limit).sum();
            for (int n = 0; someLeft > 0 && n < Math.min(limit, taken.length); n++) {
                room[limit - n] = taken[n] / someLeft;
            }
            room[1] += someLeft > 0 ? 0 : 1;
            return room;
        }
        double left = limit;
        for (Group group : competitors) {
            left = Math.max(0, left - group.members.get(0).admitted);
        }
        // A fractional population is its two neighbours, as everywhere (Lazowska et al. 1984, section 6.2).
        room[(int) Math.ceil(left)] += left - Math.floor(left);
        room[(int) left] += 1 - (left - Math.floor(left));
        return room;
    }

    /** The chance of 0, 1, ... customers admitted, up to the limit, if the groups were independent. */
    static double[] admittedTogether(List<Group> groups, int limit) {
        double[] together = {1};
        for (Group group : groups) {
            double[] wider = new double[Math.min(limit + 1, together.length + group.admitted.length - 1)];
            for (int a = 0; a < together.length; a++) {
                for (int b = 0; b < group.admitted.length; b++) {
                    wider[Math.min(limit, a + b)] += together[a] * group.admitted[b];
                }
            }
            together = wider;
        }
        return together;
    }
}
