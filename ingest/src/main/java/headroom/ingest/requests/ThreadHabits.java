package headroom.ingest.requests;

import headroom.ingest.Population.Arrivals;
import headroom.ingest.read.ArrivalFinding;
import java.util.HashMap;
import java.util.Map;

/** Follows the first threads of a group, to tell closed users from paced and open arrivals. */
final class ThreadHabits {
    private static final int MAX_FOLLOWED = 2000;
    private static final int LEAST_OPEN_THREADS = 50;

    /** The most threads of an open group that start over, and the longest mean life as a share of the group's. */
    private static final double HARDLY_ANY = 0.1;

    private static final class Life {
        private final Request first;
        private final Map<String, Pacing.Page> pages = new HashMap<>();
        private Request last;
        private boolean startedOver;

        Life(Request first) {
            this.first = first;
            last = first;
        }
    }

    private final Map<String, Life> threads = new HashMap<>();
    private final Pacing pacing = new Pacing();
    private long requests;
    private long requestsAtPeak;
    private double peakUsers;

    void add(Request logged) {
        requests++;
        peakUsers = Math.max(peakUsers, logged.users());
        requestsAtPeak += logged.users() > 0 && logged.users() >= peakUsers ? 1 : 0;
        Request request = logged.users() > 0 ? logged : logged.among(threads.size());
        Life life = threads.get(request.thread());
        if (life != null) {
            pacing.add(life.pages, life.last, request);
            life.last = request;
            life.startedOver = life.startedOver || request.label().equals(life.first.label());
        } else if (!request.thread().isEmpty() && threads.size() < MAX_FOLLOWED) {
            threads.put(request.thread(), new Life(request));
        }
    }

    long requests() {
        return requests;
    }

    ArrivalFinding finding(double groupMillis) {
        return comeAndGo(groupMillis)
                ? new ArrivalFinding(Arrivals.OPEN, "threads last for one iteration, and their number varies")
                : pacing.finding().orElse(ArrivalFinding.CLOSED);
    }

    /** Threads that are replaced as they end keep their number at its peak, and are a population all the same. */
    private boolean comeAndGo(double groupMillis) {
        double meanLife = threads.values().stream()
                .mapToDouble(life -> life.last.end() - life.first.start())
                .average()
                .orElse(0);
        return threads.size() >= LEAST_OPEN_THREADS
                && threads.values().stream().filter(life -> life.startedOver).count() < HARDLY_ANY * threads.size()
                && meanLife < HARDLY_ANY * groupMillis
                && 2 * requestsAtPeak < requests;
    }
}
