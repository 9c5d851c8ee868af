package headroom.ingest.requests;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The common and combined log formats of nginx and Apache, with or without a duration. */
final class AccessLog implements ServerLog.Kind {
    private static final int LINES_TO_RECOGNISE = 30;

    /** No server answers most requests in less, so smaller whole numbers are in another unit than microseconds. */
    private static final double FASTEST_MILLIS = 0.1;

    private static final String STATE_UNIT =
            "state it in the study, like `columns: {duration: request duration (ms)}`.";

    @Override
    public String name() {
        return "access log";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return export.head().stream()
                .limit(LINES_TO_RECOGNISE)
                .anyMatch(line -> !line.startsWith("{") && AccessLine.of(line).isPresent());
    }

    @Override
    public void read(Reading reading) throws IOException {
        Export export = reading.export();
        Optional<String> stated = RequestColumns.durationUnit("duration", reading.options());
        Optional<TimeField> field = timeField(export, stated.isPresent());
        String unit = stated.orElse(TimeField.WHOLE.unit());
        boolean stampsEnd = field.filter(TimeField::stampsEnd).isPresent();
        var log = new ServerLog(reading);
        var stamps = new Stamps(reading.times());
        export.forEachLine((text, number) -> {
            AccessLine line = AccessLine.of(text).orElse(null);
            if (line == null) {
                leaveOut(export, text, number);
                return;
            }
            OptionalDouble elapsed = field.isPresent() ? field.get().millis(line, unit) : OptionalDouble.empty();
            if (field.isPresent() && elapsed.isEmpty() && export.endsInside(number) && !text.endsWith("-")) {
                export.incomplete(number, "the request has no duration");
                return;
            }
            double end = stamps.millis(line.time()) + (stampsEnd ? 0 : elapsed.orElse(0));
            log.add(number, end, elapsed, line.method(), line.target(), line.status());
        });
        log.finish();
    }

    private static Optional<TimeField> timeField(Export export, boolean unitStated) {
        List<AccessLine> lines = export.head().stream()
                .flatMap(line -> AccessLine.of(line).stream())
                .toList();
        Optional<TimeField> field = TimeField.of(lines);
        if (unitStated || !field.equals(Optional.of(TimeField.WHOLE))) {
            return field;
        }
        long tooFast = lines.stream()
                .flatMapToDouble(line -> TimeField.WHOLE.millis(line, TimeField.WHOLE.unit()).stream())
                .filter(millis -> millis < FASTEST_MILLIS)
                .count();
        boolean plausible = 2 * tooFast < lines.size();
        export.notice(
                "assumed-unit",
                1,
                plausible
                        ? "durations are read as microseconds, as Apache's %D writes them. For another unit, "
                                + STATE_UNIT
                        : "the last field is too small to be microseconds, and is left out. If it is a duration in "
                                + "another unit, " + STATE_UNIT);
        return plausible ? field : Optional.empty();
    }

    /** Servers also write their own messages into a log, so a line that is no request is no error. */
    private static void leaveOut(Export export, String text, long number) {
        if (text.isBlank()) {
            return;
        }
        if (export.endsInside(number)) {
            export.incomplete(number, "the request has no status and size");
        } else {
            export.skip("not a request");
        }
    }
}
