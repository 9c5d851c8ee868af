package headroom.bench.projection;

import java.util.List;

/** One interval's measurements, by class and by station. */
record Interval(List<Traffic> classes, List<Usage> stations) {
    /** The load is an arrival rate or a population; the response time is 0 where nothing completed. */
    record Traffic(double load, List<Request> requests, double response) {
        int completions() {
            return requests.size();
        }
    }

    /** It ends so many seconds after the first interval began. */
    record Request(double end, double response) {}

    record Usage(double utilization, double steal) {}
}
