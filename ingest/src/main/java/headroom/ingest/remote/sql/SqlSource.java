package headroom.ingest.remote.sql;

import headroom.ingest.ExportException;
import headroom.ingest.Remote;
import headroom.ingest.text.BadValue;
import java.io.IOException;
import java.io.Writer;
import java.net.URLClassLoader;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.ServiceConfigurationError;

/**
 * A table or query of a performance database (Lazowska et al. 1984, section 12.2), read through JDBC.
 *
 * @param name what reports and errors call it
 */
public record SqlSource(String name, Database database, SqlTable table) implements Remote {
    @Override
    public void fetch(Writer export) throws IOException {
        try (URLClassLoader drivers = database.drivers();
                Connection connection = database.connect(drivers)) {
            List<Aggregate> aggregates = Aggregate.of(table.columns().values());
            readOnly(connection);
            var grouping = new Grouping(connection, table);
            try (PreparedStatement statement = grouping.statement(connection, aggregates)) {
                statement.setQueryTimeout((int) database.timeout().toSeconds());
                try (ResultSet rows = statement.executeQuery()) {
                    new Totals(aggregates, rows).write(export, table.interval().toSeconds(), grouping.zoneless);
                }
            }
        } catch (BadValue bad) {
            throw new ExportException(name + ": " + bad.getMessage());
        } catch (SQLException | ServiceConfigurationError | LinkageError refused) {
            String cause = database.scrubbed(String.valueOf(refused.getMessage()))
                    .lines()
                    .findFirst()
                    .orElse("");
            throw new ExportException(name + ": the database cannot be read: " + cause.replaceAll("\\.$", "")
                    + ". Check the URL, the login and the names.");
        }
    }

    /** Inputs are never changed: where the engine has transactions, this one cannot write and is never committed. */
    private static void readOnly(Connection connection) throws SQLException {
        if (connection.getMetaData().supportsTransactions()) {
            connection.setAutoCommit(false);
            connection.setReadOnly(true);
        }
    }
}
