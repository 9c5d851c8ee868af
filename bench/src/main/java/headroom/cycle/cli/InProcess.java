package headroom.cycle.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;

/** Lets a benchmark run the command many times in one virtual machine. */
public final class InProcess {
    private InProcess() {}

    /** Returns the exit status. */
    public static int run(List<String> arguments, Writer out, Writer err) {
        return Main.run(arguments.toArray(String[]::new), new PrintWriter(out), new PrintWriter(err));
    }
}
