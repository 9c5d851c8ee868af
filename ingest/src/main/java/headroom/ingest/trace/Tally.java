package headroom.ingest.trace;

import headroom.ingest.read.Reading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A trace's sums over slices of time, which double in length so that their number stays bounded. */
final class Tally {
    /** The columns of a slice's loads. */
    static final int COMPLETIONS = 0;

    static final int TIMED = 1;
    static final int RESPONSES = 2;
    static final int IN_PROGRESS = 3;
    static final int THINKING = 4;

    private static final int MOST_SLICES = 32;
    private static final int MOST_CENTERS = 500;
    private static final int MOST_CLASSES = 100;

    /** One class. */
    static final class Load {
        final String name;
        final int index;
        final long line;
        final Map<List<String>, Long> routes = new LinkedHashMap<>();

        /** By the center left; empty for the start. */
        final Map<String, Fork> forks = new LinkedHashMap<>();

        boolean thinks;

        /** The requests that ended at an instant at which just as many began. */
        long replaced;

        private int inProgress;
        private int thinking;
        private int begunNow;
        private int endedNow;

        private Load(String name, int index, long line) {
            this.name = name;
            this.index = index;
            this.line = line;
        }

        void think(int change) {
            thinking += change;
            thinks = true;
        }

        void begin() {
            inProgress++;
            begunNow++;
        }

        private void endInstant() {
            replaced += begunNow == endedNow ? endedNow : 0;
            begunNow = 0;
            endedNow = 0;
        }

        int inProgress() {
            return inProgress;
        }

        /** The center is null at a request's end. */
        void route(String from, @Nullable Station to) {
            routes.merge(List.of(from, to == null ? "" : to.name), 1L, Long::sum);
            forks.computeIfAbsent(from, unused -> new Fork()).take(to);
        }
    }

    static final class Slice {
        final Grid loads = new Grid();
        final Map<Station, Station.Meters> meters = new HashMap<>();
        double end;

        Station.Meters at(Station station) {
            return meters.computeIfAbsent(station, unused -> new Station.Meters());
        }
    }

    final double start;
    final Map<String, Load> loads = new LinkedHashMap<>();
    final Map<String, Station> stations = new LinkedHashMap<>();
    final List<Slice> slices = new ArrayList<>();
    double now;

    /** The shortest time between two events that are not at once. */
    double tick = Double.POSITIVE_INFINITY;

    private final Reading reading;
    private Slice current = new Slice();
    private double width;

    Tally(Reading reading, double start) {
        this.reading = reading;
        this.start = start;
        now = start;
        slices.add(current);
    }

    static Slice joined(List<Slice> parts) {
        var whole = new Slice();
        for (Slice part : parts) {
            whole.loads.addAll(part.loads);
            part.meters.forEach((station, meters) -> whole.at(station).addAll(meters));
            whole.end = part.end;
        }
        return whole;
    }

    Load load(String named, long line) {
        String name = named.isEmpty() ? "jobs" : named;
        refuseMore(loads, name, MOST_CLASSES, "classes", line);
        return loads.computeIfAbsent(name, unused -> new Load(name, loads.size(), line));
    }

    Station station(String name, long line) {
        refuseMore(stations, name, MOST_CENTERS, "centers", line);
        return stations.computeIfAbsent(name, unused -> {
            var station = new Station(name, reading.export());
            station.current = current.at(station);
            return station;
        });
    }

    /** The response time is NaN for a request that began before the trace. */
    void complete(Load load, double response) {
        load.inProgress--;
        load.endedNow++;
        current.loads.add(load.index, COMPLETIONS, 1);
        if (!Double.isNaN(response)) {
            current.loads.add(load.index, TIMED, 1);
            current.loads.add(load.index, RESPONSES, response);
        }
    }

    void advance(double to) {
        if (to > now) {
            tick = Math.min(tick, to - now);
            loads.values().forEach(Load::endInstant);
        }
        width = width == 0 ? to - start : width;
        while (now < to) {
            double edge = start + width * slices.size();
            if (now >= edge) {
                nextSlice();
            } else {
                pass(Math.min(to, edge));
            }
        }
    }

    private void pass(double to) {
        double seconds = to - now;
        int everywhere = 0;
        for (Load load : loads.values()) {
            current.loads.add(load.index, IN_PROGRESS, seconds * load.inProgress);
            current.loads.add(load.index, THINKING, seconds * load.thinking);
            everywhere += load.inProgress;
        }
        for (Station station : stations.values()) {
            station.pass(seconds, everywhere);
            station.entrance.pass(seconds);
        }
        now = to;
        current.end = to;
    }

    private void nextSlice() {
        if (slices.size() == MOST_SLICES) {
            for (int i = 0; i < MOST_SLICES / 2; i++) {
                slices.set(i, joined(slices.subList(2 * i, 2 * i + 2)));
            }
            slices.subList(MOST_SLICES / 2, MOST_SLICES).clear();
            width *= 2;
        }
        current = new Slice();
        current.end = now;
        slices.add(current);
        stations.values().forEach(station -> station.current = current.at(station));
    }

    private void refuseMore(Map<String, ?> known, String name, int most, String what, long line) {
        if (known.size() >= most && !known.containsKey(name)) {
            throw reading.export()
                    .error(line, "the trace has more than " + most + " " + what + ". Keep ids out of their names.");
        }
    }
}
