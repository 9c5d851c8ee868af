package headroom.cycle.cli;

import headroom.parameterize.setup.Setup;
import headroom.report.document.Format;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The words that options take, as a shell offers them. */
final class Choices {
    private Choices() {}

    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return words(Format.values());
        }
    }

    static final class Colourings implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return words(Colouring.values());
        }
    }

    static final class Estimators implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return words(Setup.Estimator.values());
        }
    }

    static final class PercentileMethods implements Iterable<String> {
        static final List<String> ALL = List.of("auto", "analytic", "simulation");

        @Override
        public Iterator<String> iterator() {
            return ALL.iterator();
        }
    }

    static final class Shells implements Iterable<String> {
        static final List<String> ALL = List.of("bash", "zsh");

        @Override
        public Iterator<String> iterator() {
            return ALL.iterator();
        }
    }

    private static Iterator<String> words(Enum<?>[] values) {
        return Stream.of(values)
                .map(value -> value.name().toLowerCase(Locale.ROOT))
                .iterator();
    }
}
