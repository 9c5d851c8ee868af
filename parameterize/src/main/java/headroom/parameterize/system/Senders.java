package headroom.parameterize.system;

import headroom.ingest.Measurements;
import headroom.ingest.Population;
import headroom.ingest.Workload;
import java.util.Optional;

/** Decides which of the measured populations are users who wait for their answers, and so close a class. */
final class Senders {
    /** A timer sets the rate only while it has idle threads. Past this share busy, the threads do. */
    private static final double BUSY_THREADS = 0.6;

    private static final double SHORTEST_PIECE = 60;
    private static final int MOST_PIECES = 20;

    private Senders() {}

    static boolean areClosed(Population population, Measurements measurements, Window clock) {
        if (population.arrivals() != Population.Arrivals.PACED) {
            return population.arrivals() == Population.Arrivals.CLOSED;
        }
        var sent = new Work(
                population.name(),
                measurements.workloads().stream()
                        .filter(one -> population.workloads().contains(one.name()))
                        .toList());
        return clock.pieces(Math.max(SHORTEST_PIECE, clock.seconds() / MOST_PIECES)).stream()
                .anyMatch(piece -> sent.mean(Workload.Metric.RESPONSE_SUM, piece)
                                .orElse(0)
                        > BUSY_THREADS * population.users().mean(piece.spans()).orElse(0));
    }

    static Optional<String> note(Population population, boolean closed) {
        if (population.arrivals() == Population.Arrivals.CLOSED) {
            return Optional.empty();
        }
        String how =
                population.arrivals() == Population.Arrivals.PACED ? " are paced" : " come and go with their requests";
        return Optional.of("The threads \"" + population.name() + "\"" + how + " (" + population.evidence() + "), "
                + (closed
                        ? "but were mostly busy at the highest load, so they are modelled as a closed class."
                        : "so their requests are modelled as open arrivals."
                                + (population.arrivals() == Population.Arrivals.PACED
                                        ? " If they are evenly spaced, give their classes `type: transaction` and `arrival-cv: 0` in a study."
                                        : "")));
    }
}
