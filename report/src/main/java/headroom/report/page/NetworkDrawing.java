package headroom.report.page;

import headroom.parameterize.Figures;
import headroom.report.exhibit.Network;
import headroom.report.exhibit.Network.Source;
import headroom.report.exhibit.Network.Station;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Classes on the left, centers on the right, and a line from each class to each center that it visits. */
final class NetworkDrawing {
    private static final int MOST_CENTERS = 8;

    private NetworkDrawing() {}

    static void write(Html html, Network network, Palette palette) {
        boolean drawable = !network.classes().isEmpty() && !network.centers().isEmpty();
        Frame.write(html, network.title(), network.note(), drawable, () -> draw(html, network, palette));
    }

    private static void draw(Html html, Network network, Palette palette) {
        List<Station> centers = network.centers().size() <= MOST_CENTERS
                ? network.centers()
                : network.centers().stream()
                        .sorted(Comparator.comparingDouble(
                                center -> -center.utilization().orElse(0)))
                        .limit(MOST_CENTERS)
                        .toList();
        // Classes that reach none of the centers drawn are the first to be left out.
        List<Source> classes = network.classes().stream()
                .sorted(Comparator.comparing(source -> visited(source, centers).isEmpty()))
                .limit(Palette.INKS)
                .toList();
        Map<String, Integer> inks =
                palette.inks(classes.stream().map(Source::name).toList());
        html.open("div", "class", "network").open("ul", "aria-label", "Classes");
        classes.forEach(source ->
                source(html, source, inks.getOrDefault(source.name(), Palette.GREY), visited(source, centers)));
        html.close("ul")
                .own(
                        "<div><svg viewBox=\"0 0 100 100\" preserveAspectRatio=\"none\" class=\"paths\" aria-hidden=\"true\">");
        for (int from = 0; from < classes.size(); from++) {
            var path = new StringBuilder();
            for (Station center : visited(classes.get(from), centers)) {
                String start = Html.number(100 * (from + 0.5) / classes.size());
                String end = Html.number(100 * (centers.indexOf(center) + 0.5) / centers.size());
                path.append("M0 %sC50 %s 50 %s 100 %s".formatted(start, start, end, end));
            }
            html.shape(
                    "path", "class", "line fine c" + inks.get(classes.get(from).name()), "d", path);
        }
        html.own("</svg></div>").open("ul", "aria-label", "Centers");
        centers.forEach(center -> station(html, center));
        html.close("ul").close("div");
        String drawn = Stream.of(
                        part(classes.size(), network.classes().size(), "classes"),
                        part(centers.size(), network.centers().size(), "centers, the busiest"))
                .flatMap(words -> words)
                .collect(Collectors.joining(" and "));
        html.optional("p", drawn.isEmpty() ? "" : "Drawn are " + drawn + ".", "class", "note");
    }

    private static Stream<String> part(int drawn, int all, String what) {
        return drawn < all ? Stream.of(drawn + " of " + all + " " + what) : Stream.empty();
    }

    private static List<Station> visited(Source source, List<Station> centers) {
        return centers.stream()
                .filter(center -> source.visits().contains(center.name()))
                .toList();
    }

    private static void source(Html html, Source source, int ink, List<Station> visited) {
        String visits = visited.isEmpty()
                ? ""
                : ". Visits " + Figures.list(visited.stream().map(Station::name).toList());
        html.open("li", "title", source.name() + ": " + source.detail() + visits);
        html.open("svg", "class", "c" + ink, "aria-hidden", true)
                .shape("use", "href", source.closed() ? "#closed" : "#open");
        words(html.close("svg"), source.name(), source.detail());
    }

    private static void station(Html html, Station center) {
        String detail = Stream.concat(
                        center.utilization().stream()
                                .filter(Double::isFinite)
                                .mapToObj(busy -> Figures.percent(busy) + " busy"),
                        Stream.of(center.detail()).filter(text -> !text.isEmpty()))
                .collect(Collectors.joining(", "));
        html.open("li", "title", center.name() + ": " + detail).open("svg", "aria-hidden", true);
        html.shape("use", "href", center.queues() ? "#queue" : "#delay");
        if (center.queues() && center.utilization().orElse(0) > 0) {
            String busy = Html.number(100 * Math.min(1, center.utilization().orElse(0)));
            html.shape(
                    "circle",
                    "class",
                    "busy",
                    "cx",
                    24,
                    "cy",
                    12,
                    "r",
                    4,
                    "pathLength",
                    100,
                    "stroke-dasharray",
                    busy + " 100");
        }
        words(html.close("svg"), center.name(), detail);
    }

    private static void words(Html html, String name, String detail) {
        html.open("div")
                .element("b", name)
                .optional("span", detail)
                .close("div")
                .close("li");
    }
}
