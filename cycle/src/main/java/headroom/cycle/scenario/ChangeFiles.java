package headroom.cycle.scenario;

import headroom.cycle.study.Catalogue;
import headroom.cycle.study.Studies;
import headroom.cycle.study.Study;
import headroom.parameterize.change.workload.OtherSystem;
import headroom.solve.file.Node;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Finds the files that changes name, and remembers them, so that no result is written over one. */
public final class ChangeFiles {
    private final Path folder;
    private Catalogue catalogue = Catalogue.SHIPPED;
    private final boolean allowRemote;
    private final Map<Path, LazySystem> systems = new HashMap<>();
    private final List<Path> named = new ArrayList<>();

    /** Paths are relative to the folder: a study's own, or the working directory for the command line. */
    public ChangeFiles(Path folder) {
        this(folder, false);
    }

    /** {@code allowRemote} lets the study of another system reach the network. */
    public ChangeFiles(Path folder, boolean allowRemote) {
        this.folder = folder;
        this.allowRemote = allowRemote;
    }

    /** From here on, changes take their devices from this catalogue. */
    public void use(Catalogue chosen) {
        catalogue = chosen;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Path resolve(Node path) {
        try {
            Path file = folder.resolve(path.text().replace('\\', '/'));
            named.add(file);
            return file;
        } catch (InvalidPathException invalid) {
            throw path.error("this is no path: " + invalid.getReason() + ".");
        }
    }

    /** The system of a study file, a model file, or an export or a folder of them. */
    Supplier<OtherSystem> system(Node path) {
        Path file = resolve(path);
        if (!Files.exists(file)) {
            throw path.error(
                    "there is no file \"" + path.text() + "\". Name a study, a model file or a folder of exports.");
        }
        return systems.computeIfAbsent(file, any -> {
            Study study = Studies.system(file, allowRemote);
            named.addAll(study.inputs());
            return new LazySystem(study);
        });
    }

    public List<Path> named() {
        return List.copyOf(named);
    }
}
