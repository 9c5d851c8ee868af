package headroom.bench.projection;

import java.util.Random;

/** Distributions of service time, each with a mean of 1. */
enum Service {
    EXPONENTIAL,
    UNIFORM,
    LOGNORMAL;

    /** Gives the lognormal a coefficient of variation of 1.5. */
    private static final double SIGMA = Math.sqrt(Math.log(1 + 1.5 * 1.5));

    double draw(Random random) {
        return switch (this) {
            case EXPONENTIAL -> -Math.log(1 - random.nextDouble());
            case UNIFORM -> 0.5 + random.nextDouble();
            case LOGNORMAL -> Math.exp(SIGMA * random.nextGaussian() - SIGMA * SIGMA / 2);
        };
    }
}
