package headroom.ingest.rmf.zos;

import headroom.ingest.ExportException;
import headroom.ingest.ReadOptions;
import headroom.ingest.read.Format;
import headroom.ingest.read.NothingUsable;
import headroom.ingest.read.Reading;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Export;
import headroom.ingest.text.Names;
import headroom.ingest.text.Xml;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The Postprocessor's XML, from a batch job or the Distributed Data Server: one element for each report and interval. */
public final class PostprocessorXml implements Format {
    private static final Pattern ROOT = Pattern.compile("\\s*(<[?!][^>]*>\\s*){0,5}<ddsml\\b");

    @Override
    public String name() {
        return "z/OS RMF XML";
    }

    @Override
    public boolean recognises(Export export, ReadOptions options) {
        return ROOT.matcher(String.join("\n", export.head())).lookingAt();
    }

    @Override
    public void read(Reading reading) throws IOException {
        Xml.read(reading.export(), new Document(new Findings(reading))::read);
    }

    private static final class Document {
        private final Findings findings;
        private final XmlHardware hardware;
        private final XmlWorkloads workloads;
        private final Map<String, String> header = new HashMap<>();
        private String segment = "";
        private Optional<String> message = Optional.empty();
        private long messageLine = 1;

        Document(Findings findings) {
            this.findings = findings;
            this.hardware = new XmlHardware(findings);
            this.workloads = new XmlWorkloads(findings);
        }

        void read(XMLStreamReader xml) throws XMLStreamException {
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    element(xml);
                }
            }
            workloads.close();
            if (findings.isEmpty()) {
                String place = findings.export().place(messageLine) + ": ";
                throw message.isPresent()
                        ? new ExportException(
                                place + message.get() + " Correct the request, and export the report again.")
                        : new NothingUsable(
                                place + "the file holds no RMF report that a model can use. Ask the Postprocessor for"
                                        + " CPU, WLMGL or DEVICE, for a period that its SMF records cover.");
            }
            findings.finish();
        }

        private void element(XMLStreamReader xml) throws XMLStreamException {
            String element = xml.getLocalName();
            switch (element) {
                case "postprocessor" -> header.clear();
                case "resname", "restype", "display-start", "report-interval" -> header.put(element, XmlPart.text(xml));
                case "segment" -> workloads.close();
                case "name" -> segment = XmlPart.text(xml);
                case "message" -> message(xml);
                case "part" -> part(heading(), XmlPart.read(xml));
                default -> {}
            }
        }

        private void message(XMLStreamReader xml) throws XMLStreamException {
            messageLine = xml.getLocation().getLineNumber();
            String id = Names.clean(Objects.requireNonNullElse(xml.getAttributeValue(null, "id"), "a message"));
            String text = "RMF answered with " + id + ": "
                    + XmlPart.children(xml).stream().findFirst().orElse("").replaceFirst("\\.$", "") + ".";
            message = Optional.of(text);
            findings.export().notice("rmf-message", messageLine, text + " A report may be missing.");
        }

        private void part(Heading heading, XmlPart part) {
            long before = findings.export().rows();
            try {
                if (!workloads.read(heading, segment, part)) {
                    hardware.read(heading, segment, part);
                    if (findings.export().rows() == before) {
                        findings.export().skip("part of a report that a model does not need");
                    }
                }
            } catch (BadValue e) {
                throw findings.export().error(part.line(), e);
            }
        }

        private Heading heading() {
            String[] start = stated("display-start").split("-", 2);
            return new Heading(
                    stated("resname"),
                    stated("restype").equalsIgnoreCase("SYSPLEX"),
                    Printed.date(start[0]).atTime(Printed.time(start[start.length - 1])),
                    Printed.length(stated("report-interval")));
        }

        private String stated(String element) {
            String text = header.get(element);
            if (text == null) {
                throw new BadValue("this report has no <" + element + ">. Export an interval or duration report.");
            }
            return text;
        }
    }
}
