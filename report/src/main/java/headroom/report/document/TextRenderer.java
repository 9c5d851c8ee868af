package headroom.report.document;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text, at most 100 columns wide. Warnings are left to standard error. */
final class TextRenderer {
    private final Look look;

    TextRenderer(Look look) {
        this.look = look;
    }

    static String render(Document document) {
        return new TextRenderer(Look.PLAIN).text(document);
    }

    String text(Document document) {
        return document.listing()
                .orElseGet(() -> joined(Stream.concat(
                        Stream.of(underlined(document.title(), "=")),
                        document.blocks().stream().map(this::block))));
    }

    private static String joined(Stream<String> blocks) {
        return blocks.filter(text -> !text.isEmpty()).collect(Collectors.joining("\n"));
    }

    private String block(Block block) {
        if (block instanceof Block.Heading heading) {
            return underlined(heading.text(), "-");
        }
        if (block instanceof Block.Paragraph paragraph) {
            return paragraph(paragraph);
        }
        if (block instanceof Block.Bullets bullets) {
            return bullets.items().stream()
                    .map(item -> Terminal.paragraph("- ", item))
                    .collect(Collectors.joining());
        }
        if (block instanceof Block.OnTerminal extra) {
            List<Block> blocks = look.terminal() ? extra.blocks().get() : List.of();
            return joined(blocks.stream().map(this::block));
        }
        if (block instanceof Block.Sketch sketch) {
            return sketch.plot()
                    .get()
                    .filter(TextPlot::canDraw)
                    .map(plot -> underlined(plot.title(), "-") + "\n" + new TextPlot(plot, look).render())
                    .orElse("");
        }
        return block instanceof Block.Table table ? new TextTable(table, look).render() : "";
    }

    /** A verdict has its opening in colour, up to the first colon or full stop. */
    private String paragraph(Block.Paragraph paragraph) {
        String text = Terminal.paragraph("", paragraph.text());
        if (!look.colour()) {
            return text;
        }
        Matcher stop = Pattern.compile("[.:]\\s").matcher(text);
        int end = stop.find() ? stop.start() + 1 : text.length();
        return look.paint(Ink.of(paragraph.tone()), text.substring(0, end)) + text.substring(end);
    }

    private String underlined(String text, String rule) {
        return look.paint(Ink.STRONG, Terminal.paragraph("", text))
                + look.paint(Ink.FAINT, rule.repeat(Math.min(Terminal.safe(text).length(), Terminal.WIDTH))) + "\n";
    }
}
