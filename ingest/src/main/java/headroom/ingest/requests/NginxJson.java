package headroom.ingest.requests;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import headroom.ingest.text.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** An nginx access log with a JSON object a line, whose keys are named after nginx's variables. */
final class NginxJson implements ServerLog.Kind {
    private static final List<String> TIMES =
            List.of("msec", "time_iso8601", "time_local", "time", "timestamp", "@timestamp");
    private static final List<String> TARGETS = List.of("request_uri", "uri", "path");
    private static final Pattern LOCAL_TIME = Pattern.compile("(/\\d{4}):");

    @Override
    public String name() {
        return "nginx JSON log";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return JsonLines.opensWith(
                export, String.join("|", TIMES), "status", "request_time|request_uri|body_bytes_sent|remote_addr");
    }

    @Override
    public void read(Reading reading) throws IOException {
        var log = new ServerLog(reading);
        var stamps = new Stamps(reading.times());
        JsonLines.forEach(reading.export(), (values, line) -> {
            String status = values.get("status");
            if (status == null) {
                reading.export().skip("not a request");
                return;
            }
            String[] request = values.getOrDefault("request", "").split(" ", 3);
            log.add(
                    line,
                    stamps.millis(
                            LOCAL_TIME.matcher(first(values, TIMES).orElse("")).replaceFirst("$1 ")),
                    Durations.parse(values.getOrDefault("request_time", ""), "s", Numbers.POINT),
                    first(values, List.of("request_method", "method")).orElse(request[0]),
                    request.length > 1 ? request[1] : first(values, TARGETS).orElse(""),
                    status);
        });
        log.finish();
    }

    private static Optional<String> first(Map<String, String> values, List<String> keys) {
        return keys.stream().map(values::get).filter(Objects::nonNull).findFirst();
    }
}
