package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.Format;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The HTML report in a real browser. */
class PageTest {
    private static final int PHONE = 375;
    private static final int A4 = 688;
    private static final int DESKTOP = 1200;
    private static final String STUDY = "fixtures/modifications/study.yaml";
    private static final String MARKUP = "</title></script><img src=x onerror=alert(1)>\"'&amp;<!--\u00e9\ud83d\ude00";

    private static Browser browser;

    @TempDir
    Path folder;

    /** Started here and not once for all, so that each test is counted as skipped where there is no browser. */
    @BeforeEach
    void start() {
        if (browser == null) {
            browser = Browser.start();
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private Path report(Object... args) {
        Path page = folder.resolve(args[0] + ".html");
        Run run =
                Run.of(Stream.concat(Arrays.stream(args), Stream.of("-o", page)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return page;
    }

    private Path specimens(String name) throws IOException {
        return Files.writeString(folder.resolve("specimens.html"), Format.HTML.render(Specimens.naming(name)));
    }

    /** Opens the page on a phone, where it must be silent, ask for nothing, fit, and keep its axes legible. */
    private static void assertSound(Path page) throws IOException {
        browser.open(page, PHONE, true);

        assertThat(browser.console()).as("console of %s", page).isEmpty();
        assertThat(browser.requests()).containsExactly(page.toUri().toString());
        assertThat(browser.value("document.documentElement.scrollWidth").asInt())
                .as("width of %s", page)
                .isLessThanOrEqualTo(PHONE);
        assertThat(browser.value("""
                [...document.querySelectorAll('svg text')].filter(text => {
                  const box = text.getBoundingClientRect();
                  return box.width > 0 && (box.height < 12 || box.left < 0 || box.right > innerWidth);
                }).map(text => text.textContent)""")).as("small or cut text in %s", page).isEmpty();
    }

    @Test
    void everyCommandWritesASoundPage() throws IOException {
        String model = "fixtures/timesharing/model.yaml";
        for (Path page : List.of(
                report("cycle", STUDY),
                report("validate", "fixtures/mpl-history"),
                report("inspect", STUDY),
                report("model", STUDY),
                report("solve", model),
                report("bounds", model),
                report("capacity", model, "--limit", "users.response<=40s"),
                report("sweep", model, "--vary", "users.population=1..10"),
                report("domain-limit", model),
                report("catalogue"))) {
            assertSound(page);
            assertThat(browser.seen("main td")).as("figures in %s", page).isNotEmpty();
        }
    }

    @Test
    void figuresEqualThoseOfTheJson() {
        List<JsonNode> rows = Run.items(Run.json("validate", STUDY).at("/validation/rows"));
        browser.open(report("validate", STUDY), DESKTOP, true);

        List<String> headings = browser.seen("[data-key=validation] th");
        List<String> cells = browser.seen("[data-key=validation] td");
        assertThat(cells).isNotEmpty().hasSize(rows.size() * headings.size());
        for (int row = 0; row < rows.size(); row++) {
            for (String column : List.of("measured", "model")) {
                assertThat(figure(cells.get(row * headings.size() + headings.indexOf(column))))
                        .isCloseTo(rows.get(row).get(column).asDouble(), withinPercentage(0.5));
            }
        }
    }

    /** A figure as people read it, in seconds, per second or as a fraction. */
    private static double figure(String text) {
        Matcher parts = Pattern.compile("([\\d,.]+) ?(\\S*)").matcher(text);
        assertThat(parts.matches()).as(text).isTrue();
        Map<String, Double> units = Map.of("", 1.0, "s", 1.0, "ms", 1e-3, "/s", 1.0, "/min", 1 / 60.0, "%", 0.01);
        return Double.parseDouble(parts.group(1).replace(",", "")) * units.get(parts.group(2));
    }

    @Test
    void theSliderMovesTheCursorAndTheFigures() throws IOException {
        browser.open(specimens("web"), DESKTOP, true);
        assertThat(browser.seen(".step td")).containsExactly("web", "2");

        browser.find(".slider input").sendKeys(Keys.ARROW_LEFT);

        assertThat(browser.seen(".step td")).containsExactly("web", "1");
        assertThat(browser.seen(".verdicts b")).containsExactly("1 web");
        assertThat(browser.find(".slider input").getDomAttribute("aria-valuetext"))
                .isEqualTo("1 web");
        // A load of 1, on an axis from 0 to 4.
        assertThat(browser.find(".cursor").getDomAttribute("x1")).isEqualTo("25%");
    }

    @Test
    void eachLoadOnTheSliderIsASolution() throws IOException {
        Path model = Files.writeString(
                folder.resolve("queue.yaml"), "classes: {web: {rate: 4}}\ncenters: {cpu: {demand: {web: 100ms}}}\n");
        browser.open(report("solve", model), DESKTOP, true);
        double earlier = 0;
        for (int step = 0; step < 3; step++) {
            List<String> cells = browser.seen(".step td");
            double throughput = figure(cells.get(1));

            assertThat(throughput).isGreaterThan(earlier);
            // M/M/1: R = D / (1 - X D).
            assertThat(figure(cells.get(2))).isCloseTo(0.1 / (1 - 0.1 * throughput), withinPercentage(0.5));
            earlier = throughput;
            browser.find(".slider input").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        }
    }

    @Test
    void valuesAreReadByPointerAndByKeyboard() throws IOException {
        browser.open(specimens("web"), DESKTOP, true);

        new Actions(browser.driver()).moveToElement(browser.find("g.point use")).perform();
        assertThat(browser.seen(".tip")).containsExactly("measured\nweb\nweb: 3.00\nweb: 250 ms");

        browser.find("figure").sendKeys(Keys.ESCAPE, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        assertThat(browser.seen(".tip")).containsExactly("2.00\nweb: 150 ms to 300 ms\nweb: 200 ms");
    }

    @Test
    void aLabelFullOfMarkupStaysText() throws IOException {
        String tags = "[...new Set([...document.querySelectorAll('*')].map(e => e.localName))].sort()";
        browser.open(specimens("web"), PHONE, true);
        JsonNode plain = browser.value(tags);

        assertSound(specimens(MARKUP));

        assertThat(browser.value(tags)).isEqualTo(plain);
        assertThat(browser.driver().getTitle()).isEqualTo(MARKUP);
        for (String place : List.of(
                "h1",
                "h2",
                ".headline",
                "dd",
                "figcaption",
                ".legend span",
                ".bars .name",
                ".network b",
                "td",
                "summary")) {
            assertThat(browser.seen(place)).as(place).contains(MARKUP);
        }
        browser.find("figure").sendKeys(Keys.ARROW_RIGHT);
        assertThat(browser.seen(".tip").get(0)).contains(MARKUP + ": 100 ms");
    }

    @Test
    void withoutScriptsThePageIsWholeAndFoldedDetailPrints() throws IOException {
        String content = "header, p, td, figcaption, li, text";
        Path page = specimens("web");
        browser.open(page, DESKTOP, true);
        List<String> scripted = browser.seen(content);

        browser.open(page, DESKTOP, false);

        assertThat(browser.seen(content)).isEqualTo(scripted).doesNotContain("Folded away");
        assertThat(browser.seen("input")).as("a slider that would not move").isEmpty();
        assertThat(browser.value("document.querySelector('g.point title').textContent")
                        .asText())
                .endsWith("250 ms");
        browser.emulate("print", "light");
        assertThat(browser.seen("p")).contains("Folded away");
    }

    @Test
    void darkModeIsForScreensAlone() throws IOException {
        browser.open(specimens("web"), DESKTOP, true);
        String light = browser.find("body").getCssValue("color");

        browser.emulate("screen", "dark");
        assertThat(browser.find("body").getCssValue("color")).isNotEqualTo(light);
        browser.emulate("print", "dark");
        assertThat(browser.find("body").getCssValue("color")).isEqualTo(light);
    }

    @Test
    void thirtyClassesOnFiveHundredDevicesStaySmall() throws IOException {
        Path page = report("model", Files.writeString(folder.resolve("large.yaml"), Specimens.model(30, 500)));

        assertSound(page);
        assertThat(browser.value("document.querySelectorAll('tr').length").asInt())
                .isGreaterThan(30 * 500);
        assertThat(Files.size(page)).isLessThan(1_500_000);
    }

    @Test
    void aWideTableFitsOnPaperWithAllItsFigures() throws IOException {
        var table = new TableBuilder<>("wide", List.of("disk")).text("center", name -> name);
        List<Integer> columns = IntStream.range(100, 130).boxed().toList();
        columns.forEach(column -> table.column("class" + column, name -> Unit.COUNT.of(column)));
        String page = Format.HTML.render(new Document("Wide", List.of(table.build()), Data.object(), List.of()));

        browser.open(Files.writeString(folder.resolve("wide.html"), page), A4, true);
        browser.emulate("print", "light");
        assertThat(browser.value("document.documentElement.scrollWidth").asInt())
                .isLessThanOrEqualTo(A4);
        assertThat(browser.seen("td + td"))
                .isEqualTo(columns.stream().map(String::valueOf).toList());
        assertThat(browser.seen("td:first-child")).containsOnly("disk");
    }
}
