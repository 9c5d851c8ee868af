package headroom.cycle.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the man page, completion script and schemas for the archives, all in one run of Java. Argument: a folder. */
public final class Companions {
    private Companions() {}

    public static void main(String[] args) throws IOException {
        Path share = Path.of(args[0]);
        write(share.resolve("man/man1/headroom.1"), "man");
        write(share.resolve("bash-completion/completions/headroom"), "completion", "bash");
        for (String name : SchemaCommand.NAMES) {
            save(
                    share.resolve("schemas/" + name + ".schema.json"),
                    Schemas.whole(name).toPrettyString() + "\n");
        }
    }

    private static void write(Path file, String... command) throws IOException {
        var out = new StringWriter();
        var err = new StringWriter();
        if (Main.run(command, new PrintWriter(out), new PrintWriter(err)) != Main.DONE) {
            throw new IOException(file + ": " + err);
        }
        save(file, out.toString());
    }

    private static void save(Path file, String text) throws IOException {
        Files.createDirectories(OutputFile.folderOf(file));
        Files.writeString(file, text);
    }
}
