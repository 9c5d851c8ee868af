package headroom.solve.file;

import headroom.solve.Warning;
import headroom.solve.model.Model;
import java.util.List;
import java.util.regex.Pattern;

/** The {@code .jmva} file of JMVA, the analytic solver in Java Modelling Tools, as docs/model-file.md describes it. */
public final class Jmva {
    private static final int HEAD = 65_536;
    private static final Pattern ROOT = Pattern.compile(
            "\\uFEFF?(?:\\s++|<\\?[^>]*+>|(?><!--.*?-->))*+<(?:!DOCTYPE\\s++)?(?:\\w++:)?model[\\s>/\\[]",
            Pattern.DOTALL);

    private Jmva() {}

    /**
     * A file's model.
     *
     * @param warnings what the file holds beyond the model, and where JMVA would show other figures for it
     */
    public record Contents(Model model, List<Warning> warnings) {
        public Contents {
            warnings = List.copyOf(warnings);
        }
    }

    /** Whether the text, of which the start is enough, is XML with JMVA's root element. */
    public static boolean recognises(String text) {
        return ROOT.matcher(text).region(0, Math.min(text.length(), HEAD)).lookingAt();
    }

    /** The model in the text. Each warning and {@link ModelException} names {@code file} and a line. */
    public static Contents read(String file, String text) {
        return new JmvaReader(Element.parse(file, text)).read();
    }

    /**
     * The model as text to be saved in UTF-8. Think times become a delay station, so read back they count as response
     * time.
     *
     * @throws ModelException if the format cannot hold the model
     */
    public static String write(Model model) {
        return JmvaWriter.write(model);
    }

    /** Where JMVA will not solve the written model exactly. The file's description says the same. */
    public static List<Warning> cautions(Model model) {
        return JmvaWriter.cautions(model);
    }
}
