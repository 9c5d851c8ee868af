package headroom.solve.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.Solvers;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Service;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** JMT's example files solve to the results that JMVA stored in them. */
class JmvaSamplesTest {
    private static final Solver SOLVER = Solvers.automatic();

    @ParameterizedTest
    @CsvSource({
        "1cl_1stat_mm1, 4",
        "1cl_2stat_loaddep, 8",
        "1cl_2stat_mm1k, 8",
        "2cl_3stat_closed, 24",
        "2cl_3stat_whatif_popmix, 456",
        "3c_3stat_mixed, 36"
    })
    void everyStoredMeasureIsMet(String name, int measures) throws Exception {
        Path file = Path.of(System.getProperty("headroom.root"), "../shared/samples/jmva", name + ".jmva");
        assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), "needs ../shared");
        Model model = Jmva.read(name, Files.readString(file)).model();
        Element root = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();

        assertThat(all(root, "measure")).hasSize(measures);
        for (Element stored : all(root, "solutions")) {
            Model step = stored.hasAttribute("iterationValue")
                    ? mixed(model, Double.parseDouble(stored.getAttribute("iterationValue")))
                    : model;
            Solution solution = SOLVER.solve(step);
            for (Element measure : all(stored, "measure")) {
                var ofClass = (Element) measure.getParentNode();
                String station = ((Element) ofClass.getParentNode()).getAttribute("station");
                Center center = step.centers().stream()
                        .filter(each -> each.name().equals(station))
                        .findFirst()
                        .orElseThrow();
                String className = ofClass.getAttribute("customerclass");
                String type = measure.getAttribute("measureType");
                assertThat(inJmvasTerms(step, solution, center, className, type))
                        .as("%s of %s at %s", type, className, station)
                        .isCloseTo(Double.parseDouble(measure.getAttribute("meanValue")), within(1e-9));
            }
        }
    }

    /** In these files a class makes one visit where it has a demand, and none elsewhere. */
    private static double inJmvasTerms(
            Model model, Solution solution, Center center, String className, String measure) {
        Solution.Share share = solution.centers().get(center.name()).classes().get(className);
        return switch (measure) {
            case "Throughput" -> center.demand(className) > 0 ? solution.throughput(className) : 0;
            case "Queue length", "Number of Customers" -> share.queue();
            case "Residence time" -> share.residence();
            case "Utilization" -> {
                if (center.service() instanceof Service.LoadDependent) {
                    yield 1 - chanceOfEmpty(model, center);
                }
                yield center.service() instanceof Service.Delay ? share.queue() : share.utilization();
            }
            default -> throw new AssertionError(measure);
        };
    }

    /** With one closed class this is G(N) of the other centers over G(N) of all, and each X(n) is G(n - 1) / G(n). */
    private static double chanceOfEmpty(Model model, Center center) {
        CustomerClass only = model.classes().get(0);
        List<Center> others =
                model.centers().stream().filter(other -> !other.equals(center)).toList();
        double chance = 1;
        for (int n = 1; n <= JmvaStation.population(model.classes()); n++) {
            Model fewer = model.withClasses(List.of(only.withIntensity(new Intensity.Closed(n, 0))));
            chance *= SOLVER.solve(fewer).throughput(only.name())
                    / SOLVER.solve(fewer.withCenters(others)).throughput(only.name());
        }
        return chance;
    }

    /** A step of the population mix analysis, which gives the first of two classes a fraction of all customers. */
    private static Model mixed(Model model, double fraction) {
        double all = JmvaStation.population(model.classes());
        double first = Math.rint(fraction * all);
        return model.withClasses(List.of(
                model.classes().get(0).withIntensity(new Intensity.Closed(first, 0)),
                model.classes().get(1).withIntensity(new Intensity.Closed(all - first, 0))));
    }

    private static List<Element> all(Element parent, String tag) {
        NodeList found = parent.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }
}
