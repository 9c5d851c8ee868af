package headroom.ingest.remote.sql;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How to reach a database.
 *
 * @param jars the driver's jar files; none if it is on the class path
 * @param driverClass needed only for a driver that does not register itself
 */
public record Database(
        String url,
        List<Path> jars,
        Optional<String> driverClass,
        Optional<String> user,
        Optional<String> password,
        Duration timeout) {
    private static final Pattern SECRET_IN_URL =
            Pattern.compile("(?i)(?:password|pwd|token|secret|key)[^=&;]*=([^&;]+)|//[^/:@]+:([^@]+)@");

    public Database {
        jars = List.copyOf(jars);
    }

    URLClassLoader drivers() throws MalformedURLException {
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), Database.class.getClassLoader());
    }

    Connection connect(ClassLoader drivers) throws SQLException {
        var properties = new Properties();
        user.ifPresent(name -> properties.setProperty("user", name));
        password.ifPresent(secret -> properties.setProperty("password", secret));
        for (Driver driver : driverClass.isPresent()
                ? List.of(named(driverClass.get(), drivers))
                : ServiceLoader.load(Driver.class, drivers)) {
            Connection connection = driver.acceptsURL(url) ? driver.connect(url, properties) : null;
            if (connection != null) {
                return connection;
            }
        }
        throw new SQLException("no driver takes this URL. Give the path of the database's JDBC jar as `driver`");
    }

    private static Driver named(String name, ClassLoader drivers) throws SQLException {
        try {
            return Class.forName(name, false, drivers)
                    .asSubclass(Driver.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException missing) {
            throw new SQLException("there is no JDBC driver " + name + ". Add its jar to `driver`", missing);
        }
    }

    /** A driver's message without the URL or any secret, which drivers like to repeat. */
    String scrubbed(String message) {
        Stream<String> inUrl = SECRET_IN_URL
                .matcher(url)
                .results()
                .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2)));
        return Stream.concat(password.stream(), inUrl)
                .filter(secret -> !secret.isEmpty())
                .reduce(message.replace(url, "the URL"), (text, secret) -> text.replace(secret, "***"));
    }

    @Override
    public String toString() {
        return "Database";
    }
}
