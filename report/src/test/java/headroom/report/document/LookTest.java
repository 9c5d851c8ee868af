package headroom.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.report.exhibit.Answer.Tone;
import headroom.report.exhibit.Axis;
import headroom.report.exhibit.Layer;
import headroom.report.exhibit.Plot;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LookTest {
    private static String text(Look look, Block... blocks) {
        return look.render(new Document("t", List.of(blocks), Data.object(), List.of()), Format.TEXT);
    }

    private static Block busy(String name, Double... utilizations) {
        return new TableBuilder<>("centers", List.of(utilizations))
                .text("center", any -> name)
                .column("utilization", value -> Unit.PERCENT.of(value.doubleValue()))
                .text("result", value -> value < 1 ? "ok" : "FAIL")
                .build();
    }

    private static Block sketch(String name, Layer.Point... points) {
        List<Layer> layers =
                List.of(new Layer.Series(name, Layer.Style.LINE, List.of(points)), new Layer.Level("limit", 30));
        return new Block.Sketch(
                () -> Optional.of(new Plot(name, "", Axis.of(name, Unit.PLAIN), Axis.of("y", Unit.PLAIN), layers)));
    }

    @Test
    void barsAreToScaleAndFullOnlyAtSaturation() {
        Block table = busy("cpu", 0.0, 0.5, 0.999, 1.7);

        assertThat(text(new Look(true, false, false), table))
                .containsSubsequence(
                        "[                    ]",
                        "[##########          ]",
                        "[################### ]",
                        "[####################]");
        assertThat(text(new Look(true, false, true), busy("cpu", 0.125))).contains("▕██▌ ");
        assertThat(text(Look.PLAIN, table)).doesNotContain("[");
    }

    @Test
    void aStraightLineCrossesItsLimitHalfwayAndSaturationIsMarked() {
        String line = text(Look.PLAIN, sketch("x", new Layer.Point(0, 0), new Layer.Point(6, 60)));
        String saturated =
                text(Look.PLAIN, sketch("x", new Layer.Point(0, 0), new Layer.Point(6, Double.POSITIVE_INFINITY)));

        assertThat(line).contains("\n30 +" + ".".repeat(28) + "*****" + ".".repeat(28) + "\n", "\n 0 +***\n");
        assertThat(saturated).contains(".^\n", "^ without bound");
        assertThat(text(Look.PLAIN, sketch("x", new Layer.Point(1, 1)))).isEqualTo("t\n=\n");
    }

    @Property(tries = 100, seed = "7")
    void colourChangesNoText(@ForAll String name, @ForAll double value) {
        Block[] blocks = {
            new Block.Paragraph(name + ". Then more.", Tone.BAD),
            busy(name + "x", value),
            sketch(name, new Layer.Point(0, value), new Layer.Point(1, Double.NaN), new Layer.Point(2, 1))
        };
        String plain = text(new Look(true, false, true), blocks);

        assertThat(text(new Look(true, true, true), blocks).replaceAll("\033\\[[0-9;]*m", ""))
                .isEqualTo(plain);
        assertThat(plain).doesNotContainPattern("[\\p{Cc}&&[^\n]]");
    }
}
