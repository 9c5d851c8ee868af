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
import java.util.List;
import java.util.function.Consumer;

/** Splits delimited text into {@link Cells}, with FastCSV. */
final class Records extends CsvCallbackHandler<Cells> {
    /**
     * FastCSV takes the end of the text for a closing quote. So a line with this mark, which decoding removes from any
     * file, follows the text: it ends up in a quoted cell only if a quote was never closed.
     */
    private static final char END = DecodedText.BYTE_ORDER_MARK;

    private static final String LAST_LINE = "\n" + END;
    private static final int REMEMBERED_TEXTS = 1 << 14;

    private final Cells cells;
    private long line;
    private boolean atEnd;
    private boolean quoteLeftOpen;

    Records() {
        this(REMEMBERED_TEXTS);
    }

    private Records(int memory) {
        cells = new Cells(memory);
    }

    /** One line's cells, without the blank ones at its end; none if it is no whole row. */
    static List<String> split(String line, char separator) {
        var records = new Records(1);
        try {
            Cells cells = parser(separator, padsQuotes(line, separator))
                    .build(records, line + LAST_LINE)
                    .iterator()
                    .next();
            return records.atEnd ? List.of() : List.copyOf(cells.subList(0, cells.width()));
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

    /** Hands over each record, and returns whether the last one was whole. */
    boolean read(Reader text, char separator, boolean paddedQuotes, Consumer<Cells> handler) throws IOException {
        try {
            for (Cells row : parser(separator, paddedQuotes).build(this, withLastLine(text))) {
                if (atEnd) {
                    break;
                }
                handler.accept(row);
            }
            return !quoteLeftOpen;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            throw e.getCause() instanceof BadValue || e.getCause() instanceof ExportException
                    ? (RuntimeException) e.getCause()
                    : new BadValue("the row's quotes do not pair up. Double each quote inside a quoted value.");
        }
    }

    /** The line, from one, in which the current record starts. */
    long line() {
        return line;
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
        cells.restart();
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
        if (length > 0 && buffer[offset + length - 1] == END) {
            atEnd = true;
            quoteLeftOpen = length > 1;
        }
        cells.append(buffer, offset, length);
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
        throw new IllegalStateException("The parser is not set to look for comments");
    }

    @Override
    protected void setEmpty() {
        cells.restart();
    }

    @Override
    protected RecordType getRecordType() {
        return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
        return cells.size();
    }

    @Override
    protected Cells buildRecord() {
        return cells;
    }
}
