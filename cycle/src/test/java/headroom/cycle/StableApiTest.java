package headroom.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.solve.simulation.AdmissionPolicy;
import headroom.solve.simulation.HybridSimulation;
import headroom.solve.simulation.Simulation;
import headroom.solve.simulation.TargetMpls;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The stable packages of docs/architecture.md keep what they have released. */
class StableApiTest {
    private static final String ENTRY_POINT = "headroom.cycle.api";
    private static final List<String> STABLE = List.of(
            ENTRY_POINT,
            "headroom.ingest",
            "headroom.solve",
            "headroom.solve.bounds",
            "headroom.solve.file",
            "headroom.solve.model");

    /** What the manual shows of a package that is otherwise free to change. */
    private static final List<Class<?>> STABLE_TYPES =
            List.of(Simulation.class, HybridSimulation.class, AdmissionPolicy.class, TargetMpls.class);

    private static final Path MODULE = Path.of(System.getProperty("headroom.root"), "cycle");

    /** To release more, copy the list that this leaves in {@code target} over the released one. */
    @Test
    void noReleasedSignatureDisappears() throws Exception {
        List<String> today = signatures(STABLE, STABLE_TYPES);
        Files.write(Files.createDirectories(MODULE.resolve("target")).resolve("stable-api.txt"), today);

        assertThat(Files.readAllLines(MODULE.resolve("src/test/resources/stable-api.txt")))
                .isNotEmpty()
                .filteredOn(released -> !today.contains(released))
                .as("released signatures that are gone")
                .isEmpty();
    }

    @Test
    void theEntryPointShowsOnlyStableTypes() throws Exception {
        List<String> packages = Pattern.compile("\\b(headroom|com|org|picocli)(\\.[a-z0-9]+)*(?=\\.[A-Z])")
                .matcher(String.join("\n", signatures(List.of(ENTRY_POINT), List.of())))
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();

        assertThat(packages).contains(ENTRY_POINT).isSubsetOf(STABLE);
    }

    private static List<String> signatures(List<String> packages, List<Class<?>> others)
            throws IOException, ClassNotFoundException {
        var types = new ArrayList<>(others);
        for (String name : packages) {
            Path module = MODULE.resolveSibling(name.split("\\.", -1)[1]);
            try (DirectoryStream<Path> files = Files.newDirectoryStream(
                    module.resolve("src/main/java/" + name.replace('.', '/')), "[A-Z]*.java")) {
                for (Path file : files) {
                    types.add(Class.forName(
                            name + "." + file.getFileName().toString().replace(".java", "")));
                }
            }
        }
        return types.stream()
                .flatMap(StableApiTest::publicWithin)
                .flatMap(StableApiTest::signaturesOf)
                .map(signature -> signature.replaceAll("\\b(public|final|java\\.lang\\.|java\\.util\\.)\\b ?", ""))
                .sorted()
                .toList();
    }

    private static Stream<Class<?>> publicWithin(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                ? Stream.concat(
                        Stream.of(type), Stream.of(type.getDeclaredClasses()).flatMap(StableApiTest::publicWithin))
                : Stream.empty();
    }

    private static Stream<String> signaturesOf(Class<?> type) {
        return Stream.of(
                        Stream.of(type.getName()),
                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getFields()).map(Field::toGenericString),
                        Stream.of(type.getDeclaredMethods())
                                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                                .filter(method -> !List.of("equals", "hashCode", "toString")
                                        .contains(method.getName()))
                                .map(Method::toGenericString))
                .flatMap(signatures -> signatures);
    }
}
