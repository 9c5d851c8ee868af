package headroom.parameterize.trend;

import java.time.LocalDate;
import java.util.SplittableRandom;

/** The seeded luck of one draw, which all classes share. Draws come in mirrored pairs. */
public record Chance(int index) {
    private static final long SEED = 20_260_105;

    /** What is drawn; each is independent of the others. */
    enum Of {
        SLOPE(2),
        LEVEL(3),
        SHAPE(5),
        SCATTER(7),
        STATED(11);

        private final int prime;

        Of(int prime) {
            this.prime = prime;
        }
    }

    /** A standard normal value that belongs to one measured day, counted back from the last. */
    double normal(Of what, LocalDate day, LocalDate last) {
        double value = random(what, last.toEpochDay() - day.toEpochDay()).nextGaussian();
        return index % 2 == 0 ? value : -value;
    }

    /** A value between 0 and 1; over all draws, they are evenly spread. */
    double share(Of what) {
        // Multiples of an irrational number spread evenly, and those of different roots do so independently.
        double share = (0.5 + (index / 2 + 1) * Math.sqrt(what.prime)) % 1;
        return index % 2 == 0 ? share : 1 - share;
    }

    private SplittableRandom random(Of what, long day) {
        return new SplittableRandom(new SplittableRandom(SEED + index / 2).nextLong() + day * 100 + what.prime);
    }
}
