package headroom.solve.simulation;

/** A random choice among alternatives in proportion to their weights. One of weight zero is never drawn. */
final class Choice {
    private final double[] cumulative;

    Choice(double[] weights) {
        cumulative = weights.clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
    }

    double total() {
        return cumulative.length == 0 ? 0 : cumulative[cumulative.length - 1];
    }

    int draw(Clock clock) {
        if (cumulative.length == 1) {
            return 0;
        }
        double point = (1 - clock.uniform()) * total();
        int low = 0;
        int high = cumulative.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] < point) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
