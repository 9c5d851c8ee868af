package headroom.ingest.requests;

import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import java.util.OptionalDouble;

/** The requests of a web server's log, which names no users and may not time every request. */
final class ServerLog {
    /** A load generator's log of the same time holds the same requests, under other names and with their users. */
    interface Kind extends Format {
        @Override
        default boolean yieldsTo(Format other) {
            return LoadFormats.GENERATORS.contains(other);
        }
    }

    private final RequestLog log;
    private final PathClasses classes;

    ServerLog(Reading reading) {
        log = new RequestLog(reading);
        classes = new PathClasses(reading.export());
    }

    void add(long line, double end, OptionalDouble elapsed, String method, String target, String status) {
        boolean success = HttpStatus.succeeded(status);
        String label = status.equals("404") || status.equals("400")
                ? classes.ifKnown(method, target)
                : classes.of(method, target, line);
        var request = new Request(line, end - elapsed.orElse(0), elapsed.orElse(0), label, success, "", "", 0);
        if (elapsed.isPresent()) {
            log.add(request);
        } else {
            log.addUntimed(request);
        }
    }

    void finish() {
        log.finish();
    }
}
