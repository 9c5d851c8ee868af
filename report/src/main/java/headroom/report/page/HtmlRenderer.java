package headroom.report.page;

import headroom.report.document.Document;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;

/** One self-contained page. Its content security policy allows its own style sheet and script, and nothing else. */
public final class HtmlRenderer {
    private HtmlRenderer() {}

    public static String render(Document document) {
        String style = resource("page.css");
        String script = resource("page.js");
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; style-src " + hash(style)
                + "; script-src " + hash(script);
        var page = new Html()
                .own("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n")
                .open("meta", "http-equiv", "Content-Security-Policy", "content", policy)
                .open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .element("title", document.title())
                .own("\n<style>" + style + "</style></head>\n<body>" + resource("shapes.svg"));
        Body.write(page, document);
        return page.own("\n<script>" + script + "</script></body></html>\n").toString();
    }

    private static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(HtmlRenderer.class.getResourceAsStream(name), name)) {
            // A browser hashes the text with its line ends as line feeds.
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
