package headroom.report.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Makes a table column by column from a list of values, and leaves out the columns that stay blank. */
public final class TableBuilder<T> {
    private final String key;
    private final List<T> values;
    private final List<Block.Column> columns = new ArrayList<>();
    private final List<List<Cell>> cells = new ArrayList<>();
    private Optional<String> scenario = Optional.empty();

    public TableBuilder(String key, Collection<T> values) {
        this.key = key;
        this.values = List.copyOf(values);
    }

    public TableBuilder<T> ofScenario(String name) {
        scenario = Optional.of(name);
        return this;
    }

    public TableBuilder<T> text(String name, Function<T, String> text) {
        return column(name, value -> new Cell.Text(text.apply(value)));
    }

    /** A column whose heading is its name in words: {@code originalSystem} is headed "original system". */
    public TableBuilder<T> column(String name, Function<T, Cell> cell) {
        return column(new Block.Column(name, name.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT)), cell);
    }

    public TableBuilder<T> column(Block.Column heading, Function<T, Cell> cell) {
        List<Cell> column = values.stream().map(cell).toList();
        if (column.stream().anyMatch(one -> !one.display().isEmpty())) {
            columns.add(heading);
            cells.add(column);
        }
        return this;
    }

    public Block.Table build() {
        List<List<Cell>> rows = IntStream.range(0, values.size())
                .mapToObj(row -> cells.stream().map(column -> column.get(row)).toList())
                .toList();
        return new Block.Table(key, scenario, columns, rows);
    }
}
