package headroom.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class FormatTest {
    private static Document naming(String name) {
        Block table = new TableBuilder<>("classes", List.of(name))
                .text("class", text -> text)
                .column("response", text -> Unit.SECONDS.of(0.12345))
                .build();
        return new Document(
                name, List.of(new Block.Paragraph(name), table), Data.object().with("x", Double.NaN), List.of());
    }

    @Property(tries = 200, seed = "4")
    void textFitsOneHundredColumnsAndHoldsNoControlCharacter(@ForAll String name) {
        assertThat(Format.TEXT.render(naming("x" + name)).lines())
                .allSatisfy(
                        line -> assertThat(line).hasSizeLessThanOrEqualTo(100).doesNotContainPattern("\\p{Cc}"));
    }

    @Test
    void csvKeepsFiguresWholeAndFormulasInert() throws IOException {
        String csv = Format.CSV.render(naming("=SUM(A1), \"quoted\""));

        CSVRecord row = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv))
                .getRecords()
                .get(0);
        assertThat(row.toMap())
                .isEqualTo(Map.of("table", "classes", "class", "'=SUM(A1), \"quoted\"", "response", "0.12345"));
    }

    @Test
    void markdownKeepsMarkupAsText() {
        assertThat(Format.MARKDOWN.render(naming("<b>a|b</b>"))).contains("| \\<b\\>a\\|b\\</b\\> | 123 ms |");
    }

    @Test
    void jsonHasItsSchemaAndNullForWhatIsNoNumber() {
        assertThat(Format.JSON.render(naming("a")))
                .isEqualToIgnoringWhitespace("{\"schema\":1,\"x\":null,\"warnings\":[]}");
    }
}
