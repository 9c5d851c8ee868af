package headroom.ingest.rmf.zos;

import headroom.ingest.text.BadValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The printed report of direct access devices. Its times differ by release, so the headings give their order. */
final class DeviceLines implements Lines {
    static final String SUMMARY = "sum of a control unit or storage group";
    static final String UNMEASURED = "device that was offline or not measured";

    /** Storage group, number, type, cylinders, serial, PAV, control unit, and the figures from the rate on. */
    private static final Pattern DEVICE = Pattern.compile(" *(?:\\S+ +)??\\p{XDigit}{3,5} +\\d{4}\\w{0,3} +(?:\\d+ +)?"
            + "(\\S{1,6}) +(?:(\\d{1,3}(?:\\.\\d)?[H*]{0,2}) +)?(\\p{XDigit}{3,4}) +(\\d*\\.\\d+S?|\\d+S?)(?!\\S)(.*)");

    private static final Pattern DEVICE_START = Pattern.compile(" *(?:\\S+ +)??\\p{XDigit}{3,5} +33\\d\\d");
    private static final Pattern SUM = Pattern.compile("(?<!\\S)(LCU|SG) .*\\d\\.\\d");
    private static final Pattern SPACES = Pattern.compile(" +");

    private final Findings findings;
    private List<String> times = List.of();

    DeviceLines(Findings findings) {
        this.findings = findings;
    }

    @Override
    public void read(Heading heading, String line, long number) {
        Matcher device = DEVICE.matcher(line);
        if (line.contains(" RESP ") && line.contains(" IOSQ")) {
            times = SPACES.splitAsStream(line.substring(line.indexOf("RESP ")))
                    .takeWhile(word -> word.matches("RESP|IOSQ|CMR|DPB|CUB|DB|INT|PEND|DISC|CONN"))
                    .toList();
        } else if (device.matches()) {
            List<String> cells = SPACES.splitAsStream(device.group(5).strip()).toList();
            if (times.isEmpty()
                    || cells.size() < times.size()
                    || (findings.export().endsInside(number) && cells.size() == times.size())) {
                throw new BadValue(
                        "this volume's times do not fit the headings above it. Export whole pages and lines.");
            }
            Map<String, String> byHeading = new HashMap<>();
            IntStream.range(0, times.size()).forEach(i -> byHeading.put(times.get(i), cells.get(i)));
            new Volume(
                            device.group(1),
                            Objects.requireNonNullElse(device.group(2), ""),
                            device.group(3),
                            device.group(4),
                            byHeading)
                    .addTo(findings, heading, number);
        } else if (DEVICE_START.matcher(line).lookingAt()) {
            if (line.matches(".*\\d\\.\\d{3}.*") || findings.export().endsInside(number)) {
                throw new BadValue("this is not a volume's row as RMF prints it. Export the report again.");
            }
            findings.export().skip(UNMEASURED);
        } else if (SUM.matcher(line).find()) {
            findings.export().skip(SUMMARY);
        }
    }
}
