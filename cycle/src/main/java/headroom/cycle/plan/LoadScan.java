package headroom.cycle.plan;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Searches a stress that need not rise with the load. As all classes grow, open ones starve a closed one, so its throughput
 * and the utilization of its own devices rise and fall again. Bisection alone would step over such a hump.
 */
final class LoadScan {
    private static final double FINE_STEP = Math.pow(2, 0.25);

    /** Steps are fine within this factor of today's load, and double beyond it. */
    private static final double NEAR = 16;

    /** A hump whose highest step is below this does not reach 1 between the steps. */
    private static final double WORTH_CLIMBING = 0.8;

    /** A smaller rise is a solver's noise on a flat curve. */
    private static final double REAL_RISE = 1.001;

    private LoadScan() {}

    /**
     * Where the stress first passes 1 on the way up from today's load or, if it is above 1 today, the nearest load below at
     * which it is not. It is the lightest load if there is none, and {@code most} if the stress never passes 1.
     */
    static double edge(DoubleUnaryOperator stress, double most) {
        double load = Math.min(1, most);
        double here = stress.applyAsDouble(load);
        if (here > 1) {
            return below(stress, load);
        }
        double last = load / FINE_STEP;
        double before = stress.applyAsDouble(last);
        while (load < most) {
            double next = Math.min(most, load * step(load));
            double ahead = stress.applyAsDouble(next);
            if (ahead > 1) {
                return between(stress, load, next);
            }
            if (here > WORTH_CLIMBING && here >= before && here > REAL_RISE * ahead) {
                double top = extreme(stress, GoalType.MAXIMIZE, Math.max(1, last), next);
                if (stress.applyAsDouble(top) > 1) {
                    return between(stress, Math.max(1, last), top);
                }
            }
            last = load;
            before = here;
            load = next;
            here = ahead;
        }
        return most;
    }

    /** The load up to {@code most} at which the stress is least; of equals, the heaviest. */
    static double easiest(DoubleUnaryOperator stress, double most) {
        double best = DoubleStream.iterate(most, load -> load > most / (NEAR * NEAR), load -> load / Math.sqrt(2))
                .boxed()
                .min(Comparator.comparingDouble(stress::applyAsDouble))
                .orElse(most);
        double refined = extreme(stress, GoalType.MINIMIZE, best / Math.sqrt(2), Math.min(most, best * Math.sqrt(2)));
        return stress.applyAsDouble(refined) < stress.applyAsDouble(best) ? refined : best;
    }

    /** The largest load that passes, between one that does and a heavier one that does not. */
    static double between(DoubleUnaryOperator stress, double passing, double failing) {
        return LoadCurve.bisect(load -> stress.applyAsDouble(load) <= 1, passing, failing);
    }

    static double extreme(DoubleUnaryOperator value, GoalType goal, double from, double to) {
        return new BrentOptimizer(1e-5, 1e-12)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(value::applyAsDouble),
                        goal,
                        new SearchInterval(from, to))
                .getPoint();
    }

    private static double below(DoubleUnaryOperator stress, double failing) {
        for (double load = failing; load > LoadCurve.LIGHTEST; ) {
            double lighter = Math.max(LoadCurve.LIGHTEST, load / step(load));
            if (stress.applyAsDouble(lighter) <= 1) {
                return between(stress, lighter, load);
            }
            load = lighter;
        }
        return LoadCurve.LIGHTEST;
    }

    private static double step(double load) {
        return load < NEAR && load > 1 / NEAR ? FINE_STEP : 2;
    }
}
