package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.cycle.Cycle;
import headroom.cycle.study.Studies;
import headroom.cycle.study.Study;
import headroom.ingest.Progress;
import headroom.parameterize.Baseline;
import headroom.report.compare.Check;
import headroom.report.compare.Validation;
import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.Solvers;
import java.util.List;
import org.junit.jupiter.api.Test;

class VerdictsTest {
    @Test
    void leavingOutPercentilesChangesNoCheckThatCounts() {
        Study study = Studies.open(List.of(Run.ROOT.resolve("fixtures/shop/growth")), false);
        Solver solver = Solvers.automatic();
        Baseline baseline = new Cycle(study, solver, Progress.SILENT).baseline().orElseThrow();
        Solution solution = solver.solve(baseline.model());
        Validation whole = Validation.of(baseline, solution, solver, study.tolerances());
        Validation quick = Validation.forVerdicts(baseline, solution, solver, study.tolerances());

        assertThat(quick.rows())
                .isEqualTo(Check.counted(whole.rows()))
                .hasSizeLessThan(whole.rows().size());
        assertThat(quick.heldOut().orElseThrow().rows())
                .isNotEmpty()
                .isEqualTo(Check.counted(whole.heldOut().orElseThrow().rows()));
    }
}
