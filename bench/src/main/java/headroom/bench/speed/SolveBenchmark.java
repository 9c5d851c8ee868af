package headroom.bench.speed;

import headroom.solve.model.Model;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The solve call alone, in a warm JVM. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-XX:+UseSerialGC", "-Xms1g", "-Xmx1g"})
@SuppressWarnings("NullAway.Init") // JMH fills in the parameter and calls the setup.
public class SolveBenchmark {
    @Param
    public Problem problem;

    private Model model;
    private Textbook textbook;

    @Setup
    public void read() throws IOException {
        var reference = new Reference(problem.modelName);
        model = reference.model();
        textbook = new Textbook(reference);
    }

    @Benchmark
    public double headroom() {
        return problem.solve(model);
    }

    @Benchmark
    public double textbook() {
        return problem.solve(textbook);
    }
}
