package headroom.solve;

import headroom.solve.Solution.ClassResult;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import java.util.List;
import java.util.Map;

/** Runs a solver on small problems with known answers, as Schwetman proposed in the Purdue report. */
public final class Certification {
    private static final double ROUNDING = 1e-6;

    private Certification() {}

    /** A model, and the true result of each of its classes. */
    public record Problem(String name, Model model, Map<String, ClassResult> answers) {
        public Problem {
            answers = Map.copyOf(answers);
        }
    }

    /** A solver refuses by throwing {@link ModelException}. */
    public enum Verdict {
        PASSED,
        REFUSED,
        FAILED
    }

    /** What a solver made of one problem. The detail is its worst error, or its reason for refusing. */
    public record Outcome(String problem, Verdict verdict, String detail) {}

    public static List<Problem> problems() {
        return KnownAnswers.all();
    }

    /**
     * One outcome for each problem.
     *
     * @param tolerance the relative error allowed in each throughput and response time. A solution that calls itself
     *     exact is allowed only rounding.
     */
    public static List<Outcome> run(Solver solver, double tolerance) {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new ModelException("a tolerance must lie between 0 and 1, such as 0.05, but is " + tolerance + ".");
        }
        return problems().stream().map(one -> judge(solver, one, tolerance)).toList();
    }

    private static Outcome judge(Solver solver, Problem problem, double tolerance) {
        Solution solution;
        try {
            solution = solver.solve(problem.model());
        } catch (ModelException refusal) {
            return new Outcome(problem.name(), Verdict.REFUSED, String.valueOf(refusal.getMessage()));
        }
        double worst = problem.answers().entrySet().stream()
                .mapToDouble(answer -> error(solution, answer.getKey(), answer.getValue()))
                .reduce(0, Math::max);
        double allowed = solution.method().exact() ? ROUNDING : Math.max(ROUNDING, tolerance);
        return new Outcome(
                problem.name(),
                worst <= allowed ? Verdict.PASSED : Verdict.FAILED,
                "relative error " + (float) worst + ", allowed " + allowed);
    }

    private static double error(Solution solution, String className, ClassResult known) {
        ClassResult found = solution.classes().get(className);
        return found == null
                ? Double.POSITIVE_INFINITY
                : Math.max(
                        Math.abs(found.throughput() / known.throughput() - 1),
                        Math.abs(found.response() / known.response() - 1));
    }
}
