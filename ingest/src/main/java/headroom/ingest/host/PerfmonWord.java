package headroom.ingest.host;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The objects and counters that are read, in English, German, French, Spanish and Russian. */
enum PerfmonWord {
    PROCESSOR(
            "Processor",
            "Prozessor",
            "Processeur",
            "Procesador",
            "Процессор",
            "Processor Information",
            "Prozessorinformationen",
            "Informations sur le processeur",
            "Información del procesador",
            "Сведения о процессоре"),
    DISK(
            "PhysicalDisk",
            "Physikalischer Datenträger",
            "Physischer Datenträger",
            "Disque physique",
            "Disco físico",
            "Физический диск",
            "LogicalDisk",
            "Logischer Datenträger",
            "Disque logique",
            "Disco lógico",
            "Логический диск"),
    PROCESSOR_TIME(
            "% Processor Time",
            "Prozessorzeit (%)",
            "% temps processeur",
            "% de tiempo de procesador",
            "% de tiempo del procesador",
            "% загруженности процессора"),
    IDLE_TIME(
            "% Idle Time",
            "Leerlaufzeit (%)",
            "% d’inactivité",
            "% de tiempo inactivo",
            "Процент времени бездействия",
            "% времени простоя"),
    TRANSFERS(
            "Disk Transfers/sec",
            "Übertragungen/s",
            "Transferts disque/s",
            "Transferencias de disco/s",
            "Обращений к диску/с",
            "Обращений к диску/сек"),
    QUEUE_LENGTH(
            "Avg. Disk Queue Length",
            "Durchschnittl. Warteschlangenlänge des Datenträgers",
            "Longueur moyenne de file d’attente du disque",
            "Longitud promedio de la cola de disco",
            "Средняя длина очереди диска");

    private static final Map<String, PerfmonWord> BY_LETTERS = Stream.of(values())
            .flatMap(word -> word.spellings.lines().map(spelling -> Map.entry(letters(spelling), word)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final String spellings;

    PerfmonWord(String... spellings) {
        this.spellings = String.join("\n", spellings);
    }

    boolean is(String text) {
        return BY_LETTERS.get(letters(text)) == this;
    }

    /** Versions of Windows differ in apostrophes, accents and spaces. */
    private static String letters(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\P{L}", "")
                .toLowerCase(Locale.ROOT);
    }
}
