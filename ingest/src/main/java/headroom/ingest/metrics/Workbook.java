package headroom.ingest.metrics;

import headroom.ingest.ExportException;
import headroom.ingest.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;

/** Shows the sheets of an {@code .xlsx} file as CSV text, so that they read like any other table. */
public final class Workbook {
    /** Rows are streamed, but the library keeps the other parts, such as the shared strings, in memory. */
    private static final long MOST_PART_BYTES = 100_000_000;

    private static final int MOST_ROWS = 1 << 20;
    private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);

    private Workbook() {}

    /** One sheet, which holds no open file. */
    public static final class Sheet {
        private final Path file;
        private final int index;
        private final String name;

        private Sheet(Path file, int index, String name) {
            this.file = file;
            this.index = index;
            this.name = name;
        }

        public String name() {
            return name;
        }

        /** Writes each row on the line of its number, with dates as ISO times and per cents with their sign. */
        public void write(Writer csv) throws IOException {
            try (ReadableWorkbook book = open(file);
                    Stream<Row> rows = book.getSheet(index).orElseThrow().openStream()) {
                int line = 1;
                int width = 0;
                for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
                    Row row = each.next();
                    for (; line < Math.min(row.getRowNum(), MOST_ROWS); line++) {
                        csv.write('\n');
                    }
                    // A sheet omits the blank cells at a row's end, which would pass for a row that is cut off.
                    width = Math.max(width, row.getCellCount());
                    csv.write(CSVFormat.DEFAULT.format(cells(row, width, book.isDate1904())) + "\n");
                }
            } catch (ExportException refusal) {
                throw refusal;
            } catch (RuntimeException e) {
                throw damaged(file);
            }
        }
    }

    /**
     * The sheets, in the workbook's order.
     *
     * @throws ExportException if the file is no sound workbook
     */
    public static List<Sheet> sheets(Path file) {
        try {
            checkSize(file);
            try (ReadableWorkbook book = open(file)) {
                return book.getSheets()
                        .map(sheet -> new Sheet(file, sheet.getIndex(), Names.clean(sheet.getName())))
                        .toList();
            }
        } catch (ExportException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw damaged(file);
        }
    }

    private static Object[] cells(Row row, int width, boolean from1904) {
        return IntStream.range(0, width)
                .mapToObj(i -> row.getOptionalCell(i)
                        .map(cell -> CellText.of(cell, from1904))
                        .orElse(""))
                .toArray();
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        return new ReadableWorkbook(file.toFile(), WITH_FORMATS);
    }

    /** Unpacks to count, since the sizes that an archive declares may be false. */
    private static void checkSize(Path file) throws IOException {
        long left = MOST_PART_BYTES;
        try (var zip = new ZipFile(file.toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                if (part.getName().endsWith(".xml") && !part.getName().startsWith("xl/worksheets/")) {
                    try (InputStream bytes = zip.getInputStream(part)) {
                        left -= bytes.skip(left);
                    }
                }
            }
        }
        if (left == 0) {
            throw new ExportException(file + ":1: the workbook's strings and styles run past the limit of "
                    + MOST_PART_BYTES + " bytes. Save the sheet as CSV.");
        }
    }

    private static ExportException damaged(Path file) {
        return new ExportException(file + ":1: the workbook is damaged or cut off. Save it again, or as CSV.");
    }
}
