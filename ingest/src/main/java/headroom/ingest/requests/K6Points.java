package headroom.ingest.requests;

import headroom.ingest.Population;
import headroom.ingest.read.ArrivalFinding;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The points of a k6 run, in either of its outputs. Of a request's many points, http_req_duration stands for it. */
final class K6Points {
    private static final String USERS = "vus";
    private static final int MOST_HELD = 50_000;

    /** Stages turn the number of users a few times in a run; under an arrival rate it turns every few seconds. */
    private static final int LEAST_TURNS = 10;

    private static final int MOST_SAMPLES_A_TURN = 5;

    private final Reading reading;
    private final Numbers numbers;
    private final RequestLog log;
    private final PathClasses classes;
    private final Stamps stamps;
    private final List<Request> beforeFirstCount = new ArrayList<>();
    private final Map<String, Double> firstDrops = new HashMap<>();
    private boolean ranOnAfterDrop;
    private double users;
    private double lastSample;
    private double direction;
    private long samples;
    private long turns;

    K6Points(Reading reading, Numbers numbers) {
        this.reading = reading;
        this.numbers = numbers;
        log = new RequestLog(reading);
        classes = new PathClasses(reading.export());
        stamps = new Stamps(reading.times());
    }

    /** Adds a point, whose tags are empty where it lacks them. */
    void add(long line, String metric, String time, String value, UnaryOperator<String> tag) {
        switch (metric.toLowerCase(Locale.ROOT)) {
            case "http_req_duration" -> addRequest(line, stamps.millis(time), numbers.parse(value, metric), tag);
            case "vus" -> count(numbers.parse(value, metric));
            case "dropped_iterations" -> {
                Reading.named(firstDrops, tag.apply("scenario"), () -> stamps.millis(time));
                reading.export().useRow();
            }
            default -> reading.export().skip("other metric");
        }
    }

    void finish() {
        release();
        if (ranOnAfterDrop) {
            log.state(USERS, new ArrivalFinding(Population.Arrivals.OPEN, "k6 dropped iterations to keep a rate"));
        } else if (turns >= LEAST_TURNS && turns * MOST_SAMPLES_A_TURN >= samples) {
            log.state(
                    USERS, new ArrivalFinding(Population.Arrivals.OPEN, "the number of VUs keeps rising and falling"));
        }
        log.finish();
    }

    private void addRequest(long line, double end, double elapsed, UnaryOperator<String> tag) {
        String expected = tag.apply("expected_response");
        String outcome = expected.isEmpty() ? tag.apply("status") : expected;
        String name = tag.apply("name");
        String label = classes.of(tag.apply("method"), name.isEmpty() ? tag.apply("url") : name, line);
        // Half a millisecond keeps the sum of start and duration from rounding into the second before.
        double start = end + 0.5 - Durations.checked(elapsed);
        // A scenario with a fixed number of iterations drops them too, but only once it is over.
        ranOnAfterDrop |= start > firstDrops.getOrDefault(tag.apply("scenario"), Double.POSITIVE_INFINITY) + 1000;
        boolean success = outcome.isEmpty() || HttpStatus.succeeded(outcome);
        beforeFirstCount.add(new Request(line, start, elapsed, label, success, USERS, "", 0));
        if (users > 0 || beforeFirstCount.size() >= MOST_HELD) {
            release();
        }
    }

    private void count(double sample) {
        double change = Math.signum(sample - lastSample);
        turns += change * direction < 0 ? 1 : 0;
        direction = change == 0 ? direction : change;
        lastSample = sample;
        samples++;
        if (sample > 0) {
            users = sample;
            release();
        }
        reading.export().useRow();
    }

    private void release() {
        for (Request held : beforeFirstCount) {
            log.add(
                    users > 0
                            ? held.among(users)
                            : new Request(
                                    held.line(),
                                    held.start(),
                                    held.elapsed(),
                                    held.label(),
                                    held.success(),
                                    "",
                                    "",
                                    0));
        }
        beforeFirstCount.clear();
    }
}
