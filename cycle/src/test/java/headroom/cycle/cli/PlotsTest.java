package headroom.cycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import headroom.report.document.Block;
import headroom.report.exhibit.Answer;
import headroom.report.exhibit.Answer.Card;
import headroom.report.exhibit.Answer.Tone;
import headroom.report.exhibit.Bars;
import headroom.report.exhibit.Exhibit;
import headroom.report.exhibit.Layer;
import headroom.report.exhibit.Plot;
import headroom.report.exhibit.Slider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The values that pages plot, against closed forms and the JSON. */
class PlotsTest {
    /** One server of 0.1 s at 4 a second: at a load of f, the response time is 0.1 / (1 - 0.4 f). */
    private static final String MM1 = "classes: {web: {rate: 4}}\ncenters: {cpu: {demand: {web: 0.1}}}\n";

    /** The machine repairman, with 4 users who think for 5 s. */
    private static final String REPAIRMAN =
            "classes: {users: {population: 4, think: 5}}\ncenters: {cpu: {demand: {users: 1}}}\n";

    @TempDir
    Path folder;

    @Test
    void anOpenQueueFollowsItsFormulaUpToSaturation() throws IOException {
        List<Exhibit> page = page("capacity", model(MM1), "--limit", "web.response<=0.5");

        Plot response = plot(page, "Response time of web");
        assertThat(points(response, "model")).hasSizeGreaterThan(20).allSatisfy(point -> {
            if (point.x() < 2.5) {
                assertThat(point.y()).isCloseTo(0.1 / (1 - 0.4 * point.x()), withinPercentage(1e-4));
            } else {
                assertThat(point.y()).isInfinite();
            }
        });
        assertThat(points(plot(page, "Utilization of cpu"), "cpu"))
                .allSatisfy(point -> assertThat(point.y()).isCloseTo(Math.min(1, 0.4 * point.x()), within(1e-6)));
        assertThat(response.layers()).contains(new Layer.Level("limit", 0.5));
        assertThat(layers(response, Layer.Marker.class, "capacity").get(0).x()).isCloseTo(2, within(1e-4));
        assertThat(card(page, "Headroom within the limits").value()).isEqualTo("+100% load");
        assertThat(all(page, Slider.class).get(0).steps())
                .filteredOn(step -> Math.abs(step.load() - 2) > 1e-3)
                .allSatisfy(step -> assertThat(step.tone()).isEqualTo(step.load() < 2 ? Tone.GOOD : Tone.BAD));
    }

    @Test
    void aBandBetweenItsAnchorsIsThatOfTheFasterAndTheSlowerQueue() throws IOException {
        List<Exhibit> page = page("capacity", model(MM1), "--set", "{center: cpu, speed: [0.8, 1.25]}");

        Layer.Band band = layers(plot(page, "Response time of web"), Layer.Band.class, "over the stated pairs")
                .get(0);
        assertThat(band.spreads()).hasSizeGreaterThan(20).allSatisfy(spread -> {
            assertThat(spread.low()).isCloseTo(1 / (12.5 - 4 * spread.x()), withinPercentage(0.01));
            if (spread.x() < 1.5) {
                assertThat(spread.high()).isCloseTo(1 / (8 - 4 * spread.x()), withinPercentage(0.01));
            }
        });
    }

    @Test
    void closedUsersFollowTheRepairmanWithinTheirBounds() throws IOException {
        List<Exhibit> page = page("solve", model(REPAIRMAN), "--distributions");

        Plot throughput = plot(page, "Throughput of users");
        List<Layer.Point> model = points(throughput, "model");
        assertThat(model)
                .filteredOn(point -> 4 * point.x() == Math.rint(4 * point.x()))
                .hasSizeGreaterThan(2)
                .allSatisfy(point ->
                        assertThat(point.y()).isCloseTo(1 - repairman((int) (4 * point.x()))[0], within(1e-6)));
        List<Layer.Series> bounds = layers(throughput, Layer.Series.class, "bounds");
        for (int at = 0; at < model.size(); at++) {
            assertThat(model.get(at).y())
                    .isBetween(
                            bounds.get(0).points().get(at).y() - 1e-9,
                            bounds.get(1).points().get(at).y() + 1e-9);
        }
        assertThat(points(plot(page, "Requests at cpu"), "model"))
                .hasSize(5)
                .allSatisfy(point -> assertThat(point.y()).isCloseTo(repairman(4)[(int) point.x()], within(1e-6)));
        // N* = (D + Z) / D = 6 users.
        assertThat(card(page, "Headroom to the knee").value()).isEqualTo("+50.0% load");
    }

    @Test
    void barsAddUpToTheSolution() throws IOException {
        Path model = model("""
                classes:
                  shop: {population: 6, think: 1, mix: {browse: 3, buy: 1}}
                  api: {rate: 2}
                centers:
                  cpu: {demand: {browse: 0.04, buy: 0.1, api: 0.05}, background: 0.1}
                  disk: {demand: {buy: 0.2}}
                domains:
                  pool: {classes: [shop], limit: 2}
                """);
        List<Exhibit> page = page("model", model);
        JsonNode solved = Run.json("solve", model);

        Bars.Bar cpu = bars(page, "What keeps each center busy").bars().get(0);
        assertThat(cpu.parts()).extracting(Bars.Part::name).containsExactly("shop", "api", "background");
        assertThat(cpu.parts().get(1).value()).isCloseTo(2 * 0.05, within(1e-6));
        assertThat(cpu.parts().get(2).value()).isCloseTo(0.1, within(1e-6));
        assertThat(bars(page, "Where each class's time goes").bars())
                .hasSize(2)
                .allSatisfy(bar -> assertThat(sum(bar))
                        .isCloseTo(
                                solved.get("classes")
                                        .get(bar.label())
                                        .get("response")
                                        .asDouble(),
                                withinPercentage(0.02)));
    }

    @Test
    void anIntervalStandsAtTheLoadThatGivesTheBottleneckAsMuchWork() throws IOException {
        var export = new Export("cpu utilization (%),a throughput,a response (s),b throughput,b response (s)");
        // The last and busiest is today's. The first has its mix at half the load; the second is nearly all a.
        for (double[] rates : new double[][] {{10, 5}, {36, 2}, {20, 10}}) {
            double busy = 0.01 * rates[0] + 0.04 * rates[1];
            for (int minute = 0; minute < 8; minute++) {
                export.minute(100 * busy, rates[0], 0.01 / (1 - busy), rates[1], 0.04 / (1 - busy));
            }
        }
        List<Exhibit> page = page("validate", export.in(folder));

        Plot response = plot(page, "Response time of a");
        assertThat(points(response, "measured"))
                .isNotEmpty()
                .allSatisfy(point ->
                        assertThat(point.y()).isCloseTo(0.01 / (1 - 0.6 * point.x()), withinPercentage(1)));
        assertThat(points(response, "measured, in another mix"))
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.x()).isCloseTo(0.44 / 0.6, withinPercentage(1)));
        assertThat(layers(plot(page, "Throughput"), Layer.Series.class, "a"))
                .filteredOn(series -> series.style() == Layer.Style.POINTS)
                .flatExtracting(Layer.Series::points)
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.y()).isCloseTo(20 * point.x(), withinPercentage(1)));
        assertThat(points(plot(page, "Response time, modelled against measured"), "b"))
                .hasSizeGreaterThanOrEqualTo(3)
                .allSatisfy(point -> assertThat(point.y()).isCloseTo(point.x(), withinPercentage(2)));

        Plot timeline = plot(page, "Measured utilization: cpu");
        assertThat(points(timeline, "cpu").get(8)).satisfies(point -> {
            assertThat(point.x()).isEqualTo(480);
            assertThat(point.y()).isCloseTo(0.44, within(1e-9));
        });
        Layer.Stretch base =
                layers(timeline, Layer.Stretch.class, "base period").get(0);
        assertThat(List.of(base.from(), base.to())).containsExactly(960.0, 1440.0);
        assertThat(card(page, "Model").value()).isEqualTo("Validates");
    }

    @Test
    void aScenariosBarsAndCardAreThoseOfItsRows() throws IOException {
        Object[] command = {"verify", Run.ROOT.resolve("fixtures/redistribution/study.yaml")};
        List<Exhibit> page = page(command);
        JsonNode scenario = Run.json(command).at("/scenarios/more-batch");

        assertThat(bars(page, "Why the changed system differs from the projection")
                        .bars())
                .isNotEmpty()
                .allSatisfy(bar -> {
                    String[] words = bar.label().split(" ", -1);
                    JsonNode row = Run.row(scenario, words[1], words[0]);
                    assertThat(1 + sum(bar))
                            .isCloseTo(
                                    row.get("modifiedSystem").asDouble()
                                            / row.get("modifiedModel").asDouble(),
                                    within(1e-5));
                });
        assertThat(sum(bars(page, "What the projection is sensitive to").bars().get(0)))
                .isCloseTo(scenario.at("/sensitivity/0/effect").asDouble(), within(1e-5));
        assertThat(card(page, "Scenario more-batch").value().equals("Not borne out"))
                .isEqualTo(!scenario.get("passed").asBoolean());
    }

    @Test
    void aSweepOfTwoSettingsHasACurveForEachValueOfTheShorter() throws IOException {
        List<Exhibit> page = page("sweep", model(MM1), "--vary", "cpu.speed=1,2", "--vary", "web.rate=1..9");

        Plot response = plot(page, "Response time of web against web.rate");
        for (int speed : new int[] {1, 2}) {
            assertThat(points(response, "cpu.speed=" + speed))
                    .hasSizeGreaterThanOrEqualTo(9)
                    .allSatisfy(point ->
                            assertThat(point.y()).isCloseTo(1 / (10 * speed - point.x()), withinPercentage(1e-4)));
        }
    }

    @Test
    void statedGrowthIsPlottedToItsDate() throws IOException {
        List<Exhibit> page = page("forecast", model(MM1), "--growth", "100%/year", "--from", "2026-01-01");

        double start = 86_400.0 * LocalDate.of(2026, 1, 1).toEpochDay();
        double year = 365.25 * 86_400;
        Plot load = plot(page, "Peak load of web");
        assertThat(points(load, "trend"))
                .hasSizeGreaterThan(20)
                .allSatisfy(point -> assertThat(point.y())
                        .isCloseTo(4 * Math.pow(2, (point.x() - start) / year), withinPercentage(0.1)));
        assertThat(layers(load, Layer.Marker.class, "no longer fits").get(0).x())
                .isCloseTo(start + year * Math.log(2.5) / Math.log(2), within(2 * 86_400.0));
    }

    /** The chance of each number of requests at the server. */
    private static double[] repairman(int users) {
        double[] weights = new double[users + 1];
        weights[0] = 1;
        for (int count = 1; count <= users; count++) {
            weights[count] = weights[count - 1] * (users - count + 1) / 5;
        }
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("model.yaml"), text);
    }

    private static List<Exhibit> page(Object... args) {
        StudyCommand command = Main.commandLine()
                .parseArgs(Stream.of(args).map(String::valueOf).toArray(String[]::new))
                .subcommand()
                .commandSpec()
                .commandLine()
                .getCommand();
        StudyCommand.Request request = command.request();
        return exhibits(command.run(request.study(), request.asked()).document().blocks());
    }

    private static List<Exhibit> exhibits(List<Block> blocks) {
        List<Exhibit> found = new ArrayList<>();
        for (Block block : blocks) {
            if (block instanceof Block.Exhibits some) {
                found.addAll(some.exhibits().get());
            } else if (block instanceof Block.OnPage more) {
                found.addAll(exhibits(more.blocks().get()));
            }
        }
        return found;
    }

    private static <T> List<T> all(List<?> values, Class<T> type) {
        return values.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private static Plot plot(List<Exhibit> page, String title) {
        List<Plot> plots = new ArrayList<>(all(page, Plot.class));
        all(page, Slider.class).forEach(slider -> plots.addAll(slider.plots()));
        return named(plots, Plot::title, title);
    }

    private static Bars bars(List<Exhibit> page, String title) {
        return named(all(page, Bars.class), Bars::title, title);
    }

    private static Card card(List<Exhibit> page, String label) {
        return named(all(page, Answer.class).get(0).cards(), Card::label, label);
    }

    private static <T> T named(List<T> values, Function<T, String> name, String wanted) {
        List<String> names = values.stream().map(name).toList();
        assertThat(names).contains(wanted);
        return values.get(names.indexOf(wanted));
    }

    private static <T extends Layer> List<T> layers(Plot plot, Class<T> type, String name) {
        return all(plot.layers(), type).stream()
                .filter(layer -> layer.name().equals(name))
                .toList();
    }

    private static List<Layer.Point> points(Plot plot, String name) {
        return named(all(plot.layers(), Layer.Series.class), Layer::name, name).points();
    }

    private static double sum(Bars.Bar bar) {
        return bar.parts().stream().mapToDouble(Bars.Part::value).sum();
    }
}
