package headroom.ingest.rmf.zos;

import headroom.ingest.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A {@code part} of an XML report: its named values, and the rows of its tables by their headings. */
record XmlPart(String name, long line, Map<String, String> values, List<Row> rows) {
    record Row(long line, Map<String, String> cells) {
        String get(String heading) {
            return cells.getOrDefault(heading, "");
        }

        boolean has(String heading) {
            return cells.containsKey(heading);
        }
    }

    private record Cells(long line, List<String> texts) {}

    String get(String key) {
        return values.getOrDefault(key, "");
    }

    /** Reads from the part's start to its end. */
    static XmlPart read(XMLStreamReader xml) throws XMLStreamException {
        long line = xml.getLocation().getLineNumber();
        String name = "";
        Map<String, String> values = new LinkedHashMap<>();
        List<Row> rows = new ArrayList<>();
        while (nextInside(xml, "part")) {
            switch (xml.getLocalName()) {
                case "name" -> name = text(xml);
                case "var" -> {
                    List<String> pair = children(xml);
                    if (pair.size() > 1) {
                        values.putIfAbsent(pair.get(0), pair.get(1));
                    }
                }
                case "table" -> rows.addAll(table(xml));
                default -> {}
            }
        }
        return new XmlPart(name, line, values, rows);
    }

    static String text(XMLStreamReader xml) throws XMLStreamException {
        return Names.clean(xml.getElementText());
    }

    /** The texts of the current element's children. */
    static List<String> children(XMLStreamReader xml) throws XMLStreamException {
        String parent = xml.getLocalName();
        List<String> texts = new ArrayList<>();
        while (nextInside(xml, parent)) {
            texts.add(text(xml));
        }
        return texts;
    }

    private static List<Row> table(XMLStreamReader xml) throws XMLStreamException {
        List<String> headings = new ArrayList<>();
        List<Cells> lines = new ArrayList<>();
        while (nextInside(xml, "table")) {
            if (xml.getLocalName().equals("column-headers")) {
                headings.addAll(children(xml));
            } else if (xml.getLocalName().equals("row")) {
                lines.add(new Cells(xml.getLocation().getLineNumber(), children(xml)));
            }
        }
        List<Row> rows = new ArrayList<>();
        for (Cells cells : lines) {
            Map<String, String> byHeading = new LinkedHashMap<>();
            for (int i = 0; i < Math.min(headings.size(), cells.texts().size()); i++) {
                byHeading.putIfAbsent(headings.get(i), cells.texts().get(i));
            }
            rows.add(new Row(cells.line(), byHeading));
        }
        return rows;
    }

    /** Moves to the next element that starts before the named one ends. */
    private static boolean nextInside(XMLStreamReader xml, String parent) throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT
                && !(event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals(parent))) {
            event = xml.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }
}
