package headroom.solve.mva;

import static headroom.solve.Models.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import headroom.solve.Solution;
import headroom.solve.SolveOptions;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What holds for every separable method, with any speeds, and the choice among them. */
class SeparableTest {
    private static final String FOUR_CLASSES = """
            classes: {a: {population: N}, b: {population: N}, c: {population: N}, d: {population: N, think: 9}}
            centers: {cpu: {demand: {a: 1, b: 2, c: 3, d: 4}, servers: 8}, disk: {demand: {a: 0.1, d: 0.3}}}
            """;

    @Provide
    Arbitrary<String> methods() {
        return Arbitraries.of(Separable.METHODS);
    }

    @Property(seed = "14", tries = 500)
    void customersAreConservedAndNoCenterDoesMoreThanItCan(@ForAll long seed, @ForAll("methods") String method) {
        Model model = larger(seed);

        Solution solution = Plain.solve(method, model);

        assertThat(solution.warnings()).noneMatch(warning -> warning.code().equals("not-converged"));
        for (CustomerClass customers : model.classes()) {
            if (customers.intensity() instanceof Intensity.Closed closed) {
                double present = solution.centers().values().stream()
                        .mapToDouble(
                                center -> center.classes().get(customers.name()).queue())
                        .sum();
                assertThat(present + solution.throughput(customers.name()) * closed.thinkTime())
                        .isCloseTo(closed.population(), within(1e-9));
            }
        }
        for (Center center : model.centers()) {
            double work = model.classes().stream()
                    .mapToDouble(customers -> solution.throughput(customers.name()) * center.demand(customers.name()))
                    .sum();
            assertThat(work).isLessThan(new Speeds(center.service()).highest() + 1e-11);
        }
    }

    @Property(seed = "15", tries = 300)
    void orderEmptyClassesAndIdleCentersChangeNothing(@ForAll long seed, @ForAll("methods") String method) {
        Model model = larger(seed);
        var classes = new ArrayList<>(model.classes());
        classes.add(new CustomerClass("empty", new Intensity.Closed(0, 1)));
        var centers = new ArrayList<>(model.centers());
        centers.add(Center.queueing("idle", 3, Map.of("empty", 1.0, "c1", 0.0)));
        Collections.reverse(classes);
        Collections.reverse(centers);

        Solution changed = Plain.solve(method, new Model(classes, centers));

        Plain.solve(method, model)
                .classes()
                .forEach((name, result) ->
                        assertThat(changed.responseTime(name)).isCloseTo(result.response(), withinPercentage(1e-4)));
    }

    @Property(seed = "16", tries = 300)
    void twinClassesFareAlike(@ForAll long seed, @ForAll("methods") String method) {
        Model model = Plain.random(seed);
        CustomerClass first = model.classes().get(0);
        var classes = new ArrayList<>(model.classes());
        classes.add(new CustomerClass("twin", first.intensity()));
        var centers = new ArrayList<>(model.centers());
        centers.replaceAll(center -> {
            var demands = new LinkedHashMap<>(center.demands());
            demands.put("twin", center.demand(first.name()));
            return center.withDemands(demands);
        });

        Solution solution = Plain.solve(method, new Model(classes, centers));

        assertThat(solution.responseTime("twin"))
                .isCloseTo(solution.responseTime(first.name()), withinPercentage(1e-4));
    }

    @Property(seed = "17", tries = 100)
    void theLatticeHoldsTheSolutionAtEveryPopulationUpToATotal(@ForAll long seed) {
        Model model = Plain.random(seed);
        List<CustomerClass> classes = model.classes();
        var seen = new ArrayList<List<Integer>>();

        Separable.lattice(model, 4, level -> {
            seen.add(IntStream.range(0, classes.size())
                    .mapToObj(level::customers)
                    .toList());
            Solution expected =
                    Plain.solve("exact", Plain.withPopulations(model, each -> level.customers(classes.indexOf(each))));
            for (int c = 0; c < classes.size(); c++) {
                String name = classes.get(c).name();
                assertThat(level.throughput(c)).isCloseTo(expected.throughput(name), within(1e-10));
                for (int k = 0; k < model.centers().size(); k++) {
                    var center = expected.centers().get(model.centers().get(k).name());
                    assertThat(level.queue(c, k))
                            .isCloseTo(center.classes().get(name).queue(), within(1e-10));
                }
            }
        });

        assertThat(seen).doesNotHaveDuplicates().hasSize(vectors(classes, 4));
    }

    @ParameterizedTest
    @CsvSource({"5, 1, exact", "500, 1, finite-source-linearizer", "500, 0, schweitzer", "1, 0, exact"})
    void autoTakesTheMostAccurateMethodThatFitsOrElseTheCheapest(String population, double seconds, String method) {
        var model = parse(FOUR_CLASSES.replace("N", population));
        var options = SolveOptions.defaults().withSeconds(seconds);

        var solution = Separable.solver(options).solve(model);

        assertThat(solution.method().name()).isEqualTo(method);
        assertThat(solution.method().seconds()).isPositive().isEqualTo(Separable.seconds(model, options));
    }

    @Test
    void aForcedMethodThatCannotFitIsRefused() {
        assertThatThrownBy(() -> Plain.solve("exact", parse(FOUR_CLASSES.replace("N", "1e12"))))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("too much time");
    }

    private static Model larger(long seed) {
        return Plain.withPopulations(Plain.random(seed), customers -> Math.pow(Plain.population(customers), 2) * 0.75);
    }

    private static int vectors(List<CustomerClass> classes, int total) {
        if (classes.isEmpty()) {
            return 1;
        }
        return IntStream.rangeClosed(0, (int) Math.min(total, Plain.population(classes.get(0))))
                .map(customers -> vectors(classes.subList(1, classes.size()), total - customers))
                .sum();
    }
}
