package headroom.report.document;

/**
 * What the place where text goes can show.
 *
 * @param terminal a person is reading, so tables get bars that a script would not expect
 * @param unicode drawings may go beyond ASCII
 */
public record Look(boolean terminal, boolean colour, boolean unicode) {
    /** For files and pipes. */
    public static final Look PLAIN = new Look(false, false, false);

    public String paint(Ink ink, String text) {
        return colour ? ink.on(text) : text;
    }

    /** As {@link Terminal#paragraph}, with its lead in colour. */
    public String paragraph(Ink ink, String lead, String text) {
        String plain = Terminal.paragraph(lead, text);
        int end = lead.stripTrailing().length();
        return paint(ink, plain.substring(0, end)) + plain.substring(end);
    }

    /** The document in this format, of which only text has a look. */
    public String render(Document document, Format format) {
        return format == Format.TEXT ? new TextRenderer(this).text(document) : format.render(document);
    }

    String glyph(String wide, String ascii) {
        return unicode ? wide : ascii;
    }
}
