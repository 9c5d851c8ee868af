package headroom.solve;

import static headroom.solve.Models.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.solve.file.ModelFile;
import headroom.solve.model.Center;
import headroom.solve.model.Model;
import headroom.solve.model.Submodel;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Submodels with methods of their own, and callers' solvers. */
class ApartTest {
    private static final String CENTERS = """
            classes: {a: {population: 3, think: 2}, b: {population: 2}}
            centers:
              cpu: {demand: {a: 0.3, b: 0.5}}
              d1: {demand: {a: 0.4, b: 0.1}}
              d2: {demand: {a: 0.2, b: 0.6}}
            """;

    private static Model disksBy(String method) {
        return parse(CENTERS + "submodels: {disks: {members: [d1, d2], method: " + method + "}}");
    }

    @Test
    void exactPartsOfASeparableModelGiveItsExactSolution() {
        for (long seed = 0; seed < 25; seed++) {
            Model flat = Models.separable(seed);
            List<String> names = flat.centers().stream().map(Center::name).toList();
            var outer = new ArrayList<>(names.subList(1, (names.size() + 2) / 2));
            outer.add("inner");
            Model nested = flat.withSubmodels(List.of(
                    new Submodel("outer", outer, "exact"), new Submodel("inner", names.subList(0, 1), "exact")));
            assertAlike(
                    Solvers.automatic().solve(nested), Solvers.named("exact").solve(flat));
        }
    }

    @Test
    void aSubmodelOfBatchClassesAloneGetsTheResultsOfItsMethod() {
        String batch = CENTERS.replace(", think: 2", "");
        Solution apart = Models.solve(batch + "submodels: {all: {members: [cpu, d1, d2], method: Schweitzer}}");
        assertAlike(apart, Solvers.named("schweitzer").solve(parse(batch)));
        assertThat(apart.method().exact()).isFalse();
        assertThat(apart.method().parts()).singleElement().satisfies(part -> {
            assertThat(part.name()).isEqualTo("schweitzer");
            assertThat(part.detail()).contains("the submodel \"all\"");
        });
    }

    @Test
    void aCallersSolverGetsItsSubmodelAloneWithAndWithoutADomain() {
        Solver halving = part -> {
            assertThat(part.centers()).extracting(Center::name).containsExactly("d1", "d2");
            return Solvers.named("exact")
                    .solve(part.withCenters(part.centers().stream()
                            .map(one -> one.withSteal(0.5))
                            .toList()));
        };
        Solver solver = Solvers.of(SolveOptions.defaults().withSolver("Halving", halving));
        String slower = CENTERS.replace("0.4, b: 0.1", "0.8, b: 0.2").replace("0.2, b: 0.6", "0.4, b: 1.2");
        for (String domains : List.of("", "domains: {memory: {classes: [a, b], limit: 3}}\n")) {
            Model model =
                    parse(CENTERS + domains).withSubmodels(disksBy("halving").submodels());
            assertAlike(solver.solve(model), Solvers.named("balance").solve(parse(slower + domains)));
        }
    }

    @Test
    void aCallersSolverCanTakeTheWholeModel() {
        var options = SolveOptions.defaults().withSolver("mine", Solvers.named("schweitzer"));
        Solution solved = Solvers.of(options.withMethod("mine")).solve(parse(CENTERS));
        assertAlike(solved, Solvers.named("schweitzer").solve(parse(CENTERS)));
        assertThatThrownBy(() -> options.withSolver("Exact", Solvers.automatic()))
                .hasMessageContaining("no method has");
    }

    /** The higher rank has the center to itself, and an idle class changes nothing. */
    @Test
    void aSubmodelKeepsItsPriorityBesideClassesThatPassItBy() {
        Solution solved = Models.solve("""
                classes: {a: {population: 1, think: 2}, b: {population: 1}, c: {population: 1}, idle: {population: 0}}
                centers: {cpu: {demand: {a: 1, b: 1, idle: 1}, priority: [a, b]}, disk: {demand: {c: 4}}}
                submodels: {processor: {members: [cpu], method: priority-mva}}
                """);
        assertThat(solved.responseTime("a")).isCloseTo(1, within(1e-7));
        assertThat(solved.responseTime("c")).isCloseTo(4, within(1e-7));
    }

    @Test
    void aMethodIsWrittenAndChecked() {
        assertThat(parse(ModelFile.yaml(disksBy("linearizer")))).isEqualTo(disksBy("linearizer"));
        assertThatThrownBy(() -> Solvers.automatic().solve(disksBy("linearizr")))
                .hasMessageContainingAll("\"disks\"", "\"linearizer\"");
    }

    @Test
    void aSaturatedModelSaysSo() {
        String open = CENTERS.replace("population: 3, think: 2", "rate: 3");
        Solution solved = Models.solve(open + "submodels: {disks: {members: [d1, d2], method: schweitzer}}");
        assertThat(solved.saturation().orElseThrow().center()).isEqualTo("d1");
    }

    static void assertAlike(Solution actual, Solution expected) {
        expected.classes().forEach((name, result) -> {
            assertThat(actual.throughput(name)).isCloseTo(result.throughput(), within(1e-7));
            assertThat(actual.responseTime(name)).isCloseTo(result.response(), within(1e-7));
        });
        expected.centers()
                .forEach((name, result) -> assertThat(actual.queue(name)).isCloseTo(result.queue(), within(1e-7)));
    }
}
