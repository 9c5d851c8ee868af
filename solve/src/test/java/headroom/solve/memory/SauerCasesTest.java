package headroom.solve.memory;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.solve.SolveOptions;
import headroom.solve.Solvers;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The methods on the 36 systems of the memory paper. */
class SauerCasesTest {
    static List<SauerCase> cases() {
        return SauerCase.all();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theDefaultIsWithinTwoPercent(SauerCase system) {
        assertThat(system.errors(Solvers.automatic().solve(system.model()), "true"))
                .allMatch(error -> error < 0.02);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theFallbackIsWithinTenPercent(SauerCase system) {
        var hybrid = Solvers.of(SolveOptions.defaults().withMethod("hybrid").withPrecision(0.05));

        assertThat(system.errors(hybrid.solve(system.model()), "true")).allMatch(error -> error < 0.1);
    }

    /** Where a shared limit is tight, the printed response times are far lower than this method's, and than the truth. */
    @Test
    void thePapersMethodGivesItsPrintedResultsUnlessASharedLimitIsTight() {
        var compared = cases().stream()
                .filter(system ->
                        system.policy().equals("independent") || system.number("limit1") >= system.number("n1") / 5)
                .toList();
        var errors = new ArrayList<Double>();
        for (SauerCase system : compared) {
            errors.addAll(system.errors(Solvers.named("paper").solve(system.model()), "paper")
                    .subList(1, 3));
        }

        assertThat(compared).hasSize(27);
        assertThat(errors.stream().mapToDouble(Double::doubleValue).average().orElseThrow())
                .isLessThan(0.03);
        assertThat(errors).allMatch(error -> error < 0.15);
    }

    @Test
    void theCheapMethodsAreWithinFivePercentOnIndependentLimits() {
        for (SauerCase system : cases().subList(0, 9)) {
            for (String method : List.of("aggregate", "book", "paper")) {
                assertThat(system.errors(Solvers.named(method).solve(system.model()), "true"))
                        .as("%s on %s", method, system)
                        .allMatch(error -> error < 0.05);
            }
        }
    }
}
