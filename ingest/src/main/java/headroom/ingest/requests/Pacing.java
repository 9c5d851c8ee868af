package headroom.ingest.requests;

import headroom.ingest.Population.Arrivals;
import headroom.ingest.read.ArrivalFinding;
import headroom.ingest.read.Correlation;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks in the pauses between each thread's requests for a timer that sets the rate. */
final class Pacing {
    private static final int MAX_CYCLES = 50_000;

    /** A shared timer makes the pause proportional to the threads: a slope of 1 between their logarithms. */
    private static final double LEAST_RAMP_SLOPE = 0.7;

    private static final double LEAST_RAMP_CORRELATION = 0.9;
    private static final int LEAST_RAMP_PAUSES = 30;

    /** Milliseconds from one request's start to the next one's, and the response times of both. */
    private record Cycle(double length, double response, double nextResponse) {}

    /** One thread's last cycle after one page. */
    static final class Page {
        private final Shortening ofLabel;
        private Cycle last;

        private Page(Shortening ofLabel, Cycle last) {
            this.ofLabel = ofLabel;
            this.last = last;
        }
    }

    private final Shortening overall = new Shortening();
    private final Map<String, Shortening> byLabel = new HashMap<>();
    private final Correlation ramp = new Correlation();
    private int pagesFollowed;

    /** Takes two successive requests of one thread, and the pages that this method keeps for that thread. */
    void add(Map<String, Page> pages, Request request, Request next) {
        double pause = next.start() - request.end();
        if (pause < -JmeterSample.ROUNDING_MILLIS) {
            return;
        }
        // The count before the pause: the one after it would grow with the pause in any ramp.
        if (pause > 0 && next.users() > request.users() && request.users() > 0) {
            ramp.add(Math.log(request.users()), Math.log(pause));
        }
        // Only pauses after the same page are compared, since pages differ in both think and response time.
        var cycle = new Cycle(next.start() - request.start(), request.elapsed(), next.elapsed());
        Page page = pages.get(request.label());
        if (page != null) {
            overall.add(page.last, cycle);
            page.ofLabel.add(page.last, cycle);
            page.last = cycle;
        } else if (pagesFollowed < MAX_CYCLES) {
            pagesFollowed++;
            pages.put(
                    request.label(),
                    new Page(byLabel.computeIfAbsent(request.label(), label -> new Shortening()), cycle));
        }
    }

    Optional<ArrivalFinding> finding() {
        // A timer that paces a whole journey shows after its last page alone.
        if (Stream.concat(Stream.of(overall), byLabel.values().stream()).anyMatch(Shortening::isClear)) {
            return Optional.of(new ArrivalFinding(Arrivals.PACED, "a slower response shortens the pause after it"));
        }
        return ramp.count() >= LEAST_RAMP_PAUSES
                        && ramp.slope() >= LEAST_RAMP_SLOPE
                        && ramp.coefficient() >= LEAST_RAMP_CORRELATION
                ? Optional.of(new ArrivalFinding(Arrivals.PACED, "pauses grow in proportion to the number of threads"))
                : Optional.empty();
    }

    /**
     * Whether a cycle keeps its length when a response is slower. If the stamps mark ends unnoticed, a closed user's
     * cycle holds the next response instead, and would look paced; so neither response may lengthen it.
     */
    private static final class Shortening {
        private final Slope stampedAtStart = new Slope();
        private final Slope stampedAtEnd = new Slope();

        void add(Cycle before, Cycle now) {
            double longer = now.length - before.length;
            double slower = now.response - before.response;
            double nextSlower = now.nextResponse - before.nextResponse;
            stampedAtStart.add(slower, longer - slower);
            stampedAtEnd.add(nextSlower, longer - nextSlower);
        }

        boolean isClear() {
            return stampedAtStart.isPaced() && stampedAtEnd.isPaced();
        }
    }

    /** The regression of the change in pause on the change in response time: 0 if closed, -1 if paced. */
    private static final class Slope {
        private static final double HALFWAY = -0.5;

        /** In standard errors, which successive differences understate by about a fifth. */
        private static final double SIGNIFICANT = 6;

        /** A smaller change in milliseconds is of the size of a clock's tick, which is taken from the pause too. */
        private static final double LEAST_CHANGE = 20;

        private double squares;
        private double products;
        private double squaredProducts;

        void add(double slower, double longerPause) {
            if (Math.abs(slower) >= LEAST_CHANGE) {
                double product = slower * longerPause;
                squares += slower * slower;
                products += product;
                squaredProducts += product * product;
            }
        }

        /** A self-normalised score test, which a few outliers cannot pass. */
        boolean isPaced() {
            return products < HALFWAY * squares && products < -SIGNIFICANT * Math.sqrt(squaredProducts);
        }
    }
}
