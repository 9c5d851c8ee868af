package headroom.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Markdown with pipe tables. It is handed on as a file, so it carries the warnings too. */
final class MarkdownRenderer {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&#~$]");

    private MarkdownRenderer() {}

    static String render(Document document) {
        List<Block> blocks = new ArrayList<>(document.blocks());
        if (!document.warnings().isEmpty()) {
            blocks.add(new Block.Heading("Warnings"));
            blocks.add(new Block.Bullets(document.warnings().stream()
                    .map(w -> w.code() + ": " + w.message())
                    .toList()));
        }
        // An indented block has no closing fence that a name could forge.
        Stream<String> listing = document.listing().map(text -> text.indent(4)).stream();
        return Stream.of(
                        Stream.of("# " + escape(document.title()) + "\n"),
                        listing,
                        blocks.stream().map(MarkdownRenderer::block))
                .flatMap(part -> part)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String block(Block block) {
        if (block instanceof Block.Heading heading) {
            return "## " + escape(heading.text()) + "\n";
        }
        if (block instanceof Block.Paragraph paragraph) {
            return escape(paragraph.text()) + "\n";
        }
        if (block instanceof Block.Bullets bullets) {
            return bullets.items().stream()
                    .map(item -> "- " + escape(item) + "\n")
                    .collect(Collectors.joining());
        }
        return block instanceof Block.Table table ? table(table) : "";
    }

    private static String table(Block.Table table) {
        if (table.rows().isEmpty()) {
            return "";
        }
        var text = new StringBuilder(row(table.columns().stream().map(column -> escape(column.heading()))));
        text.append(row(IntStream.range(0, table.columns().size()).mapToObj(c -> table.numeric(c) ? "---:" : "---")));
        table.rows().forEach(cells -> text.append(row(cells.stream().map(cell -> escape(cell.display())))));
        return text.toString();
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String escape(String text) {
        return MARKUP.matcher(Terminal.safe(text)).replaceAll("\\\\$0");
    }
}
