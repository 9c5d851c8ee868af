package headroom.cycle.cli;

import headroom.report.document.Look;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** When to use colour: the values of {@code --color}. */
enum Colouring {
    AUTO,
    ALWAYS,
    NEVER;

    static final String OPTION = "--color";

    /** Read ahead of the parser, so that it also holds for help and for the parser's own complaints. */
    static Colouring askedIn(List<String> arguments) {
        Colouring asked = AUTO;
        for (int at = 0; at < arguments.size() && !arguments.get(at).equals("--"); at++) {
            String word = arguments.get(at);
            String whole = word.equals(OPTION) && at + 1 < arguments.size() ? word + "=" + arguments.get(at + 1) : word;
            for (Colouring value : values()) {
                if (whole.equalsIgnoreCase(OPTION + "=" + value.name())) {
                    asked = value;
                }
            }
        }
        return asked;
    }

    Look look(PrintWriter stream) {
        return look(StandardStream.isTerminal(stream), System.getenv());
    }

    /** Colour that is forced into a pipe is for a pager, and so for a person, who gets the bars too. */
    Look look(boolean terminal, Map<String, String> environment) {
        if (this != ALWAYS && !terminal) {
            return Look.PLAIN;
        }
        boolean wanted = environment.getOrDefault("NO_COLOR", "").isEmpty() && takesEscapes(environment);
        return new Look(true, this == ALWAYS || (this == AUTO && wanted), isUtf8(environment));
    }

    /** Windows Terminal sets no {@code TERM}. */
    static boolean takesEscapes(Map<String, String> environment) {
        String kind = environment.getOrDefault("TERM", "");
        return kind.isEmpty() ? environment.containsKey("WT_SESSION") : !kind.equals("dumb");
    }

    /** The first of these variables that is set decides, as POSIX has it. */
    private static boolean isUtf8(Map<String, String> environment) {
        for (String name : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
            String locale = environment.getOrDefault(name, "").toLowerCase(Locale.ROOT);
            if (!locale.isEmpty()) {
                return locale.contains("utf-8") || locale.contains("utf8");
            }
        }
        return false;
    }
}
