package headroom.ingest.rmf.zos;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The printed reports of channel paths, cache subsystems and paging, whose delays the volumes' times already hold. */
final class IndicatorLines implements Lines {
    private static final Pattern CHANNEL = Pattern.compile(
            " *(\\p{XDigit}{2}) +(?!IQD)([A-Z]\\S+) +(?:[^ .]+ +){0,3}(?:\\d+\\.\\d+|-+) +(\\d+\\.\\d+)");
    private static final Pattern SUBSYSTEM = Pattern.compile(" SSID +(\\p{XDigit}{4})");
    private static final Pattern REQUESTS = Pattern.compile("TOTAL I/O +(\\S+)");
    private static final Pattern HIT_RATIO = Pattern.compile("TOTAL H/R +(\\S+)");
    private static final Pattern PAGE_FAULTS = Pattern.compile("\\(PAGE FAULT RATE\\) +(\\S+)");

    private final Findings findings;
    private final Set<String> subsystemsRead = new HashSet<>();
    private String subsystem = "";
    private double requests;

    IndicatorLines(Findings findings) {
        this.findings = findings;
    }

    @Override
    public void read(Heading heading, String line, long number) {
        Matcher channel = CHANNEL.matcher(line);
        if (channel.lookingAt()) {
            Printed.share(channel.group(3), "the channel's utilization")
                    .ifPresent(busy -> findings.channel(heading, number, channel.group(1), channel.group(2), busy));
        }
        value(PAGE_FAULTS, line)
                .ifPresent(rate -> findings.pageFaults(heading, number, Printed.required(rate, "the page fault rate")));
        value(SUBSYSTEM, line).ifPresent(id -> subsystem = id);
        value(REQUESTS, line)
                .ifPresent(
                        count -> requests = Printed.number(count, "TOTAL I/O").orElse(0));
        // The subsystem's totals come first, and those of its devices follow under the same labels.
        value(HIT_RATIO, line)
                .filter(any -> !subsystem.isEmpty() && subsystemsRead.add(subsystem))
                .ifPresent(hits -> {
                    double missed =
                            Math.max(0, 1 - Printed.number(hits, "TOTAL H/R").orElse(1));
                    findings.cache(heading, number, subsystem, requests, requests * missed);
                });
    }

    private static Optional<String> value(Pattern label, String line) {
        return label.matcher(line).results().map(found -> found.group(1)).findFirst();
    }
}
