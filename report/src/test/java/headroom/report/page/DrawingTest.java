package headroom.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.Format;
import headroom.report.document.Unit;
import headroom.report.exhibit.Axis;
import headroom.report.exhibit.Bars;
import headroom.report.exhibit.Exhibit;
import headroom.report.exhibit.Layer;
import headroom.report.exhibit.Layer.Point;
import headroom.report.exhibit.Plot;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class DrawingTest {
    private static Document of(Block... blocks) {
        return new Document("title", List.of(blocks), Data.object(), List.of());
    }

    private static String drawn(Exhibit... exhibits) {
        String page = Format.HTML.render(of(new Block.Exhibits(() -> List.of(exhibits))));
        return page.substring(page.indexOf("<main"), page.indexOf("</main>"));
    }

    private static List<String> labels(Scale scale) {
        return scale.ticks().stream().map(Scale.Tick::label).toList();
    }

    @Test
    void otherFormatsNeverWorkOutWhatOnlyAPageShows() {
        Block paragraph = new Block.Paragraph("words");
        Block exhibits = new Block.Exhibits(() -> {
            throw new AssertionError("exhibits were asked for");
        });
        Block folded = new Block.Folded("summary", () -> {
            throw new AssertionError("detail was asked for");
        });
        for (Format format : List.of(Format.TEXT, Format.MARKDOWN, Format.CSV, Format.JSON)) {
            assertThat(format.render(of(exhibits, paragraph, folded))).isEqualTo(format.render(of(paragraph)));
        }
    }

    @Test
    void ticksAreRoundInTheUnitThatTheTitleNames() {
        Scale time = Scale.fromZero(Axis.of("response", Unit.SECONDS), DoubleStream.of(0.087, 0.43));
        assertThat(time.title()).isEqualTo("response (ms)");
        assertThat(labels(time)).containsExactly("0", "100", "200", "300", "400", "500");
        assertThat(time.share(0.25)).isEqualTo(0.5);

        Scale rate = Scale.fromZero(Axis.of("throughput", Unit.RATE), DoubleStream.of(0.1));
        assertThat(rate.title()).isEqualTo("throughput (per min)");
        assertThat(labels(rate)).endsWith("5", "6");

        assertThat(labels(Scale.fromZero(Axis.of("", Unit.CHANGE), DoubleStream.of(-0.12, 0.3))))
                .containsExactly("-20%", "-10%", "0%", "+10%", "+20%", "+30%");
        assertThat(labels(Scale.fromZero(Axis.of("", Unit.PERCENT).upTo(1), DoubleStream.of(7))))
                .endsWith("80%", "100%");
        assertThat(labels(Scale.fromZero(Axis.of("", Unit.COUNT), DoubleStream.of(30_000))))
                .endsWith("25k", "30k");
    }

    @Test
    void timeTicksFollowTheZonesClockWhenItGoesForward() {
        Scale scale = Scale.across(
                new Axis.Time("time", ZoneId.of("Europe/Paris")),
                List.of("2026-03-28T22:00:00Z", "2026-03-29T03:00:00Z").stream()
                        .mapToDouble(time -> (double) Instant.parse(time).getEpochSecond()));

        assertThat(labels(scale)).containsExactly("23:00", "29 Mar", "01:00", "03:00", "04:00", "05:00");
    }

    @Test
    void aLongSeriesIsThinnedAndKeepsItsPeak() {
        List<Point> points = IntStream.range(0, 50_000)
                .mapToObj(at -> new Point(at, at == 31_337 ? 10 : at % 7))
                .toList();
        for (Layer.Style style : List.of(Layer.Style.LINE, Layer.Style.POINTS)) {
            var plot = new Plot(
                    "",
                    "",
                    Axis.of("x", Unit.COUNT),
                    Axis.of("y", Unit.COUNT),
                    List.of(new Layer.Series("y", style, points)));

            assertThat(drawn(plot))
                    .hasSizeLessThan(80_000)
                    .contains("31,337\ny: 10<")
                    .containsPattern("L62.67 0L|x=\"62.67%\" y=\"0%\"");
        }
    }

    @Test
    void stackedPartsLieEndToEndOnEachSideOfZero() {
        var bar = new Bars.Bar("gap", List.of(new Bars.Part("a", 1), new Bars.Part("b", -1), new Bars.Part("c", 3)));

        assertThat(drawn(new Bars("", "", Axis.of("", Unit.COUNT), Bars.Kind.STACKED, List.of(bar), List.of())))
                .containsSubsequence(
                        "x=\"20%\" width=\"20%\"",
                        "a: 1<", "x=\"0%\" width=\"20%\"", "b: -1<", "x=\"40%\" width=\"60%\"", "c: 3<", ">3</span>");
    }

    @Test
    void barsOfThirtyClassesAtFiveHundredCentersStaySmallAndKeepTheirSums() {
        List<Bars.Part> parts = IntStream.range(0, 30)
                .mapToObj(at -> new Bars.Part("class" + at, 0.01))
                .toList();
        List<Bars.Bar> bars = IntStream.range(0, 500)
                .mapToObj(at -> new Bars.Bar("disk" + at, parts))
                .toList();

        assertThat(drawn(new Bars("", "", Axis.of("", Unit.PERCENT), Bars.Kind.STACKED, bars, List.of())))
                .hasSizeLessThan(120_000)
                .contains("23 others: 23.0%", ">30.0%</span>", "The next 48 of 488 more");
    }

    @Provide
    Arbitrary<List<Double>> awkward() {
        return Arbitraries.of(
                        0.0,
                        1.0,
                        1.0 + 1e-12,
                        -3.0,
                        1e-9,
                        4e11,
                        Double.NaN,
                        Double.POSITIVE_INFINITY,
                        Double.NEGATIVE_INFINITY)
                .list()
                .ofMaxSize(6);
    }

    @Property(tries = 300, seed = "7")
    void anyValuesGiveFiniteCoordinates(
            @ForAll("awkward") List<Double> values,
            @ForAll Unit unit,
            @ForAll Layer.Style style,
            @ForAll Bars.Kind kind,
            @ForAll boolean timed) {
        List<Point> points = IntStream.range(0, values.size())
                .mapToObj(at -> new Point(values.get(values.size() - 1 - at), values.get(at)))
                .toList();
        double first = values.isEmpty() ? 0 : values.get(0);
        Axis.Quantity axis = Axis.of("y", unit);
        var plot = new Plot(
                "",
                "",
                timed ? new Axis.Time("x", ZoneId.of("UTC")) : axis,
                axis,
                List.of(
                        new Layer.Series("a", style, points),
                        new Layer.Band(
                                "a",
                                points.stream()
                                        .map(p -> new Layer.Spread(p.x(), 0, p.y()))
                                        .toList()),
                        new Layer.Level("level", first),
                        new Layer.Marker("marker", first),
                        new Layer.Stretch("stretch", 0, first, true)));
        var bar = new Bars.Bar(
                "bar",
                values.stream().map(value -> new Bars.Part("part", value)).toList());

        assertThat(drawn(plot, new Bars("", "", axis, kind, List.of(bar), List.of(new Layer.Marker("limit", first)))))
                .doesNotContain("NaN", "Infinity", "width=\"-")
                .doesNotContainPattern("=\"-?[\\d.E]{7,}%");
    }
}
