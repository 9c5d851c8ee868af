package headroom.ingest.text;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import headroom.ingest.ExportException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** Splits delimited text into {@link Cells}, with FastCSV. */
final class Records extends CsvCallbackHandler<RowBatch> {
    /**
     * FastCSV takes the end of the text for a closing quote. So a line with this mark, which decoding removes from any
     * file, follows the text: it ends up in a quoted cell only if a quote was never closed.
     */
    private static final char END = DecodedText.BYTE_ORDER_MARK;

    private static final String LAST_LINE = "\n" + END;
    private static final int REMEMBERED_TEXTS = 1 << 14;

    private RowBatch batch = new RowBatch();
    private long line;
    private boolean atEnd;
    private boolean quoteLeftOpen;

    /** Why parsing stopped. It waits until the rows before it are used, since one of those may be at fault too. */
    private @Nullable RuntimeException failure;

    /** One line's cells, without the blank ones at its end; none if it is no whole row. */
    static List<String> split(String line, char separator) {
        var records = new Records();
        try {
            RowBatch row = parser(separator, padsQuotes(line, separator))
                    .build(records, line + LAST_LINE)
                    .iterator()
                    .next();
            if (records.atEnd) {
                return List.of();
            }
            Cells cells = new Cells(1).moveTo(row, 0);
            return List.copyOf(cells.subList(0, cells.width()));
        } catch (CsvParseException notARow) {
            return List.of();
        }
    }

    /** Whether a space stands before an opening quote, which only the slower of FastCSV's parsers skips. */
    static boolean padsQuotes(String line, char separator) {
        for (int quote = line.indexOf(" \""); quote >= 0; quote = line.indexOf(" \"", quote + 1)) {
            int before = quote;
            while (before >= 0 && line.charAt(before) == ' ') {
                before--;
            }
            if (before < 0 || line.charAt(before) == separator) {
                return true;
            }
        }
        return false;
    }

    /**
     * Hands over each record with its first line, counted from one where the export's text stands, and returns whether
     * the last one was whole.
     */
    boolean read(Export export, char separator, boolean paddedQuotes, ObjLongConsumer<Cells> handler)
            throws IOException {
        Iterator<RowBatch> parser = parser(separator, paddedQuotes)
                .build(this, withLastLine(export.text()))
                .iterator();
        var cells = new Cells(REMEMBERED_TEXTS);
        ReadAhead.run(empty -> fill(empty, parser, export), rows -> {
            for (int row = 0; row < rows.rows; row++) {
                handler.accept(cells.moveTo(rows, row), rows.lines[row]);
            }
        });
        if (failure instanceof UncheckedIOException unreadable) {
            throw unreadable.getCause();
        }
        if (failure != null) {
            throw failure.getCause() instanceof BadValue || failure.getCause() instanceof ExportException
                    ? (RuntimeException) failure.getCause()
                    : new BadValue("the row's quotes do not pair up. Double each quote inside a quoted value.");
        }
        return !quoteLeftOpen;
    }

    /** The line in which the last record starts, or the one that could not be split. */
    long line() {
        return line;
    }

    private boolean fill(RowBatch empty, Iterator<RowBatch> parser, Export export) {
        batch = empty;
        batch.clear();
        try {
            while (!atEnd && !batch.isFull()) {
                parser.next();
                export.endRecord();
            }
            return !atEnd;
        } catch (UncheckedIOException | CsvParseException e) {
            failure = e;
            return false;
        }
    }

    private static CsvReader.CsvReaderBuilder parser(char separator, boolean paddedQuotes) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(paddedQuotes)
                .allowExtraCharsAfterClosingQuote(!paddedQuotes);
    }

    private static Reader withLastLine(Reader text) {
        var lastLine = new StringReader(LAST_LINE);
        return new Reader() {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                int read = text.read(into, offset, length);
                return read < 0 ? lastLine.read(into, offset, length) : read;
            }

            @Override
            public void close() {
                lastLine.close();
            }
        };
    }

    @Override
    protected void beginRecord(long startingLine) {
        line = startingLine;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        if (length > 0 && buffer[offset + length - 1] == END) {
            atEnd = true;
            quoteLeftOpen = length > 1;
        }
        batch.addCell(buffer, offset, length);
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("The parser is not set to look for comments");
    }

    @Override
    protected void setEmpty() {
        // A blank line is a row of no cells.
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        // Rows may differ in width, so FastCSV has no use for it.
        return 0;
    }

    @Override
    protected RowBatch buildRecord() {
        if (!atEnd) {
            batch.endRow(line);
        }
        return batch;
    }
}
