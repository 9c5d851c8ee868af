package headroom.solve.file;

import static headroom.solve.model.Names.quoted;

import headroom.solve.Warning;
import headroom.solve.model.ModelException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An XML element that knows its place. Its values are {@link Node}s, and so are checked as those of a model file are.
 *
 * @param attributes those with no namespace
 * @param instructions the text of each processing instruction in it, by target
 */
record Element(
        String where,
        String name,
        Map<String, String> attributes,
        String text,
        List<Element> children,
        Map<String, Element> instructions) {
    /** The document's root. No DTD or external entity is ever loaded. */
    static Element parse(String file, String content) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // XML allows no blank lines before its declaration, so it becomes white space and all lines keep their numbers.
        String text = Pattern.compile("\\A\\s*+<\\?xml\\s[^>]*+>")
                .matcher(NodeReader.checked(file, content))
                .replaceFirst(declaration -> declaration.group().replaceAll("\\S", " "));
        try {
            return document(file, factory.createXMLStreamReader(new StringReader(text)));
        } catch (XMLStreamException malformed) {
            int line = malformed.getLocation() == null
                    ? 1
                    : malformed.getLocation().getLineNumber();
            String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*?Message: ", "");
            throw NodeReader.error(
                    file,
                    line,
                    "not valid XML: " + cause.replaceAll("\\p{C}", " ").strip() + " Mend it, or save the file again.");
        }
    }

    private static Element document(String file, XMLStreamReader xml) throws XMLStreamException {
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.getEventType() == XMLStreamConstants.DTD) {
                throw NodeReader.error(file, xml.getLocation().getLineNumber(), "a DOCTYPE is not read. Remove it.");
            }
        }
        Element root = element(file, xml, 0);
        while (xml.hasNext()) {
            xml.next();
        }
        return root;
    }

    private static Element element(String file, XMLStreamReader xml, int depth) throws XMLStreamException {
        int line = xml.getLocation().getLineNumber();
        if (depth > NodeReader.DEEPEST) {
            throw NodeReader.error(
                    file,
                    line,
                    "elements are nested more than " + NodeReader.DEEPEST + " deep. Check the closing tags.");
        }
        String name = xml.getLocalName();
        var attributes = new LinkedHashMap<String, String>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeName(i).getNamespaceURI().isEmpty()) {
                attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
            }
        }
        var text = new StringBuilder();
        var children = new ArrayList<Element>();
        var instructions = new LinkedHashMap<String, Element>();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                children.add(element(file, xml, depth + 1));
            } else if (xml.isCharacters()) {
                text.append(xml.getText());
            } else if (xml.getEventType() == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                String where = file + ":" + xml.getLocation().getLineNumber();
                String data = Objects.toString(xml.getPIData(), "").strip();
                instructions.put(
                        xml.getPITarget(), new Element(where, xml.getPITarget(), Map.of(), data, List.of(), Map.of()));
            }
        }
        return new Element(file + ":" + line, name, attributes, text.toString().strip(), children, instructions);
    }

    ModelException error(String message) {
        return new ModelException(where + ": " + message);
    }

    Warning warning(String code, String message) {
        return new Warning(code, where + ": " + message);
    }

    /** The children, if each has one of these names. */
    List<Element> only(String... names) {
        for (Element child : children) {
            if (!List.of(names).contains(child.name)) {
                throw child.error("the element " + quoted(child.name) + " is not read, and may change the results. "
                        + quoted(name) + " may hold " + String.join(", ", names) + ".");
            }
        }
        return children;
    }

    Optional<Element> find(String childName) {
        List<Element> found =
                children.stream().filter(child -> child.name.equals(childName)).toList();
        if (found.size() > 1) {
            throw found.get(1).error(quoted(childName) + " is given twice. Remove one.");
        }
        return found.stream().findFirst();
    }

    Element get(String childName) {
        return find(childName).orElseThrow(() -> error(quoted(name) + " has no " + quoted(childName) + ". Add it."));
    }

    Optional<Node> findAttribute(String key) {
        return Optional.ofNullable(attributes.get(key)).map(value -> scalar(key, value));
    }

    Node attribute(String key) {
        return findAttribute(key)
                .orElseThrow(() -> error(quoted(name) + " has no attribute " + quoted(key) + ". Add it."));
    }

    /** The text, as values with semicolons between them. */
    List<Node> values() {
        return Pattern.compile(";")
                .splitAsStream(text)
                .map(value -> scalar(name, value))
                .toList();
    }

    Node value() {
        return scalar(name, text);
    }

    private Node scalar(String label, String value) {
        return new Node(where, quoted(label), new Node.Scalar(value));
    }
}
