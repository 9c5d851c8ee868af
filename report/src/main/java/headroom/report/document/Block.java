package headroom.report.document;

import headroom.report.exhibit.Answer.Tone;
import headroom.report.exhibit.Exhibit;
import headroom.report.exhibit.Plot;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A part of a document. Its text is plain: each format escapes it. */
public sealed interface Block {
    static Block showing(List<? extends Exhibit> exhibits) {
        return new Exhibits(() -> exhibits);
    }

    record Heading(String text) implements Block {}

    /** Prose. A verdict has a tone, which its words must carry too. */
    record Paragraph(String text, Tone tone) implements Block {
        public Paragraph(String text) {
            this(text, Tone.NEUTRAL);
        }
    }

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
        public boolean numeric(int column) {
            return rows.stream().anyMatch(row -> row.get(column) instanceof Cell.Figure);
        }
    }

    /** Plots and the like. They are worked out only when a format that shows them asks. */
    record Exhibits(Supplier<List<? extends Exhibit>> exhibits) implements Block {}

    /** The one plot that text draws. It is worked out only for text. */
    record Sketch(Supplier<Optional<Plot>> plot) implements Block {}

    /** Blocks that text has only on a terminal, so that what scripts read stays as it is. */
    record OnTerminal(Supplier<List<Block>> blocks) implements Block {}

    /** Blocks that only a page has. They are worked out only for a page. */
    record OnPage(Supplier<List<Block>> blocks) implements Block {}

    /** Blocks that only a page has, at its very end. */
    record Appendix(Supplier<List<Block>> blocks) implements Block {}

    /** Detail that only a page has, folded under a summary. It is worked out only for a page. */
    record Folded(String summary, Supplier<List<Block>> blocks) implements Block {}

    /** A column's name for programs, and its heading for people. */
    record Column(String key, String heading) {}
}
