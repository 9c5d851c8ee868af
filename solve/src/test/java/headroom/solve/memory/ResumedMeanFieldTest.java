package headroom.solve.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Models;
import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.Solver;
import headroom.solve.model.Center;
import headroom.solve.model.Model;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

class ResumedMeanFieldTest {
    private static final Model MODEL = Models.parse("""
            classes: {a: {population: 60, think: 8}, b: {rate: 3}, c: {population: 20}}
            centers:
              cpu: {servers: 3, demand: {a: 0.1, b: 0.1, c: 1}}
              disk1: {demand: {a: 0.05, b: 0.1, c: 0.1}}
              disk2: {demand: {a: 0.08, b: 0.02, c: 0.2}}
            domains: {online: {classes: [a, b], limit: 16}, batch: {classes: [c], limit: 12}}
            """);

    @Test
    void whateverCameBeforeItAgreesWithAFreshStart() {
        SolveOptions options = SolveOptions.defaults().withMethod("schweitzer");
        Solver fresh = MeanField.solver(Sharing.AGGREGATE, options);
        var resumed = new ResumedMeanField(options, model -> {
            throw new AssertionError("The method should take this model.");
        });
        for (int servers : new int[] {3, 2, 8, 3}) {
            var centers = new ArrayList<>(MODEL.centers());
            centers.set(0, Center.queueing("cpu", servers, centers.get(0).demands()));
            Model model = MODEL.withCenters(centers);
            Solution solution = resumed.solve(model);

            fresh.solve(model)
                    .classes()
                    .forEach((name, expected) -> assertThat(solution.responseTime(name))
                            .isCloseTo(expected.response(), withinPercentage(0.5)));
        }
    }
}
