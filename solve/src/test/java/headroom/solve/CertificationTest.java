package headroom.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import headroom.solve.Certification.Outcome;
import headroom.solve.Certification.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;

class CertificationTest {
    @Test
    void everyMethodIsRightOrRefuses() {
        var failures = Solvers.methods().stream()
                .flatMap(method -> outcomes(method).stream()
                        .filter(one -> one.verdict() == Verdict.FAILED)
                        .map(one -> method + ": " + one))
                .toList();
        assertEquals(List.of(), failures);
    }

    @Test
    void theAutomaticChoiceRefusesNothing() {
        assertTrue(Certification.run(Solvers.automatic(), 0).stream().allMatch(one -> one.verdict() == Verdict.PASSED));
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
        return Certification.run(Solvers.of(new SolveOptions(method, 1, false, 1, 0.05)), 0.1);
    }
}
