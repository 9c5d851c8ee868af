package headroom.ingest.trace;

import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The meters of one center. Its speeds are known only at the end, so they keep all that any of them would need. */
final class Station {
    /** The most servers that are recognised by the order of their departures. */
    static final int RANKS = 64;

    private static final int MOST_PRESENT = 10_000;

    /** The columns of {@link #turns}, for those who found the center empty; those who waited follow. */
    static final int COUNT = 0;

    static final int SUM = 1;
    static final int SQUARES = 2;
    static final int WAITED = 3;

    static final class Visit {
        final Station station;
        final double since;
        final boolean seen;
        private final int workload;
        private final int found;
        private final Grid seconds = new Grid();

        private Visit(Station station, int workload, double since, boolean seen) {
            this.station = station;
            this.workload = workload;
            this.since = since;
            this.seen = seen;
            found = station.line.size();
        }
    }

    /** The meters of some stretch of time, each with a row for each class. */
    static final class Meters {
        /** By queue length: the class's equal share of the time. */
        final Grid shares = new Grid();

        /** By place in the order of arrival, from 0: the time that the class held it. */
        final Grid ranks = new Grid();

        /** By queue length. */
        final Grid departures = new Grid();

        void addAll(Meters other) {
            shares.addAll(other.shares);
            ranks.addAll(other.ranks);
            departures.addAll(other.departures);
        }
    }

    final String name;

    /** The meters of the times when the other centers held more jobs than they had on average until then. */
    final Meters crowded = new Meters();

    /** By class, the meters of the times when one of its jobs was present. */
    final Map<Integer, Meters> beside = new HashMap<>();

    /** The times that visits spent first in line. */
    final Grid turns = new Grid();

    /** The whole times that visits took, in the first three of those columns. */
    final Grid stays = new Grid();

    final Received received = new Received();
    final Entrance entrance = new Entrance(this);

    Meters current = new Meters();
    long arrivals;
    long completions;

    /** The visits that took any time. */
    long waits;

    int peak;

    /** The furthest place in the order of arrival, from 1, from which a job left. */
    int furthest;

    double longestStay;

    private final Export export;
    private final List<Visit> line = new ArrayList<>();
    private final TreeMap<Integer, Integer> counts = new TreeMap<>();
    private double lastDeparture = Double.NEGATIVE_INFINITY;
    private double age;
    private double othersArea;
    private boolean isCrowded;

    Station(String name, Export export) {
        this.name = name;
        this.export = export;
    }

    void pass(double seconds, int everywhere) {
        int present = line.size();
        isCrowded = (everywhere - present) * age > othersArea;
        age += seconds;
        othersArea += seconds * (everywhere - present);
        peak = Math.max(peak, present);
        counts.forEach((workload, count) -> {
            current.shares.add(workload, present, seconds * count / present);
            if (isCrowded) {
                crowded.shares.add(workload, present, seconds * count / present);
            }
            for (int other : counts.keySet()) {
                if (other != workload) {
                    beside(other).shares.add(workload, present, seconds * count / present);
                }
            }
        });
        for (int rank = 0; rank < Math.min(present, RANKS); rank++) {
            current.ranks.add(line.get(rank).workload, rank, seconds);
        }
        for (int rank = 0; peak <= Received.MOST_PRESENT && rank < present; rank++) {
            line.get(rank).seconds.add(Received.BY_PLACE, rank, seconds);
            line.get(rank).seconds.add(Received.BY_QUEUE, present, seconds);
        }
    }

    int present() {
        return line.size();
    }

    private Meters beside(int workload) {
        return beside.computeIfAbsent(workload, unused -> new Meters());
    }

    Visit arrive(int workload, double now, boolean seen, long at) {
        if (line.size() >= MOST_PRESENT) {
            throw export.error(
                    at,
                    "over " + MOST_PRESENT + " jobs are at " + Names.quote(name)
                            + " at once. Check that the trace holds their departures.");
        }
        var visit = new Visit(this, workload, now, seen);
        line.add(visit);
        counts.merge(workload, 1, Integer::sum);
        arrivals += seen ? 1 : 0;
        return visit;
    }

    void leave(Visit visit, double now) {
        int rank = line.indexOf(visit);
        current.departures.add(visit.workload, line.size(), 1);
        if (isCrowded) {
            crowded.departures.add(visit.workload, line.size(), 1);
        }
        for (int other : counts.keySet()) {
            if (other != visit.workload) {
                beside(other).departures.add(visit.workload, line.size(), 1);
            }
        }
        waits += now > visit.since ? 1 : 0;
        peak = Math.max(peak, line.size());
        // The order in which those present at the start had come is not known.
        if (visit.seen) {
            // Nor is the order of those who came at one tick of the clock.
            int ahead = rank;
            while (ahead > 0 && line.get(ahead - 1).since == visit.since) {
                ahead--;
            }
            furthest = Math.max(furthest, ahead + 1);
            received.add(visit.workload, visit.found, visit.seconds, now - visit.since);
            longestStay = Math.max(longestStay, now - visit.since);
            stays.add(visit.workload, COUNT, 1);
            stays.add(visit.workload, SUM, now - visit.since);
            stays.add(visit.workload, SQUARES, Math.pow(now - visit.since, 2));
            double turn = now - Math.max(visit.since, lastDeparture);
            int columns = visit.found > 0 ? WAITED : 0;
            turns.add(visit.workload, columns + COUNT, 1);
            turns.add(visit.workload, columns + SUM, turn);
            turns.add(visit.workload, columns + SQUARES, turn * turn);
        }
        line.remove(rank);
        counts.computeIfPresent(visit.workload, (workload, count) -> count == 1 ? null : count - 1);
        lastDeparture = now;
        completions++;
    }
}
