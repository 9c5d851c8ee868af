package headroom.report.document;

import java.util.List;
import java.util.Optional;

/** A part of a document. Its text is plain: each format escapes it. */
public sealed interface Block {
    record Heading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    record Bullets(List<String> items) implements Block {
        public Bullets {
            items = List.copyOf(items);
        }
    }

    /**
     * Rows of cells.
     *
     * @param key the table's name for programs
     * @param scenario the scenario that it belongs to
     */
    record Table(String key, Optional<String> scenario, List<Column> columns, List<List<Cell>> rows) implements Block {
        public Table {
            columns = List.copyOf(columns);
            rows = rows.stream().map(List::copyOf).toList();
        }

        /** Whether the column holds figures, which are set flush right. */
        boolean numeric(int column) {
            return rows.stream().anyMatch(row -> row.get(column) instanceof Cell.Figure);
        }
    }

    /** A column's name for programs, and its heading for people. */
    record Column(String key, String heading) {}
}
