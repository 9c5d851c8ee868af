package headroom.ingest.text;

import java.io.IOException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;

/** Streams an export as XML, with no document type, no external entity and a limit on nesting. */
public final class Xml {
    private static final int MOST_DEPTH = 200;

    public interface Handler {
        void read(XMLStreamReader xml) throws XMLStreamException, IOException;
    }

    private Xml() {}

    /** Runs the handler, and gives a fault in the XML or in a value its line. */
    public static void read(Export export, Handler handler) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", MOST_DEPTH);
        try {
            XMLStreamReader xml = new StreamReaderDelegate(factory.createXMLStreamReader(export.text())) {
                @Override
                public int next() throws XMLStreamException {
                    export.endRecord();
                    return super.next();
                }
            };
            try {
                handler.read(xml);
            } catch (BadValue bad) {
                throw export.error(xml.getLocation().getLineNumber(), bad);
            }
        } catch (XMLStreamException broken) {
            long line = broken.getLocation() == null
                    ? 1
                    : Math.max(1, broken.getLocation().getLineNumber());
            String cause = String.valueOf(broken.getMessage()).replaceAll("(?s).*Message: ", "");
            throw export.error(line, "the XML is broken or cut off: " + cause + " Export it again.");
        }
    }
}
