package headroom.ingest.rmf.zos;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.Export;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The Postprocessor's printed reports, from MVS/ESA's goal mode on. */
public final class PostprocessorText implements Format {
    private static final Pattern RELEASE = Pattern.compile("Z/OS|OS/390|MODE ?= ?(GOAL|COMPAT)");
    private static final Pattern CLASS = Pattern.compile("POLICY ?=.* (SERVICE|REPORT) CLASS ?=");
    private static final Pattern CARRIAGE_CONTROL = Pattern.compile("[01](\\D.*)?");

    @Override
    public String name() {
        return "z/OS RMF report";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return export.head().stream()
                .map(PostprocessorText::normalise)
                .anyMatch(line -> RELEASE.matcher(line).find() && Pages.startsHeading(line));
    }

    @Override
    public Optional<String> nearMiss(Export export, ReadOptions options) {
        return IntStream.range(0, export.head().size())
                .filter(i -> CLASS.matcher(normalise(export.head().get(i))).find())
                .mapToObj(i -> export.place(i + 1L) + ": this is a piece of a z/OS RMF workload report, without the"
                        + " heading that gives its DATE, TIME and INTERVAL. Export whole pages.")
                .findFirst();
    }

    @Override
    public void read(Reading reading) throws IOException {
        Export export = reading.export();
        boolean controlled = hasCarriageControl(export.head());
        var pages = new Pages(new Findings(reading));
        export.forEachLine((line, number) ->
                pages.add(normalise(controlled && !line.isEmpty() ? " " + line.substring(1) : line), number));
        pages.finish();
    }

    /** In ASA's first column, 1 starts a page, 0 and - leave lines blank, and + prints over the last. */
    private static boolean hasCarriageControl(List<String> head) {
        List<String> printed = head.stream()
                .dropWhile(line -> !line.startsWith("1") && !line.startsWith(" "))
                .filter(line -> !line.isBlank())
                .toList();
        return printed.stream().allMatch(line -> " 01+-".indexOf(line.charAt(0)) >= 0)
                && printed.stream().anyMatch(CARRIAGE_CONTROL.asMatchPredicate());
    }

    private static String normalise(String line) {
        return line.replaceAll("[\\h\\f]", " ").stripTrailing().toUpperCase(Locale.ROOT);
    }
}
