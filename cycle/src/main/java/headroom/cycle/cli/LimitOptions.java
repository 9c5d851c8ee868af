package headroom.cycle.cli;

import headroom.cycle.study.Study;
import headroom.report.compare.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The option of every command that judges a system by service levels. */
final class LimitOptions {
    @Option(
            names = "--limit",
            paramLabel = "LIMIT",
            description = "A limit to meet, in quotes, such as 'browse.p95<=300ms':"
                    + " CLASS.response<=TIME, CLASS.p95<=TIME (or p50, p90, p99), CENTER.utilization<=SHARE, or"
                    + " CLASS.throughput with >= or <=. Repeatable, and added to the study's.")
    List<String> limits = new ArrayList<>();

    Study addedTo(Study study) {
        return study.withLimits(Stream.concat(
                        study.limits().stream(), limits.stream().map(text -> Limit.parse(text, "--limit " + text)))
                .toList());
    }
}
