package headroom.solve.memory;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.solve.Solution;
import headroom.solve.Solvers;
import headroom.solve.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Prints the figures of docs/domains.md. */
@EnabledIfSystemProperty(named = "errors", matches = "true")
class DomainErrorsTest {
    private static final List<String> CHEAP = List.of("aggregate", "book", "paper");

    @Test
    void onSauersCases() {
        for (String method :
                Stream.concat(Stream.of("auto", "hybrid"), CHEAP.stream()).toList()) {
            var byPolicy = new TreeMap<String, List<Double>>();
            for (SauerCase system : SauerCase.all()) {
                byPolicy.computeIfAbsent(system.policy().replaceAll("\\d", ""), unused -> new ArrayList<>())
                        .addAll(system.errors(Solvers.named(method).solve(system.model()), "true")
                                .subList(1, 3));
            }
            byPolicy.forEach((policy, errors) -> print(method + ", " + policy, errors));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onRandomModels(boolean ranked) {
        var errors = new TreeMap<String, List<Double>>();
        for (int seed = 0; seed < 500; seed++) {
            Model model = RandomDomains.shared(seed, ranked);
            Solution reference = Solvers.named("balance").solve(model);
            for (String method : CHEAP) {
                Solution solution = Solvers.named(method).solve(model);
                reference
                        .classes()
                        .forEach((name, result) -> errors.computeIfAbsent(method, unused -> new ArrayList<>())
                                .add(Math.abs(solution.responseTime(name) / result.response() - 1)));
            }
        }
        errors.forEach((method, own) -> print(method + (ranked ? ", random priority" : ", random fcfs"), own));
    }

    private static void print(String label, List<Double> errors) {
        assertThat(errors).isNotEmpty().noneMatch(error -> error.isNaN());
        var summary = errors.stream().mapToDouble(error -> 100 * error).summaryStatistics();
        System.out.printf(
                Locale.ROOT, "%s: mean %.1f%%, worst %.3g%%%n", label, summary.getAverage(), summary.getMax());
    }
}
