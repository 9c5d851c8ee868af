package headroom.bench.speed;

import java.util.Arrays;

/** The algorithms as books print them, for a baseline. Each returns the sum of the classes' throughputs. */
final class Textbook {
    private static final double TOLERANCE = 1e-9;

    private final Reference model;
    private final int classes;
    private final int centers;

    Textbook(Reference model) {
        this.model = model;
        classes = model.populations.length;
        centers = model.demands[0].length;
    }

    /** Lazowska et al. 1984, Algorithm 7.2, with the queues of every population vector kept. */
    double exact() {
        int[] strides = new int[classes + 1];
        strides[0] = 1;
        for (int c = 0; c < classes; c++) {
            strides[c + 1] = strides[c] * (model.populations[c] + 1);
        }
        double[][] queues = new double[strides[classes]][centers];
        double[] residences = new double[centers];
        double sum = 0;
        for (int vector = 1; vector < queues.length; vector++) {
            sum = 0;
            for (int c = 0; c < classes; c++) {
                int customers = vector / strides[c] % (model.populations[c] + 1);
                if (customers > 0) {
                    double throughput = throughput(c, customers, queues[vector - strides[c]], residences);
                    for (int k = 0; k < centers; k++) {
                        queues[vector][k] += throughput * residences[k];
                    }
                    sum += throughput;
                }
            }
        }
        return sum;
    }

    /** Algorithm 7.3. */
    double schweitzer() {
        return iterate(model.populations, new double[classes][classes][centers], new double[classes][centers]);
    }

    /** Chandy and Neuse's, with the one round of corrections that the solver makes on the reference model. */
    double linearizer() {
        double[][][] none = new double[classes][classes][centers];
        double[][] full = new double[classes][centers];
        iterate(model.populations, none, full);
        double[][][] shifts = new double[classes][classes][centers];
        for (int absent = 0; absent < classes; absent++) {
            int[] fewer = model.populations.clone();
            fewer[absent]--;
            double[][] reduced = new double[classes][centers];
            iterate(fewer, none, reduced);
            for (int c = 0; c < classes; c++) {
                for (int k = 0; k < centers; k++) {
                    shifts[absent][c][k] = reduced[c][k] / fewer[c] - full[c][k] / model.populations[c];
                }
            }
        }
        return iterate(model.populations, shifts, full);
    }

    private double iterate(int[] populations, double[][][] shifts, double[][] queues) {
        double[][] corrections = new double[classes][centers];
        for (int arriving = 0; arriving < classes; arriving++) {
            for (int c = 0; c < classes; c++) {
                for (int k = 0; k < centers; k++) {
                    corrections[arriving][k] += (populations[c] - (c == arriving ? 1 : 0)) * shifts[arriving][c][k];
                }
            }
        }
        double[] found = new double[centers];
        double[] residences = new double[centers];
        while (true) {
            double[] totals = new double[centers];
            for (double[] queue : queues) {
                Arrays.setAll(totals, k -> totals[k] + queue[k]);
            }
            double sum = 0;
            double change = 0;
            for (int c = 0; c < classes; c++) {
                for (int k = 0; k < centers; k++) {
                    found[k] = totals[k] - queues[c][k] / populations[c] + corrections[c][k];
                }
                double throughput = throughput(c, populations[c], found, residences);
                for (int k = 0; k < centers; k++) {
                    change = Math.max(change, Math.abs(throughput * residences[k] - queues[c][k]));
                    queues[c][k] = throughput * residences[k];
                }
                sum += throughput;
            }
            if (change < TOLERANCE) {
                return sum;
            }
        }
    }

    private double throughput(int c, int customers, double[] found, double[] residences) {
        double cycle = model.thinkTimes[c];
        for (int k = 0; k < centers; k++) {
            residences[k] = model.demands[c][k] * (1 + found[k]);
            cycle += residences[k];
        }
        return customers / cycle;
    }
}
