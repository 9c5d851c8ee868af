package headroom.cycle.study;

import headroom.solve.file.Node;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the files that changes name, and remembers them, so that no result is written over one. */
public final class ChangeFiles {
    private final Path folder;
    private Catalogue catalogue = Catalogue.SHIPPED;
    private final List<Path> named = new ArrayList<>();

    /** Paths are relative to the folder: a study's own, or the working directory for the command line. */
    public ChangeFiles(Path folder) {
        this.folder = folder;
    }

    /** From here on, changes take their devices from this catalogue. */
    public void use(Catalogue chosen) {
        catalogue = chosen;
    }

    Catalogue catalogue() {
        return catalogue;
    }

    Path resolve(Node path) {
        try {
            Path file = folder.resolve(path.text().replace('\\', '/'));
            named.add(file);
            return file;
        } catch (InvalidPathException invalid) {
            throw path.error("this is no path: " + invalid.getReason() + ".");
        }
    }

    public List<Path> named() {
        return List.copyOf(named);
    }
}
