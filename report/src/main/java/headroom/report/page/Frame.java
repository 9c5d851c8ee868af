package headroom.report.page;

/** What every drawing has around it: a title above, and a note below. */
final class Frame {
    private Frame() {}

    static void write(Html html, String title, String note, boolean drawable, Runnable drawing) {
        html.open("figure").element("figcaption", title);
        if (drawable) {
            drawing.run();
        } else {
            html.element("p", "There is nothing to draw.", "class", "note");
        }
        html.optional("p", note, "class", "note").close("figure").own("\n");
    }
}
