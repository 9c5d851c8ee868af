package headroom.solve.tail;

/**
 * The other customers that a request can meet at a place, before queueing bunches them. Each open class would be there
 * in a Poisson number and each closed one in a binomial number; one shifted binomial has the first three cumulants of
 * their sum.
 *
 * @param mean how many are there on average
 * @param permanent how many never leave
 * @param sources how many come and go; infinite if all are open
 * @param most how many can be there at all
 */
record Company(double mean, double permanent, double sources, double most) {
    /** Adds up the classes. */
    static final class Builder {
        private double mean;
        private double variance;
        private double weightedChance;

        Builder addOpen(double present) {
            return addClosed(present, Double.POSITIVE_INFINITY);
        }

        /** Takes how freely the class's number elsewhere varies, which for think time is the number that think. */
        Builder addClosed(double present, double varianceElsewhere) {
            if (present > 0) {
                double chance = present / (present + varianceElsewhere);
                mean += present;
                variance += present * (1 - chance);
                weightedChance += present * (1 - chance) * chance;
            }
            return this;
        }

        Company build(double most) {
            if (variance <= 0) {
                return new Company(mean, mean, 0, most);
            }
            double chance = weightedChance / variance;
            double moving = variance / (1 - chance);
            double permanent = mean - moving;
            return new Company(mean, permanent > 1e-9 * mean ? permanent : 0, moving / chance, most);
        }
    }

    /** The relative rate at which another comes when so many are there. */
    double arrivals(double present) {
        double moving = present - permanent;
        return moving >= sources ? 0 : (1 - moving / sources) * Math.max(0, Math.min(1, most - present));
    }
}
