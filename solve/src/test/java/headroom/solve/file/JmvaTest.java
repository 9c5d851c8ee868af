package headroom.solve.file;

import static headroom.solve.Models.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import headroom.solve.Models;
import headroom.solve.Solution;
import headroom.solve.Solvers;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Service;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JmvaTest {
    private static final String FILE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <model><parameters>
            <classes number="2"><closedclass name="a" population="3"/>
              <closedclass name="b" population="0"/></classes>
            <stations number="2"><listation name="cpu" servers="1">
              <servicetimes><servicetime customerclass="a">0.5</servicetime>
                <servicetime customerclass="b">2.5E-1</servicetime></servicetimes>
              <visits><visit customerclass="a">4.0</visit><visit customerclass="b">1</visit></visits>
            </listation><ldstation name="disks">
              <servicetimes><servicetimes customerclass="a">1;0.5;0.5</servicetimes>
                <servicetimes customerclass="b">4;2;2</servicetimes></servicetimes>
              <visits><visit customerclass="a">3</visit><visit customerclass="b">2</visit></visits>
            </ldstation></stations>
            </parameters></model>
            """;
    private static final String MODEL = """
            classes: {a: {population: 3}, b: {population: 0}}
            centers: {cpu: {demand: {a: 2, b: 0.25}}, disks: {demand: {a: 3, b: 8}, servers: 2}}
            """;

    private static Jmva.Contents read(String text) {
        return Jmva.read("m.jmva", text);
    }

    @Test
    void demandIsVisitsTimesServiceHoweverTheFileIsSaved() {
        for (String text : List.of(
                FILE,
                "\uFEFF" + FILE.replace("\n", "\r\n"),
                "\n\n" + FILE.replace("UTF-8", "UTF-16"),
                FILE.replace("<model>", "<!-- <a> --><model xmlns=\"urn:any\">")
                        .replace(">0.5<", "> <![CDATA[0.5]]>\n<"))) {
            assertThat(Jmva.recognises(text)).isTrue();
            assertThat(read(text)).isEqualTo(new Jmva.Contents(parse(MODEL), List.of()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "classes: {model: 1}", "<ddsml><model/></ddsml>", "<models>", "<!-- <model> -->"})
    void otherFilesAreNotRecognised(String text) {
        assertThat(Jmva.recognises(text)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            </model>        | <whatIf type="Customer Numbers" values="1;2"/></model> | 14 | what-if analysis is not run
            </model>        | <algParams><algType name="Chow"/></algParams></model>  | 14 | "Chow"
            </parameters>   | <ReferenceStation><Class name="a" refStation="cpu"/></ReferenceStation></parameters> | 14 | 4.0 visits
            population="3"  | population="3" priority="2" | 3 | priorities have no effect
            servers="1"     | servers="1" buffer="2"      | 5 | "buffer"
            servers="1"     | servers="4"                 | 5 | approximates the 4 servers
            """)
    void whatIsNotHonouredIsWarnedOf(String plain, String changed, int line, String cause) {
        assertThat(read(FILE.replace(plain, changed)).warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message())
                        .startsWith("m.jmva:" + line + ": ")
                        .contains(cause));
    }

    @Test
    void timesThatAreNoNumberOfServersBecomeSpeeds() {
        Jmva.Contents contents = read(FILE.replace("1;0.5;0.5", "1;2;4").replace("4;2;2", "4;8;16"));

        assertThat(contents.model()).isEqualTo(parse(MODEL.replace("servers: 2", "speeds: [1, 0.5, 0.25]")));
        assertThat(contents.warnings()).extracting(Warning::code).containsExactly("jmva-differs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4;2;2           | 4;2;1             | 11 | not separable
            4;2;2           | 4;2               | 11 | 3 customers
            4;2;2           | 4;0;2             | 11 | some of these service times are zero
            >0.5<           | >0,5<             | 6  | must be a number
            >0.5<           | >NaN<             | 6  | must be a number
            >0.5<           | >-1<              | 6  | zero or more
            >0.5<           | >1e300<           | 5  | too large
            >0.5<           | >1e308<           | 6  | too large
            >0.5<           | >&half;<          | 6  | not valid XML
            population="3"  | population="2.5"  | 3  | whole number
            population="3"  | ''                | 3  | no attribute "population"
            name="disks"    | name="cpu"        | 9  | used twice
            name="disks"    | name="d" servers="2" | 9 | also has several servers
            servers="1"     | servers="0"       | 5  | at least one server
            classes number="2" | classes number="3" | 3 | there are 2
            class="a">4.0   | class="b">4.0     | 8  | in their order
            <visit customerclass="b">1</visit> | '' | 8 | one for each class
            listation       | prsstation        | 5  | a priority station is not read
            </model>        | <blockingRegion/></model> | 14 | "blockingRegion" is not read
            </model>        | <parameters/></model> | 14 | given twice
            </model>        | </model><model/>  | 14 | not valid XML
            </stations>     | ''                | 14 | not valid XML
            <model>         | <model jaba="true"> | 2 | JABA
            <model>         | <!DOCTYPE model [<!ENTITY half "0.5">]><model> | 2 | DOCTYPE
            <model>         | <!DOCTYPE model SYSTEM "absent.dtd"><model>    | 2 | DOCTYPE
            """)
    void faultsGetTheirLineAndCause(String right, String wrong, int line, String cause) {
        assertThatThrownBy(() -> read(FILE.replace(right, wrong)))
                .isInstanceOf(ModelException.class)
                .hasMessageStartingWith("m.jmva:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void sizeAndNestingAreLimited() {
        assertThatThrownBy(() -> read("<model>".repeat(100_000))).hasMessageContaining("nested more than 32");
        assertThatThrownBy(() -> read(FILE + " ".repeat(16_000_000))).hasMessageContaining("16 million");
    }

    @Property(seed = "11", tries = 300)
    void aFileCutShortIsRefused(@ForAll long seed) {
        String cut = FILE.substring(
                0, new SplittableRandom(seed).nextInt(FILE.strip().length()));

        assertThatThrownBy(() -> read(cut)).isInstanceOf(ModelException.class).hasMessageStartingWith("m.jmva:");
    }

    @Test
    void oneClassesServersAreWrittenAsATimeForEachCustomer() {
        Model model = parse("{classes: {a: {population: 4, think: 3}}, centers: {think: {demand: 6, servers: 3}}}");

        assertThat(Jmva.write(model))
                .contains(">6.0;3.0;2.0;2.0<", "<delaystation name=\"think 2\">", "refStation=\"think 2\"");
        assertThat(Jmva.cautions(model)).isEmpty();
    }

    @Test
    void serversThatJmvaApproximatesAreCautionedOf() {
        assertThat(Jmva.cautions(parse(MODEL))).extracting(Warning::code).containsExactly("jmva-differs");
        assertThat(Jmva.write(parse(MODEL)))
                .contains("<listation name=\"disks\" servers=\"2\">", "<description>JMVA approximates");
    }

    @Test
    void namesStayText() {
        Model model = parse(MODEL.replace("cpu", "'<a b=\"&amp;\"> ''é🛒 '"));

        assertThat(read(Jmva.write(model)).model()).isEqualTo(model);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            population: 2.5             | ''               | ''  | fractional population
            population: 3e9             | ''               | ''  | 2147483647 customers
            population: 1e6             | ', servers: 2'   | ''  | a service time for each
            rate: 1, mix: {x: 1}        | ''               | ''  | the mix
            rate: 1                     | ', background: 1%' | '' | background load
            rate: 1                     | ', steal: 1%'    | ''  | steal
            rate: 1                     | ', speeds: [1, 2]' | '' | open class
            rate: 1                     | '}, "a\\tb": {demand: 1' | '' | control character
            rate: 1                     | '' | 'domains: {d: {classes: a, limit: 1}}' | the domain "d"
            rate: 1                     | '' | 'submodels: {s: k}'                    | the submodel "s"
            population: 1               | '' | 'periods: [{seconds: 1, population: {a: 2}}]' | periods
            """)
    void whatTheFormatCannotHoldIsRefused(String intensity, String center, String section, String cause) {
        Model model = parse("classes: {a: {" + intensity + "}}\ncenters: {k: {demand: 0.1" + center + "}}\n" + section);

        assertThatThrownBy(() -> Jmva.write(model))
                .isInstanceOf(ModelException.class)
                .hasMessageStartingWith("a JMVA file cannot hold ")
                .hasMessageContaining(cause);
    }

    @Property(seed = "12", tries = 300)
    void whatIsWrittenSolvesToTheSameResults(@ForAll long seed) {
        Model model = writable(seed);
        Solution expected = Solvers.named("exact").solve(model);

        Solution actual = Solvers.named("exact").solve(read(Jmva.write(model)).model());

        for (CustomerClass customers : model.classes()) {
            String name = customers.name();
            double think = customers.intensity() instanceof Intensity.Closed closed ? closed.thinkTime() : 0;
            assertThat(actual.throughput(name)).isCloseTo(expected.throughput(name), within(1e-9));
            assertThat(actual.responseTime(name)).isCloseTo(expected.responseTime(name) + think, within(1e-9));
        }
        for (Center center : model.centers()) {
            assertThat(actual.queue(center.name())).isCloseTo(expected.queue(center.name()), within(1e-9));
            assertThat(actual.utilization(center.name())).isCloseTo(expected.utilization(center.name()), within(1e-9));
        }
    }

    /** A separable model with no background load and, if it is closed, by chance a load-dependent center. */
    private static Model writable(long seed) {
        var random = new SplittableRandom(seed);
        Model model = Models.separable(seed);
        var centers = new ArrayList<>(model.centers());
        centers.replaceAll(center -> center.withBackground(0));
        int population = (int) JmvaStation.population(model.classes());
        if (population > 0
                && model.classes().stream().allMatch(customers -> customers.intensity() instanceof Intensity.Closed)
                && random.nextBoolean()) {
            List<Double> speeds = random.doubles(random.nextInt(population) + 1L, 0.5, 3)
                    .boxed()
                    .toList();
            centers.set(0, centers.get(0).withService(new Service.LoadDependent(speeds)));
        }
        return model.withCenters(centers);
    }
}
