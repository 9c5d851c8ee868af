package headroom.solve;

import headroom.solve.Solution.ClassResult;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs a solver on small problems with known answers, as Schwetman proposed in the Purdue report. */
public final class Certification {
    private static final double ROUNDING = 1e-6;

    private Certification() {}

    /**
     * A model, and the true result of each of its classes.
     *
     * @param rounding the relative error that the answers themselves may have
     */
    public record Problem(String name, Model model, Map<String, ClassResult> answers, double rounding) {
        public Problem {
            answers = Map.copyOf(answers);
        }

        public Problem(String name, Model model, Map<String, ClassResult> answers) {
            this(name, model, answers, ROUNDING);
        }

        /** The largest relative error in a class's throughput or response time. */
        public double error(Solution solution) {
            return answers.entrySet().stream()
                    .mapToDouble(answer -> Certification.error(solution, answer.getKey(), answer.getValue()))
                    .reduce(0, Math::max);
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

    /** The basic problems, which are separable and try a method's arithmetic. */
    public static List<Problem> problems() {
        return KnownAnswers.all();
    }

    /** The basic problems, and those with published results, other disciplines, domains, a window or a lock. */
    public static List<Problem> allProblems() {
        return Stream.concat(problems().stream(), WiderAnswers.all().stream()).toList();
    }

    /** One outcome for each of the basic {@link #problems}. */
    public static List<Outcome> run(Solver solver, double tolerance) {
        return run(solver, problems(), tolerance);
    }

    /**
     * One outcome for each problem.
     *
     * @param tolerance the relative error allowed in each throughput and response time. A solution that calls itself
     *     exact is allowed only rounding.
     */
    public static List<Outcome> run(Solver solver, List<Problem> problems, double tolerance) {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new ModelException("a tolerance must lie between 0 and 1, such as 0.05, but is " + tolerance + ".");
        }
        return problems.stream().map(one -> judge(solver, one, tolerance)).toList();
    }

    private static Outcome judge(Solver solver, Problem problem, double tolerance) {
        Solution solution;
        try {
            solution = solver.solve(problem.model());
        } catch (ModelException refusal) {
            return new Outcome(problem.name(), Verdict.REFUSED, String.valueOf(refusal.getMessage()));
        }
        double worst = problem.error(solution);
        double allowed = Math.max(problem.rounding(), solution.method().exact() ? 0 : tolerance);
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
