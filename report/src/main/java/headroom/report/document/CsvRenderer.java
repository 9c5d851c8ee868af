package headroom.report.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/**
 * All of a document's tables under one header, so that any CSV reader takes them: the first column names the table,
 * and a row leaves blank the columns that its table lacks. Figures are unrounded, in seconds, per second and fractions.
 */
final class CsvRenderer {
    /**
     * A spreadsheet runs text that starts like this as a formula; East Asian ones take the full-width signs too. A
     * leading tab or carriage return would also do, but is written as its code.
     */
    private static final Pattern FORMULA = Pattern.compile("[\\p{Z}\\p{Cf}]*[=+\\-@\\uff1d\\uff0b\\uff0d\\uff20]");

    private CsvRenderer() {}

    static String render(Document document) {
        List<Map<String, String>> records = new ArrayList<>();
        Set<String> header = new LinkedHashSet<>(List.of("table"));
        for (Block block : document.blocks()) {
            if (block instanceof Block.Table table) {
                table.scenario().ifPresent(name -> header.add("scenario"));
                table.rows().forEach(row -> records.add(record(table, row)));
            }
        }
        records.forEach(record -> header.addAll(record.keySet()));
        return Stream.concat(
                        Stream.of(header.stream().map(CsvRenderer::text)),
                        records.stream().map(record -> header.stream().map(key -> record.get(key))))
                .map(cells -> CSVFormat.RFC4180.format(cells.toArray()) + "\n")
                .collect(Collectors.joining());
    }

    private static Map<String, String> record(Block.Table table, List<Cell> row) {
        Map<String, String> record = new LinkedHashMap<>();
        record.put("table", table.key());
        table.scenario().ifPresent(name -> record.put("scenario", text(name)));
        for (int column = 0; column < row.size(); column++) {
            Cell cell = row.get(column);
            record.put(
                    table.columns().get(column).key(),
                    cell instanceof Cell.Figure figure ? number(figure.value()) : text(cell.display()));
        }
        return record;
    }

    private static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "";
    }

    private static String text(String text) {
        String safe = Terminal.safe(text);
        return FORMULA.matcher(safe).lookingAt() ? "'" + safe : safe;
    }
}
