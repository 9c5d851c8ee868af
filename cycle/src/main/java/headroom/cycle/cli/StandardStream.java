package headroom.cycle.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard output or standard error, each of which may be a terminal without the other. */
final class StandardStream extends PrintWriter {
    private final int number;
    private final String property;

    private StandardStream(FileDescriptor stream, int number, String property) {
        super(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
        this.number = number;
        this.property = property;
    }

    static PrintWriter output() {
        return new StandardStream(FileDescriptor.out, 1, "headroom.terminal.out");
    }

    static PrintWriter error() {
        return new StandardStream(FileDescriptor.err, 2, "headroom.terminal");
    }

    static boolean isTerminal(PrintWriter writer) {
        return writer instanceof StandardStream stream && stream.isTerminal();
    }

    /** Java cannot ask about one stream alone, so the launcher says. Without it, Linux can. */
    private boolean isTerminal() {
        String told = System.getProperty(property);
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        try {
            String device =
                    Files.readSymbolicLink(Path.of("/proc/self/fd/" + number)).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return number == 1 && hasConsole();
        }
    }

    /** Whether input and output are both a terminal. From Java 22 on, a console may exist though they are not. */
    @SuppressWarnings("SystemConsoleNull") // It is null before Java 22, and again from 25.
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }
}
