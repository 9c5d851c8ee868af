package headroom.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import headroom.solve.Certification.Outcome;
import headroom.solve.Certification.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

class CertificationTest {
    /** The published approximations of domains treat admission by priority as if it preempted. */
    @Test
    void everyMethodIsRightOrRefusesButForTwoKnownMisses() {
        var failures = Solvers.methods().stream()
                .flatMap(method -> outcomes(method).stream()
                        .filter(one -> one.verdict() == Verdict.FAILED)
                        .map(one -> method + ": " + one.problem()))
                .toList();

        assertEquals(List.of("book: admission by priority", "paper: admission by priority"), failures);
    }

    @Test
    void theAutomaticChoiceGetsEveryAnswerToItsRounding() {
        assertThat(Certification.run(Solvers.automatic(), Certification.allProblems(), 0))
                .allMatch(one -> one.verdict() == Verdict.PASSED);
    }

    @Test
    void aSolverThatLeavesDomainsOutPassesOnlyTheBasicProblems() {
        Solver careless = model -> Solvers.automatic().solve(model.withDomains(List.of()));

        assertThat(Certification.run(careless, 0)).allMatch(one -> one.verdict() == Verdict.PASSED);
        assertThat(Certification.run(careless, Certification.allProblems(), 0.1))
                .filteredOn(one -> one.verdict() == Verdict.FAILED)
                .extracting(Outcome::problem)
                .contains("open domain", "full domain", "admission by priority", "stop and wait");
    }

    @Test
    void aFalseClaimToBeExactFails() {
        Solver boastful = model -> Solvers.automatic()
                .solve(model.withCenters(model.centers().stream()
                        .map(center -> center.withSteal(0.01))
                        .toList()))
                .withMethod(new Method("boastful", true));
        assertTrue(Certification.run(boastful, 0.5).stream().allMatch(one -> one.verdict() == Verdict.FAILED));
    }

    private static List<Outcome> outcomes(String method) {
        return Certification.run(
                Solvers.of(new SolveOptions(method, 1, false, 1, 0.05)), Certification.allProblems(), 0.1);
    }
}
