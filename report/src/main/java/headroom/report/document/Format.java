package headroom.report.document;

import headroom.report.page.HtmlRenderer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The forms that a document can take. */
public enum Format {
    TEXT(TextRenderer::render, "txt", "text", "yaml", "yml"),
    MARKDOWN(MarkdownRenderer::render, "md", "markdown"),
    CSV(CsvRenderer::render, "csv"),
    JSON(JsonRenderer::render, "json"),
    HTML(HtmlRenderer::render, "html", "htm");

    @SuppressWarnings("ImmutableEnumChecker") // A static method.
    private final Function<Document, String> renderer;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list.
    private final List<String> extensions;

    Format(Function<Document, String> renderer, String... extensions) {
        this.renderer = renderer;
        this.extensions = List.of(extensions);
    }

    public String render(Document document) {
        return renderer.apply(document);
    }

    /** The format that a file of this name is expected to hold. */
    public static Optional<Format> ofFile(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.extensions.stream().anyMatch(extension -> lower.endsWith("." + extension)))
                .findFirst();
    }
}
