package headroom.ingest.remote.sql;

import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.Driver;
import java.sql.DriverPropertyInfo;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.Types;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;

/**
 * Just enough JDBC to hand statements and their bound values to a Spark session in this process. It goes by reflection,
 * so that it compiles without Spark.
 */
public final class LocalSpark implements Driver {
    private interface Calls {
        Object answer(String method, Object[] args) throws ReflectiveOperationException;
    }

    private static <T> T proxy(Class<T> type, Calls calls) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, args) -> calls.answer(method.getName(), args)));
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }

    @Override
    public Connection connect(String url, Properties info) {
        return proxy(Connection.class, (method, args) -> switch (method) {
            case "getMetaData" ->
                proxy(
                        DatabaseMetaData.class,
                        (asked, none) -> asked.equals("supportsTransactions") ? (Object) false : "Spark SQL");
            case "createStatement" -> statement("");
            case "prepareStatement" -> statement((String) args[0]);
            default -> null;
        });
    }

    private static PreparedStatement statement(String prepared) {
        Map<Integer, Object> bound = new TreeMap<>();
        return proxy(PreparedStatement.class, (method, args) -> switch (method) {
            case "setDouble", "setLong" -> bound.put((Integer) args[0], args[1]);
            case "executeQuery" -> {
                Object session = call(
                        Class.forName("org.apache.spark.sql.SparkSession")
                                .getMethod("builder")
                                .invoke(null),
                        "getOrCreate");
                yield results(session.getClass()
                        .getMethod("sql", String.class, Object.class)
                        .invoke(
                                session,
                                args == null ? prepared : args[0],
                                bound.values().toArray()));
            }
            default -> null;
        });
    }

    private static ResultSet results(Object frame) throws ReflectiveOperationException {
        List<?> rows = (List<?>) call(frame, "collectAsList");
        Object firstField = ((Object[]) call(call(frame, "schema"), "fields"))[0];
        String type = (String) call(call(firstField, "dataType"), "simpleString");
        var position = new AtomicInteger(-1);
        var wasNull = new AtomicBoolean();
        return proxy(ResultSet.class, (method, args) -> switch (method) {
            case "next" -> position.incrementAndGet() < rows.size();
            case "wasNull" -> wasNull.get();
            case "getMetaData" ->
                proxy(
                        ResultSetMetaData.class,
                        (asked, column) -> asked.equals("getColumnTypeName")
                                ? type
                                : (Object) Map.of("timestamp", Types.TIMESTAMP, "bigint", Types.BIGINT)
                                        .getOrDefault(type, Types.OTHER));
            case "getString", "getLong", "getDouble" -> {
                Object row = rows.get(position.get());
                Object value = row.getClass().getMethod("get", int.class).invoke(row, (Integer) args[0] - 1);
                wasNull.set(value == null);
                yield method.equals("getDouble")
                        ? (Object) (value == null ? 0.0 : ((Number) value).doubleValue())
                        : value;
            }
            default -> null;
        });
    }

    @Override
    public boolean acceptsURL(String url) {
        return url.startsWith("jdbc:local-spark:");
    }

    @Override
    public DriverPropertyInfo[] getPropertyInfo(String url, Properties info) {
        return new DriverPropertyInfo[0];
    }

    @Override
    public int getMajorVersion() {
        return 1;
    }

    @Override
    public int getMinorVersion() {
        return 0;
    }

    @Override
    public boolean jdbcCompliant() {
        return false;
    }

    @Override
    public Logger getParentLogger() {
        return Logger.getGlobal();
    }
}
