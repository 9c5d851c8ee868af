package headroom.solve.memory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;

/**
 * Anderson's acceleration of a fixed-point iteration: the next estimate is the mix of the last few results whose
 * residuals cancel best. The estimates should be logarithms, so that all are on one scale.
 */
public final class Acceleration {
    private static final int DEPTH = 5;

    /** A longer jump than this leaves the region where the rounds say anything about the map. */
    private static final double LONGEST_JUMP = 0.5;

    /** A residual with less than this share of its length in a new direction adds only rounding error. */
    private static final double INDEPENDENT = 1e-5;

    /** A round, or a combination of rounds. */
    private static final class Round {
        final double[] residual;
        final double[] result;

        Round(double[] residual, double[] result) {
            this.residual = residual;
            this.result = result;
        }

        Round less(double times, Round other) {
            return new Round(minus(residual, times, other.residual), minus(result, times, other.result));
        }

        /** Without the part of its residual that lies along the other's. */
        Round across(Round other) {
            return less(dot(residual, other.residual) / dot(other.residual, other.residual), other);
        }
    }

    /** The latest first. */
    private final Deque<Round> earlier = new ArrayDeque<>();

    /** Where to start the next round, given where this one started and ended. */
    public double[] next(double[] start, double[] result) {
        var latest = new Round(minus(result, 1, start), result);
        Round best = latest;
        var directions = new ArrayList<Round>();
        for (Round round : earlier) {
            Round direction = latest.less(1, round);
            double whole = dot(direction.residual, direction.residual);
            for (Round taken : directions) {
                direction = direction.across(taken);
            }
            if (dot(direction.residual, direction.residual) > INDEPENDENT * INDEPENDENT * whole) {
                directions.add(direction);
                best = best.across(direction);
            }
        }
        earlier.addFirst(latest);
        if (earlier.size() > DEPTH) {
            earlier.removeLast();
        }
        double[] jump = minus(best.result, 1, result);
        return dot(jump, jump) <= LONGEST_JUMP * LONGEST_JUMP ? best.result : result;
    }

    private static double[] minus(double[] from, double times, double[] other) {
        double[] difference = new double[from.length];
        for (int i = 0; i < from.length; i++) {
            difference[i] = from[i] - times * other[i];
        }
        return difference;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
