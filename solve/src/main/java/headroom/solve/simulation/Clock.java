package headroom.solve.simulation;

import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.AbstractRandomGenerator;
import org.jspecify.annotations.Nullable;

/** Simulated time, the events to come, and the random numbers that place them. */
final class Clock {
    private static final double CONSTANT = 1e-4;

    final Effort effort;

    /** Null unless the run is traced. */
    @Nullable
    EventLog log;

    private final Agenda agenda = new Agenda();
    private final SplittableRandom random;
    private double now;

    Clock(SplittableRandom random, Effort effort) {
        this.random = random;
        this.effort = effort;
    }

    double now() {
        return now;
    }

    /** Schedules or moves the event. An infinite delay puts it off until it is moved again. */
    void after(double delay, Event event) {
        agenda.schedule(event, now + delay);
    }

    /** Repeats the action for ever, with gaps of this coefficient of variation: one for a Poisson process. */
    void atRate(double rate, double cv, Runnable action) {
        if (rate > 0) {
            DoubleSupplier gaps = gamma(1 / rate, cv);
            after(firstGap(1 / rate, cv), new Event() {
                @Override
                void occur() {
                    after(gaps.getAsDouble(), this);
                    action.run();
                }
            });
        }
    }

    /** Even gaps start at a random phase, or all that have them would keep in step. */
    double firstGap(double mean, double cv) {
        return cv == 1 ? exponential(mean) : uniform() * mean;
    }

    /** Lets the time pass, or as much of it as the effort allows. */
    void advance(double seconds) {
        double end = now + seconds;
        while (!effort.isExhausted()) {
            if (agenda.nextDue() > end) {
                now = end;
                return;
            }
            Event next = agenda.takeNext();
            now = next.due;
            effort.spend(1);
            next.occur();
        }
    }

    double uniform() {
        return random.nextDouble();
    }

    /** Draws times with this mean and coefficient of variation. */
    DoubleSupplier gamma(double mean, double cv) {
        if (cv == 1) {
            return () -> exponential(mean);
        }
        if (cv < CONSTANT) {
            return () -> mean;
        }
        var source = new AbstractRandomGenerator() {
            @Override
            public double nextDouble() {
                return uniform();
            }

            @Override
            public void setSeed(long seed) {
                throw new UnsupportedOperationException("The clock has its seed.");
            }
        };
        var unit = new GammaDistribution(source, 1 / (cv * cv), cv * cv);
        return () -> mean * unit.sample();
    }

    double exponential(double mean) {
        return -mean * Math.log(1 - uniform());
    }
}
