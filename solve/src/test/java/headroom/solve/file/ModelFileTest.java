package headroom.solve.file;

import static headroom.solve.Models.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import headroom.solve.Models;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Period;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Service;
import headroom.solve.model.Submodel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
    private static final String MODEL = """
            classes:
              tso: {population: 78.5, think: 10.1}
              web: {rate: 3.2, mix: {get: 3, put: 1}}
            centers:
              cpu: {demand: {tso: 0.074, get: 0.01, put: 0.00002}, servers: 2, background: 0.05, steal: 0.1}
              small-disks: {kind: delay, demand: {tso: 0.05}}
            periods:
              - {seconds: 60, population: {tso: 70}}
            """;
    private static final String GROUPED = """
            classes:
              tso: {population: 20, think: 10}
              batch: {population: 2}
            centers:
              cpu: {demand: {tso: 0.25, batch: 2}}
              array: {demand: {tso: 0.5, batch: 1}, speeds: [1, 1.5, 2]}
              log: {demand: {batch: 1}}
            domains:
              memory: {classes: [tso, batch], limit: 8, priority: [tso, batch], centers: [array, log]}
            submodels:
              storage: [disks, log]
              disks: [array]
            """;

    @Test
    void aModelIsWrittenAsPeopleWriteIt() {
        assertThat(ModelFile.yaml(parse(MODEL))).isEqualTo(MODEL);
        assertThat(ModelFile.yaml(parse(GROUPED))).isEqualTo(GROUPED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            demand: {tso: 0.25, batch: 2} | visits: {tso: 1, batch: 8}, service: 250ms
            demand: {tso: 0.25, batch: 2} | visits: 2, service: {tso: 125ms, batch: 1}
            demand: {batch: 1}            | visits: {tso: 0, batch: 4}, service: {batch: 0.25}
            demand: {tso: 0.5, batch: 1}, speeds: [1, 1.5, 2] | visits: {tso: 2, batch: 4}, rates: [4, 6, 480/min]
            """)
    void visitsTimesServiceIsDemand(String demand, String restated) {
        assertThat(GROUPED).contains(demand);
        assertThat(parse(GROUPED.replace(demand, restated))).isEqualTo(parse(GROUPED));
    }

    @Test
    void aLoneClassVisitsAFlowEquivalentCenterOnce() {
        assertThat(parse("{classes: {a: {population: 3}}, centers: {rest: {rates: [0.5, 0.75]}}}")
                        .centers())
                .containsExactly(new Center("rest", new Service.LoadDependent(List.of(1.0, 1.5)), Map.of("a", 2.0), 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1, 1.5, 2]        | []                            | 6  | list is empty
            [1, 1.5, 2]        | [0, 1]                        | 6  | more than zero
            [1, 1.5, 2]        | [1], servers: 2               | 6  | both speeds and servers
            [1, 1.5, 2]        | [1], kind: delay              | 6  | nobody waits
            speeds             | rates                         | 6  | both demand and rates
            demand: {batch: 1} | rates: [1, 2]                 | 7  | nobody visits
            demand: {batch: 1} | service: 1                    | 7  | nobody visits
            demand: {batch: 1} | visits: 1                     | 7  | no "service"
            demand: {batch: 1} | visits: {bacth: 1}, service: 1 | 7 | Did you mean "batch"?
            demand: {batch: 1} | visits: 1, service: {tso: 1}  | 7  | no service time
            demand: {batch: 1} | visits: 1e300, service: 1e300 | 7  | too large
            demand: {batch: 1} | visits: 1e10, service: 1e10   | 7  | too large
            demand: {batch: 1} | visits: {tso: 1}, service: {tso: 1, batch: 1} | 7 | never gets there
            limit: 8           | limit: 2.5                    | 9  | whole number
            limit: 8           | size: 8                       | 9  | unknown key
            classes: [tso,     | classes: [tos,                | 9  | Did you mean "tso"?
            disks: [array]     | disks: [aray]                 | 12 | Did you mean "array"?
            """)
    void faultsInVisitsSpeedsAndGroupsGetTheirLine(String right, String wrong, int line, String cause) {
        assertRefused(GROUPED.replace(right, wrong), line, cause);
    }

    static void assertRefused(String yaml, int line, String cause) {
        assertThatThrownBy(() -> parse(yaml))
                .isInstanceOf(ModelException.class)
                .hasMessageStartingWith("model.yaml:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void unitsCaseAndDefaultsChangeNothing() {
        String restated = MODEL.replace("0.074", "74ms")
                .replace("rate: 3.2", "Rate: 192/min")
                .replace("steal: 0.1", "steal: 10%, scheduling: PS, kind: queueing");

        assertThat(parse(restated)).isEqualTo(parse(MODEL));
        assertThat(parse("{classes: {a: {rate: 1}}, centers: {log: {demand: {a: 1}, scheduling: fcfs}}}")
                        .centers())
                .containsExactly(Center.queueing("log", 1, Map.of("a", 1.0)).withScheduling(Scheduling.FCFS));
    }

    @Test
    void aStudyIsNoModel() {
        assertThat(ModelFile.isModel(Node.parse("m", MODEL))).isTrue();
        assertThat(ModelFile.isModel(Node.parse("m", MODEL + "measurements: a.csv")))
                .isFalse();
        assertThat(ModelFile.isModel(Node.parse("m", "[classes]"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tso: 0.074       | tos: 0.074            | 5 | Did you mean "tso"?
            get: 0.01        | web: 0.01             | 5 | has a mix
            0.074            | -1                    | 5 | zero or more
            0.074            | 1e300                 | 5 | too large
            servers: 2       | servers: 0            | 5 | at least one server
            servers: 2       | servers: 2.5          | 5 | whole number
            servers: 2       | servers: 2000000000   | 5 | delay center
            servers: 2       | priority: [tos]       | 5 | Did you mean "tso"?
            steal: 0.1       | steal: 100%           | 5 | under 100%
            steal: 0.1       | steal: 10             | 5 | from 0 to 1
            kind: delay      | kind: dealy           | 6 | Did you mean "delay"?
            kind: delay      | kind: delay, servers: 2      | 6 | nobody waits
            kind: delay      | kind: delay, background: 1%  | 6 | no capacity
            get: 3, put: 1   | get: 0, put: 0        | 3 | is zero
            get: 3, put: 1   | get: 75%, put: 25     | 3 | all one way
            get: 3           | get: 3, tso: 1        | 3 | used twice
            rate: 3.2        | rate: 1, think: 1     | 3 | no think time
            rate: 3.2        | think: 1              | 3 | either a population
            centers:         | '  idle: {population: 1};centers:' | 4 | no time anywhere
            {tso: 70}        | {web: 70}             | 8 | open class
            {tso: 70}        | {tsa: 70}             | 8 | Did you mean "tso"?
            seconds: 60      | seconds: 0            | 7 | no time at all
            centers:         | centres:              | 4 | Did you mean "centers"?
            """)
    void faultsGetTheirLineAndCause(String right, String wrong, int line, String cause) {
        assertRefused(MODEL.replace(right, wrong.replace(';', '\n')), line, cause);
    }

    @Test
    void aModelMadeInCodeCannotRepeatAName() {
        Model model = parse(MODEL);

        assertThatThrownBy(() ->
                        model.withCenters(Collections.nCopies(2, model.centers().get(0))))
                .hasMessageContaining("\"cpu\" is used twice");
        assertThatThrownBy(() ->
                        model.withClasses(Collections.nCopies(2, model.classes().get(0))))
                .hasMessageContaining("\"tso\" is used twice");
    }

    @Property(seed = "7", tries = 200)
    void anyModelReadsBackFromYamlAndJson(@ForAll long seed) throws IOException {
        Model model = grouped(Models.any(seed), new SplittableRandom(seed));
        Map<String, Object> tree = ModelFile.tree(model);
        tree.putAll(Map.of("schema", 1, "warnings", List.of(), "name", "a model", "sources", List.of("a.csv")));

        assertThat(ModelFile.yaml(model).lines()).allMatch(line -> line.length() <= 100);
        assertThat(parse(ModelFile.yaml(model))).isEqualTo(model);
        assertThat(parse(new ObjectMapper().writeValueAsString(tree))).isEqualTo(model);
    }

    /** The model with, by chance, a load-dependent center, a domain and nested submodels. */
    private static Model grouped(Model plain, SplittableRandom random) {
        var centers = new ArrayList<>(plain.centers());
        List<Double> speeds =
                random.doubles(random.nextInt(1, 30), 0.1, 9).boxed().toList();
        if (random.nextBoolean()) {
            centers.set(0, centers.get(0).withService(new Service.LoadDependent(speeds)));
        }
        List<String> classes = plain.classes().stream().map(CustomerClass::name).toList();
        List<String> guarded =
                centers.stream().map(Center::name).limit(random.nextInt(3)).toList();
        var domain = new Domain("pool", classes, random.nextInt(1, 99), classes.subList(0, random.nextInt(2)), guarded);
        var submodels =
                List.of(new Submodel("inner", List.of(centers.get(0).name())), new Submodel("outer", List.of("inner")));
        return new Model(
                plain.classes(),
                centers,
                plain.periods(),
                random.nextBoolean() ? List.of(domain) : List.of(),
                submodels.subList(0, random.nextInt(3)));
    }

    @Property(seed = "8", tries = 300)
    void hostileNamesReadBack(@ForAll("names") Set<String> names) {
        Map<String, Double> amounts = names.stream().collect(Collectors.toMap(name -> name, name -> 1.5e-12));
        var model = new Model(
                names.stream()
                        .map(name -> new CustomerClass(name, new Intensity.Closed(1, 1)))
                        .toList(),
                names.stream().map(name -> Center.delay(name, amounts)).toList(),
                List.of(new Period(1, amounts)),
                List.of(new Domain(names.iterator().next(), List.copyOf(names), 1)),
                List.of(new Submodel(String.join("", names) + " together", List.copyOf(names))));

        assertThat(parse(ModelFile.yaml(model))).isEqualTo(model);
    }

    @Provide
    Arbitrary<Set<String>> names() {
        return Arbitraries.oneOf(
                        Arbitraries.strings().ofMaxLength(8),
                        Arbitraries.strings().ascii().ofMaxLength(4),
                        Arbitraries.of("null", "~", "No", "001", "<<", "a: b", "GET /a?b=[1]", " x ", "#", "*a", "🛒"),
                        Arbitraries.of("---", "a\n", "a\u2028b", "\uD800", "$1\\", "x".repeat(1100), "rate", "RATE"))
                .filter(name -> !name.isBlank())
                .set()
                .ofMinSize(1)
                .ofMaxSize(4);
    }
}
