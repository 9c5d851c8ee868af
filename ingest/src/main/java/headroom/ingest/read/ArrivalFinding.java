package headroom.ingest.read;

import headroom.ingest.Population.Arrivals;

/** What sets a population's rate, and what shows it. */
public record ArrivalFinding(Arrivals arrivals, String evidence) {
    public static final ArrivalFinding CLOSED = new ArrivalFinding(Arrivals.CLOSED, "");

    public boolean isClosed() {
        return arrivals == Arrivals.CLOSED;
    }
}
