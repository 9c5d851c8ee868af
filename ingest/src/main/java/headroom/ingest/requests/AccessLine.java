package headroom.ingest.requests;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line in the common log format, and what follows its fixed fields.
 *
 * @param tail the fields after the size, without quoted text such as the referrer and the browser's name
 */
record AccessLine(String time, String method, String target, String status, String tail) {
    private static final Pattern TIME = Pattern.compile(
            "\\[(?:(\\d\\d/\\p{Alpha}{3}/\\d{4}):|(\\d{4}-\\d\\d-\\d\\d)[T ])(\\d\\d:[^]]{5,30})][^\"]{0,200}+\"");
    private static final Pattern RESULT = Pattern.compile("\"\\h+(\\d{3})\\h+(?:\\d+|-)(?!\\S)");
    private static final Pattern NUMBERS = Pattern.compile("\\d+\\.\\d{3}(?:[,: ][-\\d.,: ]*)?");

    static Optional<AccessLine> of(String line) {
        Matcher time = TIME.matcher(line);
        if (!time.find(Math.max(0, line.indexOf('[')))) {
            return Optional.empty();
        }
        int close = closingQuote(line, time.end());
        Matcher result = RESULT.matcher(line).region(close, line.length());
        if (!result.lookingAt()) {
            return Optional.empty();
        }
        String[] request = line.substring(time.end(), close).split(" ", 3);
        return Optional.of(new AccessLine(
                Objects.requireNonNullElse(time.group(1), time.group(2)) + " " + time.group(3),
                request[0],
                request[Math.min(1, request.length - 1)],
                result.group(1),
                withoutText(line, result.end())));
    }

    private static String withoutText(String line, int from) {
        var tail = new StringBuilder();
        int at = from;
        for (int open = line.indexOf('"', at); open >= 0; open = line.indexOf('"', at)) {
            int close = closingQuote(line, open + 1);
            String quoted = line.substring(open + 1, close);
            boolean kept =
                    line.charAt(open - 1) == '=' || NUMBERS.matcher(quoted).matches();
            tail.append(line, at, open).append(kept ? quoted : "");
            at = Math.min(close + 1, line.length());
        }
        return tail.append(line, at, line.length()).toString().strip();
    }

    private static int closingQuote(String line, int from) {
        int at = from;
        while (at < line.length() && line.charAt(at) != '"') {
            at += line.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(at, line.length());
    }
}
