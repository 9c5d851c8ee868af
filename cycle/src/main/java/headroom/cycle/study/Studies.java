package headroom.cycle.study;

import headroom.ingest.ExportException;
import headroom.ingest.Exports;
import headroom.ingest.ReadOptions;
import headroom.parameterize.Figures;
import headroom.parameterize.setup.Setup;
import headroom.report.compare.Tolerances;
import headroom.solve.file.Jmva;
import headroom.solve.file.ModelFile;
import headroom.solve.file.Node;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.software.Design;
import headroom.solve.software.DesignReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Makes a study of whatever a command was given: a study file, a model file, or exports. */
public final class Studies {
    private static final Pattern OWN_NAME = Pattern.compile("(?i).*\\.(ya?ml|jmva)");

    /** A key at the top of a study or model file, in YAML or in JSON. */
    private static final Pattern OWN_KEY = Pattern.compile(
            "(?im)^(\\{?\\s*\"|\\{\\s*)?(measurements|hosts|classes|centers|scenarios)\"?\\s*:|\\A\\s*\\{.*\"classes\"\\s*:");

    private static final long LARGEST_OWN_FILE = 16 << 20;

    private Studies() {}

    /** Opens the inputs; {@code allowRemote} lets a study reach the network and load drivers. */
    public static Study open(List<Path> inputs, boolean allowRemote) {
        return open(inputs, allowRemote, StudyFile::read);
    }

    /** Opens a study for its system alone, so that two studies may name each other in their scenarios. */
    public static Study system(Path input, boolean allowRemote) {
        return open(List.of(input), allowRemote, StudyFile::withoutScenarios);
    }

    private static Study open(List<Path> inputs, boolean allowRemote, Function<StudyFile, Study> reading) {
        List<Path> resolved = inputs.stream().map(Studies::ownFileIn).toList();
        Optional<Path> own = resolved.stream().filter(Studies::isOwnFile).findFirst();
        if (own.isEmpty()) {
            String name = Figures.list(inputs.stream().map(Path::toString).toList());
            var subject =
                    new Study.Measured(Sources.of(inputs), ReadOptions.defaults(), Setup.defaults(), Optional.empty());
            return plain(name, subject, List.of());
        }
        Path file = own.get();
        if (inputs.size() > 1) {
            throw new ModelException(file + ": a study or model file must be the only input. List exports under its"
                    + " `measurements`, or give those of the changed system with --after.");
        }
        String text = Exports.text(file);
        if (isJmva(file, text)) {
            return plain(file.toString(), model(file), List.of(file));
        }
        Node root = Node.parse(file.toString(), text);
        if (!ModelFile.isModel(root)
                || root.find("hosts").isPresent()
                || root.find("model").isPresent()) {
            return reading.apply(new StudyFile(file, root, allowRemote));
        }
        String name = root.find("name").map(Node::text).orElse(file.toString());
        return plain(name, model(root), List.of(file));
    }

    /** A model file in any of its formats. */
    public static Study.Modelled model(Path file) {
        String text = Exports.text(file);
        if (isJmva(file, text)) {
            Jmva.Contents contents = Jmva.read(file.toString(), text);
            return new Study.Modelled(contents.model(), contents.warnings(), Optional.empty());
        }
        return model(Node.parse(file.toString(), text));
    }

    private static Study.Modelled model(Node root) {
        Model model = ModelFile.read(root);
        Optional<Design> design = root.find("software").map(DesignReader::read);
        return new Study.Modelled(model, design.map(Design::warnings).orElse(List.of()), design);
    }

    private static boolean isJmva(Path file, String text) {
        return Jmva.recognises(text) || file.toString().toLowerCase(Locale.ROOT).endsWith(".jmva");
    }

    /** A study that states nothing but its subject. */
    private static Study plain(String name, Study.Subject subject, List<Path> files) {
        return new Study(
                name,
                subject,
                Tolerances.defaults(),
                List.of(),
                List.of(),
                Catalogue.SHIPPED,
                List.of(),
                List.of(),
                files);
    }

    /** A folder with a study file means that study: its subfolders may well hold the changed system too. */
    private static Path ownFileIn(Path input) {
        Path study = input.resolve("study.yaml");
        return Files.isRegularFile(study) && sizeOf(study) > 0 ? study : input;
    }

    private static boolean isOwnFile(Path path) {
        if (Files.isDirectory(path)) {
            return false;
        }
        if (OWN_NAME.matcher(path.toString()).matches()) {
            return true;
        }
        try {
            if (sizeOf(path) > LARGEST_OWN_FILE || Exports.recognises(path)) {
                return false;
            }
            String text = Exports.text(path);
            return OWN_KEY.matcher(text).find() || Jmva.recognises(text);
        } catch (ExportException notText) {
            // Reading it as an export says what is wrong with it.
            return false;
        }
    }

    private static long sizeOf(Path path) {
        return path.toFile().length();
    }
}
