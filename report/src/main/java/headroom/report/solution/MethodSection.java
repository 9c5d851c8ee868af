package headroom.report.solution;

import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.solve.Method;
import java.util.List;
import java.util.stream.Stream;

/** The tree of methods behind a solution, which {@code --explain} prints. */
public final class MethodSection {
    private record Step(int depth, Method method) {}

    private MethodSection() {}

    public static List<Block> blocks(String heading, Method method) {
        return List.of(
                new Block.Heading(heading),
                new TableBuilder<>("methods", steps(method, 0).toList())
                        .text(
                                "method",
                                step -> ". ".repeat(step.depth())
                                        + step.method().name())
                        .text("result", step -> step.method().exact() ? "exact" : "approximate")
                        .column(
                                "estimatedCost",
                                step -> Unit.SECONDS.of(step.method().seconds()))
                        .text("detail", step -> step.method().detail())
                        .build());
    }

    public static String sentence(Method method) {
        return "Method: " + method.name()
                + (method.exact() ? ", which solves this model exactly." : ", an approximation.");
    }

    public static Data data(Method method) {
        return Data.object()
                .with("method", method.name())
                .with("exact", method.exact())
                .with("detail", method.detail())
                .with("seconds", method.seconds())
                .with("parts", method.parts().stream().map(MethodSection::data).toList());
    }

    private static Stream<Step> steps(Method method, int depth) {
        return Stream.concat(
                Stream.of(new Step(depth, method)), method.parts().stream().flatMap(part -> steps(part, depth + 1)));
    }
}
