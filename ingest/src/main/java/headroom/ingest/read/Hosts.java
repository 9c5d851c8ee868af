package headroom.ingest.read;

import headroom.ingest.Notice;
import headroom.ingest.Span;
import headroom.ingest.text.Names;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which host each resource belongs to, so that one host's monitors meet and those of two hosts do not. */
final class Hosts {
    private static final Pattern PORT = Pattern.compile("^([^:]+|\\[.*]):\\d+$");
    private static final Pattern LOOPBACK = Pattern.compile("localhost(\\.localdomain)?|127(\\.\\d+){3}|\\[?::1]?");
    private static final Pattern ADDRESS = Pattern.compile("[\\d.]+|.*:.*");

    /** A host as one export writes it; empty if it names none. */
    private record Mention(Reading reading, String written) {}

    private final Map<Reading, Alignment.Place> places;
    private final List<Mention> mentions;
    private final Map<Mention, String> names = new HashMap<>();
    private final boolean several;

    Hosts(Map<Reading, Alignment.Place> places) {
        this.places = places;
        mentions = places.keySet().stream()
                .flatMap(reading -> written(reading).stream().map(host -> new Mention(reading, host)))
                .toList();
        nameAsWritten();
        Set<String> selfNamed = Set.copyOf(names.values());
        nameAsStated();
        nameTheRest(selfNamed.size() == 1 ? soleName() : Optional.empty());
        several = Set.copyOf(names.values()).size() > 1;
    }

    /** The name of a resource of the host that the export writes so; with several hosts, {@code host/cpu}. */
    String qualified(Reading reading, String host, String resource) {
        String name = names.getOrDefault(new Mention(reading, host), "");
        return several && !name.isEmpty() ? name + "/" + resource : resource;
    }

    /** The name of a resource that the export charges time to: its own, if it measures one of that name. */
    String qualified(Reading reading, String resource) {
        return reading.resources.values().stream()
                .filter(own -> own.name.equals(resource))
                .findFirst()
                .map(own -> qualified(reading, own.host, resource))
                .orElseGet(() -> reading.freelySpelled ? resource : ofItsHost(resource));
    }

    /** A monitor's {@code host/cpu} is that host's, or the nameless one's, and never another host's. */
    private String ofItsHost(String resource) {
        List<String> parts = List.of(resource.split("/", 2));
        if (parts.size() == 1 || names.values().stream().allMatch(String::isEmpty)) {
            return parts.get(parts.size() - 1);
        }
        return mentions.stream()
                .filter(mention -> mention.written.equals(parts.get(0)))
                .findFirst()
                .map(host -> qualified(host.reading, host.written, parts.get(1)))
                .orElse(resource);
    }

    /** An address cannot be matched with a name, and one host under both would have its processors counted twice. */
    Optional<Notice> doubt() {
        Map<Boolean, List<String>> byAddress = mentions.stream()
                .filter(mention -> !mention.written.isEmpty())
                .map(mention -> names.getOrDefault(mention, ""))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.partitioningBy(
                        name -> ADDRESS.matcher(bare(name)).matches()));
        return byAddress.values().stream().anyMatch(List::isEmpty)
                ? Optional.empty()
                : Optional.of(
                        new Notice(
                                "assumed-hosts",
                                byAddress.values().stream()
                                                .map(kind -> Names.quote(kind.get(0)))
                                                .collect(Collectors.joining(" and "))
                                        + " are taken to be two hosts. If they are one, list its files under one name in the study's `hosts:`."));
    }

    private void nameAsWritten() {
        Map<String, String> spellings = new HashMap<>();
        Map<String, Set<String>> domains = mentions.stream()
                .map(mention -> bare(mention.written))
                .filter(host -> host.contains("."))
                .collect(Collectors.groupingBy(Hosts::shortName, Collectors.toSet()));
        Map<List<Object>, Long> inOneFile = mentions.stream()
                .collect(Collectors.groupingBy(
                        mention -> List.of(mention.reading, bare(mention.written)), Collectors.counting()));
        for (Mention mention : mentions) {
            String host = bare(mention.written);
            if (inOneFile.getOrDefault(List.of(mention.reading, host), 0L) > 1) {
                // Tunnels give several hosts one address.
                names.put(mention, mention.written);
            } else if (!host.isEmpty() && !LOOPBACK.matcher(host).matches()) {
                String key = domains.getOrDefault(shortName(host), Set.of()).size() > 1 ? host : shortName(host);
                names.put(
                        mention,
                        spellings.computeIfAbsent(
                                key,
                                unused -> mention.written.substring(
                                        0, Math.min(key.length(), mention.written.length()))));
            }
        }
    }

    /** A host that the study renames has the new name in its other files too. A file of several hosts keeps theirs. */
    private void nameAsStated() {
        Map<Mention, String> stated = new LinkedHashMap<>();
        Map<String, String> renamed = new HashMap<>();
        for (Mention mention : mentions) {
            statedHost(mention.reading)
                    .filter(host -> written(mention.reading).size() == 1)
                    .ifPresent(host -> {
                        stated.put(mention, host);
                        Optional.ofNullable(names.get(mention)).ifPresent(old -> renamed.putIfAbsent(old, host));
                    });
        }
        names.replaceAll((mention, name) -> renamed.getOrDefault(name, name));
        names.putAll(stated);
    }

    /** The one name that the monitors which name their host have come to. */
    private Optional<String> soleName() {
        return only(mentions.stream().filter(mention -> !mention.written.isEmpty()));
    }

    private void nameTheRest(Optional<String> sole) {
        List<Mention> rest =
                mentions.stream().filter(mention -> !names.containsKey(mention)).toList();
        Set<Path> rivalFolders = rest.stream()
                .filter(mention -> rest.stream().anyMatch(other -> areRivals(mention.reading, other.reading)))
                .map(mention -> mention.reading.folder())
                .collect(Collectors.toSet());
        Map<Mention, String> found = new HashMap<>();
        for (Mention mention : rest) {
            Path folder = mention.reading.folder();
            Optional<String> beside = only(
                    mentions.stream().filter(other -> other.reading.folder().equals(folder)));
            found.put(
                    mention,
                    beside.orElseGet(
                            () -> rivalFolders.contains(folder) ? folderName(folder, rivalFolders) : sole.orElse("")));
        }
        names.putAll(found);
    }

    private Optional<String> only(Stream<Mention> some) {
        List<String> distinct = some.flatMap(mention -> Stream.ofNullable(names.get(mention)))
                .distinct()
                .toList();
        return distinct.size() == 1 ? Optional.of(distinct.get(0)) : Optional.empty();
    }

    /** Nobody runs one monitor twice on one host and keeps the files apart. */
    private boolean areRivals(Reading one, Reading other) {
        return one.format.equals(other.format)
                && !one.folder().equals(other.folder())
                && !Collections.disjoint(one.resources.keySet(), other.resources.keySet())
                && span(one)
                        .flatMap(own -> span(other)
                                .flatMap(own::shared)
                                .filter(both -> 2 * both.seconds()
                                        > Math.min(
                                                own.seconds(),
                                                span(other).orElseThrow().seconds())))
                        .isPresent();
    }

    private Optional<Span> span(Reading reading) {
        return reading.span()
                .map(span ->
                        span.shifted(Objects.requireNonNull(places.get(reading)).shift()));
    }

    /** The last part of the folder's path that tells it from the others: {@code web} of {@code web/logs}. */
    private static String folderName(Path folder, Set<Path> all) {
        for (int from = folder.getNameCount() - 1; from >= 0; from--) {
            Path end = folder.subpath(from, folder.getNameCount());
            if (all.stream().filter(other -> other.endsWith(end)).count() == 1) {
                return Names.clean(folder.getName(from).toString()).replaceFirst("(?i)\\.zip!$", "");
            }
        }
        return "host";
    }

    /** Of several paths that hold the file, the longest counts. */
    private static Optional<String> statedHost(Reading reading) {
        String file = reading.path().toString().replace("!/", "/");
        return reading.options().hosts().entrySet().stream()
                .flatMap(host -> host.getValue().stream()
                        .map(path ->
                                Map.entry(host.getKey(), path.toAbsolutePath().normalize())))
                .filter(host -> reading.path().startsWith(host.getValue())
                        || Path.of(file).startsWith(host.getValue()))
                .max(Comparator.comparingInt((Map.Entry<String, Path> host) ->
                                host.getValue().getNameCount())
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey);
    }

    private static List<String> written(Reading reading) {
        return reading.resources.values().stream()
                .map(resource -> resource.host)
                .distinct()
                .toList();
    }

    private static String bare(String host) {
        return PORT.matcher(host).replaceFirst("$1").toLowerCase(Locale.ROOT);
    }

    private static String shortName(String host) {
        return ADDRESS.matcher(host).matches() ? host : host.replaceFirst("\\..*", "");
    }
}
