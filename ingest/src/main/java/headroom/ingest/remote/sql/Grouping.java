package headroom.ingest.remote.sql;

import headroom.ingest.text.BadValue;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The one statement that groups a table's rows by interval. Names in it are quoted, and values are bound. */
final class Grouping {
    private final SqlTable table;
    private final String quote;
    private final String source;
    private final String seconds;

    /** Whether the time column holds the clock on the wall, and no instant. */
    final boolean zoneless;

    private final boolean postgres;
    private final boolean numeric;

    Grouping(Connection connection, SqlTable table) throws SQLException {
        this.table = table;
        String product = connection.getMetaData().getDatabaseProductName().toLowerCase(Locale.ROOT);
        boolean backticks =
                Stream.of("spark", "hive", "databricks", "mysql", "mariadb").anyMatch(product::contains);
        postgres = product.contains("postgres");
        quote = backticks ? "`" : "\"";
        source = table.isQuery()
                ? "(\n" + table.source().strip().replaceAll(";$", "") + "\n) measured"
                : Pattern.compile("\\.")
                        .splitAsStream(table.source())
                        .map(this::quoted)
                        .collect(Collectors.joining("."));

        String time = quoted(table.time());
        try (Statement probe = connection.createStatement();
                ResultSet none = probe.executeQuery("SELECT " + time + " FROM " + source + " WHERE 1 = 0")) {
            ResultSetMetaData column = none.getMetaData();
            int type = column.getColumnType(1);
            numeric = Set.of(Types.INTEGER, Types.BIGINT, Types.NUMERIC, Types.DECIMAL, Types.DOUBLE)
                    .contains(type);
            if (!numeric
                    && (!(postgres || backticks)
                            || (type != Types.TIMESTAMP && type != Types.TIMESTAMP_WITH_TIMEZONE))) {
                throw new BadValue("the column " + time + " holds " + column.getColumnTypeName(1)
                        + ", which cannot be grouped by interval in " + product
                        + ". Give a `query` that makes it seconds since 1970.");
            }
            zoneless = postgres && column.getColumnTypeName(1).equals("timestamp");
        }
        // No count of seconds is as large as a count of milliseconds since 1973.
        seconds = numeric
                ? "(CASE WHEN " + time + " > 1e11 THEN " + time + " / 1e3 ELSE " + time + " END)"
                : postgres ? "EXTRACT(EPOCH FROM " + time + ")" : "UNIX_TIMESTAMP(" + time + ")";
    }

    /** Its rows are the interval's number, the name, the count of rows, and then the aggregates. */
    PreparedStatement statement(Connection connection, List<Aggregate> aggregates) throws SQLException {
        List<String> columns = List.copyOf(table.columns().keySet());
        // Only a bare column can use an index.
        boolean bare = postgres && !numeric;
        String compared = bare ? quoted(table.time()) : seconds;
        PreparedStatement statement = connection.prepareStatement("SELECT bucket, subject, COUNT(*), "
                + aggregates.stream().map(Aggregate::sql).collect(Collectors.joining(", "))
                + " FROM (SELECT CEILING(" + seconds + " / ?) AS bucket, "
                + table.by().map(this::quoted).orElse("''") + " AS subject, "
                + IntStream.range(0, columns.size())
                        .mapToObj(i -> quoted(columns.get(i)) + " AS c" + i)
                        .collect(Collectors.joining(", "))
                + " FROM " + source + " WHERE " + quoted(table.time()) + " IS NOT NULL"
                + (table.from().isPresent() ? " AND " + compared + " > ?" : "")
                + (table.to().isPresent() ? " AND " + compared + " <= ?" : "")
                + ") bucketed GROUP BY bucket, subject");
        statement.setDouble(1, (double) table.interval().toSeconds());
        int position = 2;
        for (Instant bound :
                Stream.concat(table.from().stream(), table.to().stream()).toList()) {
            if (bare) {
                statement.setObject(
                        position++,
                        zoneless ? LocalDateTime.ofInstant(bound, table.zone()) : bound.atOffset(ZoneOffset.UTC));
            } else {
                statement.setLong(position++, bound.getEpochSecond());
            }
        }
        return statement;
    }

    private String quoted(String name) {
        return quote + name.replace(quote, quote + quote) + quote;
    }
}
