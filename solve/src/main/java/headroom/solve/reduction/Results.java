package headroom.solve.reduction;

import headroom.solve.Solution;
import headroom.solve.Solution.CenterResult;
import headroom.solve.Solution.ClassResult;
import headroom.solve.Solution.Share;
import java.util.Map;
import java.util.Objects;

/** Reading and rewriting the solution of a reduced model. */
final class Results {
    private Results() {}

    static CenterResult center(Solution solution, String name) {
        return Objects.requireNonNull(solution.centers().get(name), name);
    }

    static Share share(CenterResult center, String className) {
        return Objects.requireNonNull(center.classes().get(className), className);
    }

    static Solution replaced(Solution solution, Map<String, ClassResult> classes, Map<String, CenterResult> centers) {
        return new Solution(solution.method(), classes, centers, solution.saturation(), solution.warnings());
    }

    /** A product in which no part of an infinite time or queue is zero, not NaN. */
    static double times(double weight, double value) {
        return weight == 0 ? 0 : weight * value;
    }
}
