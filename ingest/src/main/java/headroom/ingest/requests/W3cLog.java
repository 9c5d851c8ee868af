package headroom.ingest.requests;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The W3C extended log format, as IIS writes it: in UTC, stamped at the end, with fields that may change mid-file. */
final class W3cLog implements ServerLog.Kind {
    private static final String FIELDS = "#fields:";
    private static final Pattern BLANKS = Pattern.compile("\\h+");

    @Override
    public String name() {
        return "IIS log";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return export.head().stream()
                .limit(30)
                .map(W3cLog::words)
                .anyMatch(words -> isHeader(words)
                        && words.stream()
                                .anyMatch(word -> word.matches("(?i)cs-uri.*|cs-method|sc-status|time-taken")));
    }

    @Override
    public void read(Reading reading) throws IOException {
        Export export = reading.export();
        var log = new ServerLog(reading);
        var stamps = new Stamps(reading.times());
        List<String> fields = new ArrayList<>();
        export.forEachLine((text, line) -> {
            List<String> words = words(text);
            if (isHeader(words)) {
                fields.clear();
                words.stream().skip(1).forEach(word -> fields.add(word.toLowerCase(Locale.ROOT)));
            } else if (text.isBlank() || words.get(0).startsWith("#")) {
                return;
            } else if (fields.isEmpty()) {
                export.skip("note");
            } else if (words.size() != fields.size()) {
                export.incomplete(line, "the row has " + words.size() + " fields, and #Fields names " + fields.size());
            } else {
                add(name -> fields.contains(name) ? words.get(fields.indexOf(name)) : "", line, stamps, log);
            }
        });
        log.finish();
    }

    private static void add(UnaryOperator<String> field, long line, Stamps stamps, ServerLog log) {
        if (field.apply("date").isEmpty() || field.apply("time").isEmpty()) {
            throw new BadValue("#Fields lacks date or time. Select both in the site's logging fields.");
        }
        // IIS writes whole milliseconds; the standard itself has seconds with a fraction.
        String taken = field.apply("time-taken");
        String stem = field.apply("cs-uri-stem");
        String status = field.apply("sc-status");
        log.add(
                line,
                stamps.millis(field.apply("date") + " " + field.apply("time") + "Z"),
                Durations.parse(taken, taken.contains(".") ? "s" : "ms", Numbers.POINT),
                field.apply("cs-method"),
                stem.isEmpty() ? field.apply("cs-uri") : stem,
                status.isEmpty() ? "200" : status);
    }

    private static boolean isHeader(List<String> words) {
        return words.get(0).equalsIgnoreCase(FIELDS);
    }

    private static List<String> words(String line) {
        return Arrays.asList(BLANKS.split(line.strip(), -1));
    }
}
