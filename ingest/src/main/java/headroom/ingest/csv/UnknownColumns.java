package headroom.ingest.csv;

import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What to say of a header that names no metric. */
final class UnknownColumns {
    private static final List<String> WORDS =
            Stream.concat(Metric.words().stream(), Stream.of("time", "seconds")).toList();

    private UnknownColumns() {}

    /** Refuses a likely typo, since leaving its column out would change the model; notes any other. */
    static void report(Header header, Export export, long line) {
        if (typoOf(header).isPresent() || header.isBareMetric()) {
            throw export.error(line, explain(header));
        }
        export.notice("unknown-column", line, explain(header) + " It is left out.");
    }

    /** Explains the header that is most likely a slip, or else the first, with the mapping for all. */
    static String explain(List<Header> headers) {
        return headers.stream()
                .filter(header -> typoOf(header).isPresent())
                .findFirst()
                .map(UnknownColumns::explain)
                .orElseGet(() -> explain(headers.get(0)) + " "
                        + Mapping.advice(headers.stream().map(Header::written).toList()));
    }

    private static String explain(Header header) {
        String column = "the column " + Names.quote(header.written());
        if (header.isBareMetric()) {
            return column + " does not say what it measures. Put a name before it, like \"orders completions\" or "
                    + "\"cpu utilization\".";
        }
        return typoOf(header)
                .map(word -> column + " names no metric. Did you mean \"" + word + "\"?")
                .orElseGet(() -> column + " names no metric (the nearest is \""
                        + Names.nearest(lastWord(header), Metric.words(), Integer.MAX_VALUE)
                                .orElseThrow()
                        + "\"). To use it, call it <name> <metric> (<unit>), or map it under `columns:` in the study.");
    }

    /** Short words are too near to too many others: "user" is a column of sar, and no slip for "users". */
    private static Optional<String> typoOf(Header header) {
        String word = lastWord(header);
        boolean alone = word.equals(Names.key(header.words()));
        return Names.nearest(word, WORDS, word.length() >= 7 ? 2 : 1)
                .or(() -> WORDS.stream().filter(known -> isSwap(word, known)).findFirst())
                .filter(known -> !known.equals(word) && known.length() > 3 && !word.equals("user"))
                .filter(known -> alone || Metric.words().contains(known));
    }

    private static boolean isSwap(String word, String known) {
        return IntStream.range(1, known.length())
                .anyMatch(i -> word.equals(
                        known.substring(0, i - 1) + known.charAt(i) + known.charAt(i - 1) + known.substring(i + 1)));
    }

    private static String lastWord(Header header) {
        String key = Names.key(header.words());
        return key.substring(key.lastIndexOf(' ') + 1);
    }
}
