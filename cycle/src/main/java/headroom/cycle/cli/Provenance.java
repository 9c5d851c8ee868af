package headroom.cycle.cli;

import headroom.report.document.Block;
import java.util.List;
import java.util.stream.Collectors;

/** The end of a page: the command and the version that made it. */
final class Provenance {
    private Provenance() {}

    static Block of(List<String> arguments) {
        return new Block.Appendix(() -> List.of(
                new Block.Heading("To repeat this study"),
                new Block.Paragraph("This page was made by " + new Program.Version().getVersion()[0] + ", with:"),
                new Block.Bullets(List.of(arguments.stream()
                        .map(Provenance::quoted)
                        .collect(Collectors.joining(" ", "headroom ", ""))))));
    }

    /** As a POSIX shell takes it. */
    private static String quoted(String argument) {
        return argument.matches("[\\w@%+=:,./-]+") ? argument : "'" + argument.replace("'", "'\\''") + "'";
    }
}
