package headroom.cycle.cli;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;

import headroom.report.document.Block;
import headroom.report.document.Data;
import headroom.report.document.Document;
import headroom.report.document.TableBuilder;
import headroom.report.document.Unit;
import headroom.report.exhibit.Answer;
import headroom.report.exhibit.Axis;
import headroom.report.exhibit.Bars;
import headroom.report.exhibit.Exhibit;
import headroom.report.exhibit.Layer;
import headroom.report.exhibit.Layer.Point;
import headroom.report.exhibit.Layer.Series;
import headroom.report.exhibit.Layer.Style;
import headroom.report.exhibit.Network;
import headroom.report.exhibit.Plot;
import headroom.report.exhibit.Slider;
import headroom.solve.Warning;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A document with one of everything, awkward values included. */
final class Specimens {
    private Specimens() {}

    /** The name stands in every place that takes text. */
    static Document naming(String name) {
        Axis.Quantity load = Axis.of(name, Unit.PLAIN);
        Axis.Quantity time = Axis.of(name, Unit.SECONDS);
        var curve = new Plot(
                name,
                name,
                load,
                time,
                List.of(
                        new Layer.Band(
                                name,
                                List.of(
                                        new Layer.Spread(1, 0.08, 0.12),
                                        new Layer.Spread(2, 0.15, 0.3),
                                        new Layer.Spread(4, 0.4, POSITIVE_INFINITY))),
                        new Series(
                                name,
                                Style.LINE,
                                List.of(new Point(1, 0.1, name), new Point(2, 0.2), new Point(4, POSITIVE_INFINITY))),
                        new Series(
                                "measured",
                                Style.POINTS,
                                List.of(new Point(3, 0.25, name), new Point(3.5, POSITIVE_INFINITY))),
                        new Layer.Level(name, 0.35),
                        new Layer.Marker(name, 1)));
        var history = new Plot(
                "History",
                "",
                new Axis.Time(name, ZoneId.of("Europe/Paris")),
                Axis.of("level", Unit.COUNT),
                List.of(
                        new Series(
                                name,
                                Style.STEPS,
                                List.of(
                                        new Point(0, 2),
                                        new Point(3600, 5),
                                        new Point(9000, 3),
                                        new Point(14400, NaN))),
                        new Layer.Stretch(name, 3600, 9000, false),
                        new Layer.Stretch("left out", 0, 1800, true)));
        List<Bars.Bar> bars = List.of(
                new Bars.Bar(name, List.of(new Bars.Part(name, 0.3), new Bars.Part("other", -0.1))),
                new Bars.Bar("saturated", List.of(new Bars.Part(name, POSITIVE_INFINITY))),
                new Bars.Bar("idle", 0));
        List<Exhibit> exhibits = List.of(
                new Answer(name, List.of(new Answer.Card(name, name, name, Answer.Tone.GOOD))),
                new Slider(
                        name,
                        load,
                        IntStream.of(1, 2, 4)
                                .mapToObj(at -> new Slider.Step(
                                        at, at + " " + name, name, Answer.Tone.BAD, List.of(table(name, at))))
                                .toList(),
                        1,
                        List.of(curve)),
                history,
                new Plot("Empty", "", load, time, List.of(new Series(name, Style.LINE, List.of()))),
                new Plot("One point", "", load, time, List.of(new Series(name, Style.LINE, List.of(new Point(2, 3))))),
                new Bars(name, name, time, Bars.Kind.STACKED, bars, List.of(new Layer.Marker(name, 0.5))),
                new Bars("Shares", "", time, Bars.Kind.SHARES, bars, List.of()),
                new Bars("Diverging", "", Axis.of(name, Unit.CHANGE), Bars.Kind.DIVERGING, bars, List.of()),
                new Network(
                        name,
                        name,
                        List.of(new Network.Source(name, name, true, List.of(name, "delay"))),
                        List.of(
                                new Network.Station(name, name, true, OptionalDouble.of(0.6)),
                                new Network.Station("delay", "", false, OptionalDouble.empty()))));
        List<Block> blocks = List.of(
                new Block.Heading(name),
                new Block.Exhibits(() -> exhibits),
                new Block.Bullets(List.of(name)),
                table(name, 9),
                new Block.Folded(name, () -> List.of(new Block.Paragraph("Folded away"))));
        return new Document(name, blocks, Data.object(), List.of(new Warning(name, name)), Optional.of(name));
    }

    private static Block.Table table(String name, int load) {
        return new TableBuilder<>(name, List.of(name))
                .ofScenario(name)
                .text(name, text -> text)
                .column("load", text -> Unit.COUNT.of(load))
                .build();
    }

    /** A model file in which every class visits every device. */
    static String model(int classes, int devices) {
        var yaml = new StringBuilder("classes:\n");
        for (int one = 0; one < classes; one++) {
            yaml.append("  class%d: {rate: %d}\n".formatted(one, 1 + one % 3));
        }
        yaml.append("centers:\n");
        for (int device = 0; device < devices; device++) {
            yaml.append("  disk%d:\n    demand:\n".formatted(device));
            for (int one = 0; one < classes; one++) {
                yaml.append("      class%d: %dus\n".formatted(one, (1 + (one * 7 + device * 13) % 40) * (1 + device)));
            }
        }
        return yaml.toString();
    }
}
