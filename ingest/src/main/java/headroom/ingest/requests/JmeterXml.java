package headroom.ingest.requests;

import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Numbers;
import headroom.ingest.text.Times;
import headroom.ingest.text.Xml;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** JMeter's results in XML, where a sample holds its sub-samples and a transaction may hold its requests. */
final class JmeterXml implements Format {
    private static final Set<String> SAMPLES = Set.of("sample", "httpSample");
    private static final String TRANSACTION = "Number of samples in transaction";

    @Override
    public String name() {
        return "JMeter XML";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return export.head().stream()
                .limit(5)
                .anyMatch(line -> line.stripLeading().startsWith("<") && line.contains("<testResults"));
    }

    @Override
    public void read(Reading reading) throws IOException {
        Export export = reading.export();
        reading.times().use(Times.Clock.DATED);
        var log = new RequestLog(reading);
        var nesting = new Nesting(log::add, export::skip);
        var stamps = new StampMeaning(nesting::add);
        Xml.read(export, xml -> {
            try {
                readSamples(xml, export, stamps::add);
            } catch (XMLStreamException broken) {
                // JMeter closes the document only when a test ends in good order.
                long line =
                        broken.getLocation() == null ? 0 : broken.getLocation().getLineNumber();
                if (!export.endsInside(line) && !export.endsInside(line + 1)) {
                    throw broken;
                }
                export.notice("cut-off", line, "the results are not closed. They are read up to this line.");
            }
        });
        stamps.finish();
        nesting.finish();
        log.finish();
    }

    private static void readSamples(XMLStreamReader xml, Export export, Consumer<JmeterSample> next)
            throws XMLStreamException {
        int depthInRequest = 0;
        JmeterSample emptyTransaction = null;
        while (xml.hasNext()) {
            xml.next();
            if (!(xml.isStartElement() || xml.isEndElement()) || !SAMPLES.contains(xml.getLocalName())) {
                continue;
            }
            if (xml.isEndElement()) {
                depthInRequest = Math.max(0, depthInRequest - 1);
                Optional.ofNullable(emptyTransaction).ifPresent(next);
                emptyTransaction = null;
            } else if (depthInRequest > 0) {
                depthInRequest++;
                export.skip("sub-sample of a counted request");
            } else if (attribute(xml, "ts").equals("0")) {
                depthInRequest++;
                export.skip("sample that never ran");
            } else {
                if (emptyTransaction != null) {
                    export.skip("transaction whose requests are counted");
                }
                JmeterSample sample = sample(xml);
                emptyTransaction = sample.transaction() ? sample : null;
                if (!sample.transaction()) {
                    depthInRequest++;
                    next.accept(sample);
                }
            }
        }
    }

    private static JmeterSample sample(XMLStreamReader xml) {
        if (attribute(xml, "ts").isEmpty() || attribute(xml, "t").isEmpty()) {
            throw new BadValue("the sample lacks ts or t. Let JMeter save the time stamp and the elapsed time.");
        }
        String thread = attribute(xml, "tn");
        String success = attribute(xml, "s");
        var request = new Request(
                xml.getLocation().getLineNumber(),
                number(xml, "ts"),
                Durations.checked(number(xml, "t")),
                attribute(xml, "lb"),
                success.isEmpty() || HttpStatus.succeeded(success),
                JmeterColumns.groupOf(thread, !attribute(xml, "ng").isEmpty()),
                thread,
                number(xml, "ng"));
        boolean transaction = attribute(xml, "rm").startsWith(TRANSACTION);
        return new JmeterSample(request, transaction, transaction ? number(xml, "it") : 0);
    }

    private static double number(XMLStreamReader xml, String name) {
        String text = attribute(xml, name);
        return text.isEmpty() ? 0 : Numbers.POINT.parse(text, name);
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
