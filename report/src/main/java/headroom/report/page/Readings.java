package headroom.report.page;

import headroom.report.exhibit.Layer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** What hovering over a plot's lines and bands shows: upright strips, each with the values at one x. */
final class Readings {
    private static final int MOST_STRIPS = 80;
    private static final int MOST_LINES = 10;

    /** A layer's values by x. Those of steps hold until the next. */
    private record Track(String name, NavigableMap<Double, Reading> readings, boolean holds) {
        Optional<Reading> at(double x) {
            return (holds
                            ? Optional.ofNullable(readings.floorEntry(x)).map(Map.Entry::getValue)
                            : Optional.ofNullable(readings.get(x)))
                    .filter(reading -> !Double.isNaN(reading.low()) && !Double.isNaN(reading.high()));
        }
    }

    private record Reading(double x, double low, double high, String label) {}

    private final Scale x;
    private final Scale y;
    private final List<Track> tracks = new ArrayList<>();
    private final List<Layer.Stretch> stretches = new ArrayList<>();

    Readings(List<Layer> layers, Scale x, Scale y) {
        this.x = x;
        this.y = y;
        for (Layer layer : layers) {
            NavigableMap<Double, Reading> readings = new TreeMap<>();
            if (layer instanceof Layer.Series series && series.style() != Layer.Style.POINTS) {
                series.points().forEach(p -> readings.put(p.x(), new Reading(p.x(), p.y(), p.y(), p.label())));
                tracks.add(new Track(layer.name(), readings, series.style() == Layer.Style.STEPS));
            } else if (layer instanceof Layer.Band band) {
                band.spreads().forEach(s -> readings.put(s.x(), new Reading(s.x(), s.low(), s.high(), "")));
                tracks.add(new Track(layer.name(), readings, false));
            } else if (layer instanceof Layer.Stretch stretch) {
                stretches.add(stretch);
            }
        }
    }

    void write(Html html) {
        List<Double> places = places();
        boolean steps = tracks.stream().allMatch(Track::holds);
        double left = 0;
        for (int at = 0; at < places.size(); at++) {
            double here = x.share(places.get(at));
            double next = at + 1 < places.size() ? x.share(places.get(at + 1)) : 1;
            double right = steps || at + 1 == places.size() ? next : (here + next) / 2;
            html.tipped(
                    "rect",
                    tip(places.get(at)),
                    "class",
                    "strip",
                    "x",
                    Html.percent(left),
                    "width",
                    Html.percent(right - left),
                    "height",
                    "100%");
            left = right;
        }
    }

    /** Where there are more values than strips, each strip reads its highest. */
    private List<Double> places() {
        List<Reading> all = tracks.stream()
                .flatMap(track -> track.readings().values().stream())
                .filter(reading -> x.holds(reading.x()) && !Double.isNaN(reading.high()))
                .toList();
        List<Double> places = all.stream().map(Reading::x).distinct().sorted().toList();
        if (places.size() <= MOST_STRIPS) {
            return places;
        }
        Map<Integer, Reading> highest = new HashMap<>();
        all.forEach(reading -> highest.merge(
                Thinning.cell(x, reading.x(), MOST_STRIPS), reading, (a, b) -> b.high() > a.high() ? b : a));
        return highest.values().stream()
                .map(Reading::x)
                .sorted(Comparator.naturalOrder())
                .toList();
    }

    private List<String> tip(double place) {
        List<String> lines = new ArrayList<>(List.of(x.write(place)));
        stretches.stream()
                .filter(stretch -> stretch.from() <= place && place < stretch.to())
                .findFirst()
                .ifPresent(stretch -> lines.set(0, lines.get(0) + " (" + stretch.name() + ")"));
        for (Track track : tracks) {
            track.at(place).ifPresent(reading -> lines.add(line(track.name(), reading)));
        }
        if (lines.size() > MOST_LINES + 1) {
            String rest = "and " + (lines.size() - MOST_LINES) + " more";
            lines.subList(MOST_LINES, lines.size()).clear();
            lines.add(rest);
        }
        return lines;
    }

    private String line(String name, Reading reading) {
        return (name.isEmpty() ? "" : name + ": ")
                + y.write(reading.low())
                + (reading.low() < reading.high() ? " to " + y.write(reading.high()) : "")
                + (reading.label().isEmpty() ? "" : " (" + reading.label() + ")");
    }
}
