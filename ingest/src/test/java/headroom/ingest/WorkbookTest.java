package headroom.ingest;

import static headroom.ingest.Samples.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.ingest.metrics.Workbook;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    @TempDir
    Path folder;

    private Path workbook(String rows) throws IOException {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + OFFICE
                        + "'><sheets><sheet name='March' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='" + OFFICE
                        + "/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/styles.xml",
                """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='yyyy\\-mm\\-dd hh:mm'/>
                <numFmt numFmtId='165' formatCode='[Red]0.0 "days %"'/></numFmts><cellXfs><xf numFmtId='0'/>
                <xf numFmtId='164'/><xf numFmtId='10'/><xf numFmtId='165'/><xf numFmtId='21'/><xf numFmtId='46'/>
                </cellXfs></styleSheet>""",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        Path file = folder.resolve("book.xlsx");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    @Test
    void cellsAreWrittenAsTheirFormatsMeanThem() throws IOException {
        List<Workbook.Sheet> sheets = Workbook.sheets(workbook("""
                <row r='1'><c r='A1' t='inlineStr'><is><t>a, b</t></is></c><c r='C1' s='3'><v>2.5</v></c></row>
                <row r='3'><c r='A3' s='1'><v>46083.427083333336</v></c><c r='B3' s='2'><f>1-X1</f><v>0.315</v></c></row>
                <row r='4'><c r='A4' s='4'><v>0.75</v></c><c r='B4' s='5'><v>1.5</v></c><c r='C4' t='e'><v>#N/A</v></c></row>
                """));
        var csv = new StringWriter();

        sheets.get(0).write(csv);

        assertThat(sheets).extracting(Workbook.Sheet::name).containsExactly("March");
        assertThat(csv).hasToString("\"a, b\",,2.5\n\n2026-03-02T10:15:00,31.5%,\n18:00:00,129600,\"#N/A\"\n");
    }

    @Test
    void aSheetIsAnExport() throws IOException {
        Path book = workbook("""
                <row r='1'><c r='A1' t='inlineStr'><is><t>seconds</t></is></c>
                <c r='B1' t='inlineStr'><is><t>a completions</t></is></c></row>
                <row r='2'><c r='A2'><v>60</v></c><c r='B2'><v>12</v></c></row>
                """);

        assertThat(Samples.completions(Samples.read(book), "a")).isEqualTo(12);
    }

    @Test
    void aDamagedWorkbookIsRefused() throws IOException {
        Workbook.Sheet broken =
                Workbook.sheets(workbook("<row r='1'><c r='A1'>")).get(0);

        assertThatThrownBy(() -> broken.write(new StringWriter()))
                .isInstanceOf(ExportException.class)
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> Workbook.sheets(write(folder, "cut.xlsx", "PK")))
                .isInstanceOf(ExportException.class);
    }
}
