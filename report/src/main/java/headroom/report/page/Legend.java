package headroom.report.page;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The names in a drawing, each beside a sample of how it is drawn. */
final class Legend {
    /** In the order of drawing. */
    enum Sample {
        BLOCK,
        TINT,
        HATCH,
        BAND,
        DASHED,
        LEVEL,
        LINE,
        LINE_END,
        POINT
    }

    private record Entry(String name, int ink) {}

    private final Map<Entry, Set<Sample>> entries = new LinkedHashMap<>();

    void add(String name, int ink, Sample sample) {
        if (!name.isEmpty()) {
            entries.computeIfAbsent(new Entry(name, ink), entry -> EnumSet.noneOf(Sample.class))
                    .add(sample);
        }
    }

    void write(Html html) {
        if (entries.isEmpty()) {
            return;
        }
        html.open("ul", "class", "legend");
        entries.keySet().stream()
                .sorted(Comparator.comparing(entry -> entry.ink() == Palette.GREY))
                .forEach(entry -> {
                    html.open("li").open("svg", "class", "c" + entry.ink(), "aria-hidden", true);
                    entries.getOrDefault(entry, Set.of()).forEach(sample -> html.own(markup(sample, entry.ink())));
                    html.close("svg").element("span", entry.name()).close("li");
                });
        html.close("ul");
    }

    private static String markup(Sample sample, int ink) {
        String box = "<rect width=\"26\" height=\"14\" class=\"%s\"/>";
        String stroke = "<path d=\"M0 7H26\" class=\"%s\"/>";
        String mark = "<use href=\"#m" + ink + "\" x=\"13\" y=\"7\" class=\"%s\"/>";
        return switch (sample) {
            case BLOCK -> box.formatted("p" + ink);
            case TINT -> box.formatted("tint");
            case HATCH -> box.formatted("hatch");
            case BAND -> box.formatted("band");
            case DASHED -> stroke.formatted("dashed");
            case LEVEL -> stroke.formatted("level");
            case LINE -> stroke.formatted("line");
            case LINE_END -> mark.formatted("end");
            case POINT -> mark.formatted("point");
        };
    }
}
