package headroom.ingest.rmf.zos;

import headroom.ingest.text.BadValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The parts of an XML report that describe processors, volumes, channels, caches and paging. */
final class XmlHardware {
    private static final String PAGE_FAULTS = "Page-In Events (Page Fault Rate)";
    private static final Map<String, String> TIMES = Map.of(
            "Average Response Time", "RESP",
            "Average IOS Queue Time", "IOSQ",
            "Average Device Pending Time", "PEND",
            "Average Device Disconnect Time", "DISC",
            "Average Device Connect Time", "CONN");

    private final Findings findings;
    private final ProcessorTable processors;

    XmlHardware(Findings findings) {
        this.findings = findings;
        this.processors = new ProcessorTable(findings);
    }

    void read(Heading heading, String segment, XmlPart part) {
        for (XmlPart.Row row : part.rows()) {
            try {
                row(heading, segment, row);
            } catch (BadValue e) {
                throw findings.export().error(row.line(), e);
            }
        }
        if (processors.isOpen()) {
            throw new BadValue("the processors have no TOTAL/AVERAGE row. Export the report again.");
        }
        if (part.name().equals("Cache Subsystem Overview")) {
            findings.cache(
                    heading,
                    part.line(),
                    segment.substring(segment.lastIndexOf(' ') + 1),
                    Printed.number(part.get("Total I/O Count"), "the I/O count").orElse(0),
                    Printed.number(part.get("Total Cache Misses"), "the misses").orElse(0));
        }
        if (part.name().equals("Cache Subsystem Device Overview")) {
            findings.cached(
                    heading,
                    part.line(),
                    segment.substring(segment.lastIndexOf(' ') + 1),
                    part.rows().stream().map(row -> row.get("Volume Serial")).toList());
        }
        if (segment.startsWith("Logical Control Unit")) {
            controlUnits(heading, part);
        }
        Printed.number(part.get(PAGE_FAULTS), PAGE_FAULTS)
                .ifPresent(rate -> findings.pageFaults(heading, part.line(), rate));
        part.rows().stream()
                .filter(row -> row.has("Page Space Type"))
                .mapToDouble(row -> Printed.number(row.get("Number IO Requests"), "the I/O requests")
                        .orElse(0))
                .reduce(Double::sum)
                .ifPresent(requests -> findings.count(heading, part.line(), "page-data-sets", requests));
    }

    /** The I/O queuing report names a control unit in the first of its channels' rows alone. */
    private void controlUnits(Heading heading, XmlPart part) {
        Map<String, List<String>> units = new LinkedHashMap<>();
        Map<String, Double> rates = new HashMap<>();
        String unit = "";
        for (XmlPart.Row row : part.rows()) {
            unit = row.get("LCU").isEmpty() ? unit : row.get("LCU");
            String channel = row.get("Channel Path");
            if (channel.matches("\\p{XDigit}{2}") && !row.get("CHPID Taken").isEmpty()) {
                units.computeIfAbsent(channel, unused -> new ArrayList<>()).add(unit);
                rates.merge(
                        channel,
                        Printed.number(row.get("CHPID Taken"), "CHPID Taken").orElse(0),
                        Double::sum);
            }
        }
        units.forEach((channel, reached) ->
                findings.channelUse(heading, part.line(), channel, rates.getOrDefault(channel, 0.0), reached));
    }

    private void row(Heading heading, String segment, XmlPart.Row row) {
        if (row.has("CPU Number") && row.has("Time% LPAR Busy")) {
            processor(heading, row);
        } else if (row.get("Type").equals("TSO Address Spaces")) {
            findings.tsoUsers(heading, row.line(), Printed.required(row.get("Number of Address Spaces: AVG"), "TSO"));
        } else if (segment.equals("Direct Access Device Activity")) {
            volume(heading, row);
        } else if (row.has("Channel Path ID")) {
            Printed.share(row.get("Util% (Total)"), "the channel's utilization")
                    .ifPresentOrElse(
                            busy -> findings.channel(
                                    heading, row.line(), row.get("Channel Path ID"), row.get("Type"), busy),
                            () -> findings.export().skip("channel with no utilization"));
        } else if (row.has("System ID") && row.has("SU/sec")) {
            findings.coveredSystem(row.get("System ID"));
        }
    }

    private void processor(Heading heading, XmlPart.Row row) {
        String lpar = row.get("Time% LPAR Busy");
        String mvs = row.get("Time% MVS Busy");
        if (row.get("CPU Number").startsWith("TOTAL")) {
            processors.average(heading, row.line(), lpar, mvs);
        } else if (!row.get("Time% Online").isEmpty()) {
            // A core's second thread has a row with no time online.
            processors.processor(row.get("CPU Type"), row.get("Time% Online"), lpar, mvs);
        }
    }

    private void volume(Heading heading, XmlPart.Row row) {
        if (row.get("Device Number").isEmpty()) {
            findings.export().skip(DeviceLines.SUMMARY);
        } else if (row.get("Device Activity Rate").isEmpty()
                || row.get("Volume Serial Number").isEmpty()) {
            findings.export().skip(DeviceLines.UNMEASURED);
        } else {
            Map<String, String> times = new HashMap<>();
            TIMES.forEach((column, time) -> times.put(time, row.get(column)));
            new Volume(
                            row.get("Volume Serial Number"),
                            row.get("Available PAV Devices"),
                            row.get("LCU Number"),
                            row.get("Device Activity Rate"),
                            times)
                    .addTo(findings, heading, row.line());
        }
    }
}
