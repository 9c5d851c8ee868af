package headroom.ingest.requests;

import headroom.ingest.Population;
import headroom.ingest.read.ArrivalFinding;
import headroom.ingest.read.Reading;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The users between their START and END records: by scenario where requests name their user, and else together. */
final class GatlingUsers {
    static final String ALL = "users";

    private static final int LEAST_OPEN_USERS = 50;
    private static final int LEAST_TURNOVER = 10;

    private final Map<String, String> scenarios = new HashMap<>();
    private final Map<String, Integer> active = new HashMap<>();
    private long starts;
    private int peak;
    private long requests;
    private long requestsAtPeak;

    /** Returns whether the record is whole. */
    boolean add(GatlingRecord record) {
        int event = record.firstStamp() - 1;
        boolean start = record.cell(event).equals("START");
        if (!start && !record.cell(event).equals("END")) {
            return false;
        }
        boolean named = event > 1;
        String group = named ? record.cell(0) : ALL;
        active.put(group, Math.max(0, Reading.named(active, group, () -> 0) + (start ? 1 : -1)));
        starts += start ? 1 : 0;
        if (named && start) {
            scenarios.put(record.cell(1), group);
        } else if (named) {
            scenarios.remove(record.cell(1));
        }
        return true;
    }

    /** The group of a user, who may be unnamed; empty if the log has not shown it. */
    String groupOf(String user) {
        return scenarios.getOrDefault(user, active.containsKey(ALL) ? ALL : "");
    }

    int countAtRequest(String group) {
        int count = Math.max(1, active.getOrDefault(group, 0));
        peak = Math.max(peak, count);
        requests++;
        requestsAtPeak += count == peak ? 1 : 0;
        return count;
    }

    /** The rule of {@link ThreadHabits} for unnamed users: many, short-lived, and not replaced one for one. */
    Optional<ArrivalFinding> arrivals() {
        return active.containsKey(ALL)
                        && starts >= Math.max(LEAST_OPEN_USERS, (long) LEAST_TURNOVER * peak)
                        && 2 * requestsAtPeak < requests
                ? Optional.of(
                        new ArrivalFinding(Population.Arrivals.OPEN, "users come and go, and their number varies"))
                : Optional.empty();
    }
}
