package headroom.ingest.remote.sql;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;

/** Against Spark SQL in local mode. The Maven profile {@code spark} turns it on. */
class SparkTest extends Engine {
    @BeforeAll
    void needsTheProfile() {
        assumeTrue(Boolean.getBoolean("headroom.spark"), "needs the profile spark");
    }

    @Override
    Database database() {
        return new Database(
                "jdbc:local-spark:",
                List.of(),
                Optional.of(LocalSpark.class.getName()),
                Optional.empty(),
                Optional.empty(),
                Duration.ofMinutes(2));
    }

    @Override
    String numbers(int count) {
        return "range(1, " + (count + 1) + ") AS numbers(n)";
    }

    @Override
    String instant(String seconds) {
        return "timestamp_seconds(" + seconds + ")";
    }

    @Override
    String quoted(String name) {
        return '`' + name.replace("`", "``") + '`';
    }
}
