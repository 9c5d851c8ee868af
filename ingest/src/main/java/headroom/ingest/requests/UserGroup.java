package headroom.ingest.requests;

import headroom.ingest.read.ArrivalFinding;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The number of users of one thread group over time: as the log states it, or else by its threads' names. */
final class UserGroup {
    private static final int MAX_THREADS = 100_000;

    private final String name;
    private final Buckets buckets;
    private final int statedUsers;
    private final int statements;
    private final Set<String> labels = new HashSet<>();
    private final Life life = new Life();
    private final Map<String, Life> threads = new HashMap<>();
    private final ThreadHabits habits = new ThreadHabits();
    private boolean stated;

    /** From the first request's start to the last one's end. */
    private static final class Life {
        private double start = Double.POSITIVE_INFINITY;
        private double end = Double.NEGATIVE_INFINITY;

        void extend(Request request) {
            start = Math.min(start, request.start());
            end = Math.max(end, request.end());
        }
    }

    UserGroup(String name, Buckets buckets) {
        this.name = name;
        this.buckets = buckets;
        statedUsers = buckets.addColumn();
        statements = buckets.addColumn();
    }

    void add(Request request, String label) {
        if (!labels.contains(label)) {
            labels.add(label);
        }
        life.extend(request);
        habits.add(request);
        if (request.users() > 0) {
            stated = true;
            buckets.add(statedUsers, request.end(), request.users());
            buckets.add(statements, request.end(), 1);
        } else if (threads.size() <= MAX_THREADS) {
            threads.computeIfAbsent(request.thread(), thread -> new Life()).extend(request);
        }
    }

    String name() {
        return name;
    }

    /** The name without the number that JMeter gives each group of a plan. */
    String shortName() {
        return name.replaceFirst(" \\d+$", "");
    }

    long requests() {
        return habits.requests();
    }

    ArrivalFinding arrivals() {
        return habits.finding(life.end - life.start);
    }

    boolean sends(String label) {
        return labels.contains(label);
    }

    boolean sharesLabelWith(UserGroup other) {
        return !Collections.disjoint(labels, other.labels);
    }

    boolean isCounted() {
        return stated || threads.size() <= MAX_THREADS;
    }

    /** The users in each bucket; none before the group's first request or after its last. */
    double[] users() {
        return stated ? heldCounts() : livingThreads();
    }

    private double[] heldCounts() {
        double[] users = new double[buckets.size()];
        int from = buckets.indexOf(life.start);
        double level = 0;
        for (int i = from; i <= buckets.indexOf(life.end); i++) {
            if (buckets.sum(statements, i) > 0) {
                boolean isFirst = level == 0;
                level = buckets.sum(statedUsers, i) / buckets.sum(statements, i);
                if (isFirst) {
                    Arrays.fill(users, from, i, level);
                }
            }
            users[i] = level;
        }
        return users;
    }

    private double[] livingThreads() {
        double[] changes = new double[buckets.size() + 1];
        for (Life thread : threads.values()) {
            changes[buckets.indexOf(thread.start)]++;
            changes[buckets.indexOf(thread.end) + 1]--;
        }
        Arrays.parallelPrefix(changes, Double::sum);
        return Arrays.copyOf(changes, buckets.size());
    }
}
