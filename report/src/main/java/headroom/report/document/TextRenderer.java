package headroom.report.document;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plain text, at most 100 columns wide. Warnings are left to standard error. */
final class TextRenderer {
    private TextRenderer() {}

    static String render(Document document) {
        return document.listing()
                .orElseGet(() -> Stream.concat(
                                Stream.of(underlined(document.title(), "=")),
                                document.blocks().stream().map(TextRenderer::block))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("\n")));
    }

    private static String block(Block block) {
        if (block instanceof Block.Heading heading) {
            return underlined(heading.text(), "-");
        }
        if (block instanceof Block.Paragraph paragraph) {
            return Terminal.paragraph("", paragraph.text());
        }
        if (block instanceof Block.Bullets bullets) {
            return bullets.items().stream()
                    .map(item -> Terminal.paragraph("- ", item))
                    .collect(Collectors.joining());
        }
        return block instanceof Block.Table table ? new TextTable(table).render() : "";
    }

    private static String underlined(String text, String rule) {
        return Terminal.paragraph("", text)
                + rule.repeat(Math.min(Terminal.safe(text).length(), Terminal.WIDTH)) + "\n";
    }
}
