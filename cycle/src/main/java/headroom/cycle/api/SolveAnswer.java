package headroom.cycle.api;

import com.fasterxml.jackson.databind.JsonNode;
import headroom.cycle.cli.Invocation;
import java.util.List;

/** A model's solution. A time that saturation leaves without a bound is infinite. */
public final class SolveAnswer extends Answer {
    SolveAnswer(Invocation invocation) {
        super(invocation);
    }

    /** The names of the classes, and of the kinds of request in their mixes. */
    public List<String> classes() {
        return keys(data().path("classes"));
    }

    public List<String> centers() {
        return keys(data().path("centers"));
    }

    public double throughput(String className) {
        return unboundedIfNull(ofClass(className).path("throughput"));
    }

    /** The mean. It leaves out think time, and includes waiting for a domain. */
    public double responseTime(String className) {
        return unboundedIfNull(ofClass(className).path("response"));
    }

    /** The 50th, 90th, 95th or 99th percentile of response time. */
    public double percentile(String className, int percent) {
        String key = resolve("percentile", "p" + percent, List.of("p50", "p90", "p95", "p99"));
        return unboundedIfNull(ofClass(className).path(key));
    }

    /** The busy share of all the center's servers, from 0 to 1. */
    public double utilization(String center) {
        return unboundedIfNull(named(data().path("centers"), "center", center).path("utilization"));
    }

    private JsonNode ofClass(String name) {
        return named(data().path("classes"), "class", name);
    }
}
