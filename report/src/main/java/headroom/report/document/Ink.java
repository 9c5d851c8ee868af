package headroom.report.document;

import headroom.report.exhibit.Answer.Tone;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A terminal's own basic colours, which its theme keeps legible. Each only repeats what the text says. */
public enum Ink {
    NONE(""),
    STRONG("1"),
    FAINT("2"),
    GOOD("32"),
    CAUTION("33"),
    BAD("1;31"),
    BLUE("34"),
    MAGENTA("35"),
    CYAN("36");

    private final String code;

    Ink(String code) {
        this.code = code;
    }

    static Ink of(Tone tone) {
        return switch (tone) {
            case GOOD -> GOOD;
            case CAUTION -> CAUTION;
            case BAD -> BAD;
            case NEUTRAL -> NONE;
        };
    }

    /** Each line is closed by itself, so that a pager or grep never leaves the colour on. */
    String on(String text) {
        if (this == NONE || text.isBlank()) {
            return text;
        }
        return Stream.of(text.split("\n", -1))
                .map(line -> line.isEmpty() ? line : "\033[" + code + "m" + line + "\033[0m")
                .collect(Collectors.joining("\n"));
    }
}
