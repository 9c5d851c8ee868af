package headroom.bench.accuracy;

import headroom.solve.Certification;
import headroom.solve.Certification.Problem;
import headroom.solve.Solvers;
import headroom.solve.model.ModelException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints what each method makes of the certification problems. */
public final class Certified {
    private Certified() {}

    public static void main(String[] arguments) {
        System.out.println("| Method | Right to rounding | Refused | Largest other errors |\n|---|---|---|---|");
        for (String method : Solvers.methods()) {
            var errors = new LinkedHashMap<String, Double>();
            int right = 0;
            int refused = 0;
            for (Problem problem : Certification.allProblems()) {
                try {
                    double error = problem.error(Solvers.named(method).solve(problem.model()));
                    if (error <= problem.rounding()) {
                        right++;
                    } else {
                        errors.put(problem.name(), error);
                    }
                } catch (ModelException refusal) {
                    refused++;
                }
            }
            String largest = errors.entrySet().stream()
                    .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                    .limit(3)
                    .map(one -> String.format(Locale.ROOT, "%.1f%% on %s", 100 * one.getValue(), one.getKey()))
                    .collect(Collectors.joining(", "));
            System.out.println("| `" + method + "` | " + right + " | " + refused + " | " + largest + " |");
        }
    }
}
