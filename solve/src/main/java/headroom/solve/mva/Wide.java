package headroom.solve.mva;

/**
 * A running sum with a double's precision and almost no limit to its range. Normalizing constants span thousands of
 * orders of magnitude within one model, so no common scale holds them, and logarithms would cost time and digits.
 */
final class Wide {
    /** A scale counts factors of 2^256: so coarse that most terms of a sum share one and add as plain doubles. */
    private static final int BITS_IN_SCALE = 256;

    private static final double LARGEST_STORED = 0x1p128;
    private static final double SMALLEST_STORED = 0x1p-128;

    private double mantissa;
    private int scale;

    void clear() {
        mantissa = 0;
    }

    void add(Wide other) {
        add(other.mantissa, other.scale);
    }

    void add(double addedMantissa, int addedScale) {
        if (addedScale == scale) {
            mantissa += addedMantissa;
        } else if (addedMantissa > 0) {
            int common = mantissa == 0 ? addedScale : Math.max(scale, addedScale);
            mantissa = shifted(mantissa, scale - common) + shifted(addedMantissa, addedScale - common);
            scale = common;
        }
    }

    double over(Wide divisor) {
        return shifted(mantissa / divisor.mantissa, scale - divisor.scale);
    }

    double log() {
        return Math.log(mantissa) + Math.log(2) * BITS_IN_SCALE * scale;
    }

    private static double shifted(double value, int scales) {
        return scales == 0 || value == 0 ? value : Math.scalb(value, Math.max(scales, -16) * BITS_IN_SCALE);
    }

    private void normalize() {
        while (mantissa > LARGEST_STORED) {
            mantissa = shifted(mantissa, -1);
            scale++;
        }
        while (mantissa < SMALLEST_STORED && mantissa > 0) {
            mantissa = shifted(mantissa, 1);
            scale--;
        }
    }

    /** Many such numbers, all zero at first. */
    static final class Array {
        private final double[] mantissas;
        private final int[] scales;

        Array(int length) {
            mantissas = new double[length];
            scales = new int[length];
        }

        void set(int index, Wide value) {
            value.normalize();
            mantissas[index] = value.mantissa;
            scales[index] = value.scale;
        }

        void addTo(Wide sum, int index, double factor) {
            sum.add(mantissas[index] * factor, scales[index]);
        }
    }
}
