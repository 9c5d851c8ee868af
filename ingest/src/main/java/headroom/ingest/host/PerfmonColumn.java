package headroom.ingest.host;

import headroom.ingest.ReadOptions;
import headroom.ingest.text.BadValue;
import headroom.ingest.text.Names;
import headroom.ingest.text.Units;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column of perfmon that is read, from its path {@code \\host\object(instance)\counter}.
 *
 * @param subject {@code cpu} or {@code disk}, whose instances are named as a host's are, or any other name
 * @param scale what turns a cell into a percentage, a level, or a count per second
 */
record PerfmonColumn(int index, Counter counter, String subject, Figure figure, double scale, boolean mapped) {
    static final String CPU = "cpu";
    static final String DISK = "disk";

    private static final int LONGEST = 2048;
    private static final Pattern PATH =
            Pattern.compile("(?:\\\\\\\\([^\\\\]+))?\\\\([^\\\\(]+)(?:\\((.*)\\))?\\\\([^\\\\]+)");
    private static final Pattern MEANING =
            Pattern.compile("(?i)(.+?)[ ._]+(utili[sz]ation|idle|operations|queue|throughput) *(?:\\( *(.*?) *\\))?");

    enum Figure {
        UTILIZATION,
        IDLE,
        OPERATIONS,
        QUEUE,
        THROUGHPUT;

        boolean isShare() {
            return this == UTILIZATION || this == IDLE;
        }
    }

    record Counter(String path, String host, String object, String instance, String name) {
        boolean isTotal() {
            return instance.isEmpty() || instance.equalsIgnoreCase("_Total");
        }
    }

    static Optional<PerfmonColumn> of(int index, String header, ReadOptions options) {
        Matcher path = PATH.matcher(header.length() > LONGEST ? "" : Names.clean(header));
        if (!path.matches()) {
            return Optional.empty();
        }
        var counter = new Counter(
                path.group(),
                Objects.requireNonNullElse(path.group(1), ""),
                path.group(2),
                Objects.requireNonNullElse(path.group(3), ""),
                path.group(4));
        return Stream.of(counter.path, counter.object + "\\" + counter.name, counter.name)
                .flatMap(key -> options.columns().entrySet().stream()
                        .filter(mapping -> Names.key(mapping.getKey()).equals(Names.key(key)))
                        .map(Map.Entry::getValue)
                        .sorted())
                .findFirst()
                .map(meaning -> meant(index, counter, meaning))
                .or(() -> known(counter)
                        .map(figure -> new PerfmonColumn(
                                index, counter, figure == Figure.UTILIZATION ? CPU : DISK, figure, 1, false)));
    }

    /** The cell's value, with a share as the fraction that is busy. */
    double value(double cell) {
        return switch (figure) {
            case UTILIZATION -> Math.min(1, Host.fraction(scale * cell, Names.quote(counter.name)));
            // Idle time is booked late, so a sample can hold more than its length.
            case IDLE -> Math.max(0, 1 - scale * cell / 100);
            case OPERATIONS, QUEUE, THROUGHPUT -> scale * cell;
        };
    }

    private static Optional<Figure> known(Counter counter) {
        if (PerfmonWord.PROCESSOR.is(counter.object)) {
            return Optional.of(Figure.UTILIZATION).filter(figure -> PerfmonWord.PROCESSOR_TIME.is(counter.name));
        }
        return Stream.of(
                        Map.entry(PerfmonWord.IDLE_TIME, Figure.IDLE),
                        Map.entry(PerfmonWord.TRANSFERS, Figure.OPERATIONS),
                        Map.entry(PerfmonWord.QUEUE_LENGTH, Figure.QUEUE))
                .filter(word ->
                        PerfmonWord.DISK.is(counter.object) && word.getKey().is(counter.name))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static PerfmonColumn meant(int index, Counter counter, String meaning) {
        Matcher parts = MEANING.matcher(Names.clean(meaning));
        if (parts.matches()) {
            Figure figure =
                    Figure.valueOf(parts.group(2).toUpperCase(Locale.ROOT).replace("SATION", "ZATION"));
            OptionalDouble scale = scale(figure, Objects.requireNonNullElse(parts.group(3), ""));
            if (scale.isPresent()) {
                return new PerfmonColumn(index, counter, parts.group(1), figure, scale.getAsDouble(), true);
            }
        }
        throw new BadValue(Names.quote(counter.name) + " is mapped to " + Names.quote(meaning)
                + ", which no counter can mean. Write a name and then utilization (%), idle (%), operations (/s), "
                + "throughput (/s) or queue.");
    }

    private static OptionalDouble scale(Figure figure, String unit) {
        return switch (figure) {
            case UTILIZATION, IDLE -> unit.equals("%") ? OptionalDouble.of(1) : OptionalDouble.empty();
            case QUEUE -> unit.isEmpty() ? OptionalDouble.of(1) : OptionalDouble.empty();
            case OPERATIONS, THROUGHPUT ->
                Units.ratePeriod(unit).stream().map(seconds -> 1 / seconds).findAny();
        };
    }
}
