package headroom.parameterize.change.workload;

import headroom.parameterize.change.Draft;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.Service;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where the work of another system's centers is done once it has moved here. By default that is at the center of the same
 * name, and a center that has no namesake comes along.
 *
 * @param onto its centers, and those here that take their work
 * @param apart its centers that come along in any case
 * @param speed how many times as fast as its processors these are
 * @param speeds the same for any of its centers
 */
public record Landing(
        Map<Mention, Mention> onto, List<Mention> apart, OptionalDouble speed, Map<Mention, Double> speeds) {
    private static final Pattern PROCESSOR = Pattern.compile("(?i)(.*/)?cpu");

    public Landing {
        onto = Collections.unmodifiableMap(new LinkedHashMap<>(onto));
        apart = List.copyOf(apart);
        speeds = Collections.unmodifiableMap(new LinkedHashMap<>(speeds));
    }

    /**
     * One of the other system's centers.
     *
     * @param hosts the centers here that share its work; none if it comes along
     */
    record Place(Center theirs, List<Center> hosts, double speed) {}

    List<Place> places(OtherSystem other, Draft here, Mention where) {
        Draft there = other.draft();
        Map<Center, List<Center>> hosts = new HashMap<>();
        onto.forEach((theirs, ours) -> there.centers(theirs).forEach(center -> hosts.put(center, here.centers(ours))));
        apart.forEach(theirs -> there.centers(theirs).forEach(center -> hosts.put(center, List.of())));

        List<Center> processors = Stream.concat(
                        there.model().centers().stream().map(Center::name), there.covers().keySet().stream())
                .filter(name -> PROCESSOR.matcher(name).matches())
                .flatMap(name -> there.centers(new Mention(name, where.where())).stream())
                .toList();
        if (speed.isPresent() && processors.isEmpty()) {
            throw where.error("no center of " + where.text() + " is known to be a processor. Give the speeds by its"
                    + " centers, as in speed: {"
                    + there.model().centers().get(0).name() + ": 2}.");
        }
        Map<Center, Double> ratios = new HashMap<>();
        processors.forEach(center -> ratios.put(center, speed.orElse(1)));
        speeds.forEach((theirs, ratio) -> there.centers(theirs).forEach(center -> ratios.put(center, ratio)));
        if (ratios.containsValue(0.0)) {
            throw where.error("a speed must be more than 0: 2 means that this system is twice as fast.");
        }

        List<Place> places = there.model().centers().stream()
                .map(center -> new Place(
                        center,
                        hosts.getOrDefault(
                                center,
                                other.inferred().contains(center.name())
                                        ? List.of()
                                        : namesakes(center, there, here, where)),
                        ratios.getOrDefault(center, 1.0)))
                .toList();
        // A processor that came along unasked would make any consolidation look free.
        boolean shares = places.stream()
                .flatMap(place -> place.hosts().stream())
                .anyMatch(host -> !(host.service() instanceof Service.Delay));
        places.stream()
                .filter(place -> place.hosts().isEmpty() && !hosts.containsKey(place.theirs()))
                .filter(place -> !shares || processors.contains(place.theirs()))
                .findFirst()
                .ifPresent(stray -> {
                    throw where.error(
                            "no center here is called \"" + stray.theirs().name() + "\", as one of "
                                    + where.text() + " is. Say where its work goes, as in onto: {"
                                    + stray.theirs().name()
                                    + ": " + here.model().centers().get(0).name() + "}, or list it under `apart`.");
                });
        return places;
    }

    /** The centers here that have its name or do the work of one that had, or else the processor that it is a core of. */
    private static List<Center> namesakes(Center theirs, Draft there, Draft here, Mention where) {
        Stream<String> wholes = there.covers().entrySet().stream()
                .filter(cover -> cover.getValue().contains(theirs.name()))
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(name -> PROCESSOR.matcher(name).matches()));
        return Stream.concat(Stream.of(theirs.name()), wholes)
                .map(name -> called(new Mention(name, where.where()), here))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<Center> called(Mention name, Draft here) {
        List<Center> centers = here.model().centers();
        boolean known = name.among(centers.stream().map(Center::name).toList()).isPresent()
                || name.among(here.covers().keySet()).isPresent();
        return known
                ? here.centers(name)
                : centers.stream()
                        .filter(center ->
                                name.among(here.originsOf(center.name())).isPresent())
                        .toList();
    }
}
