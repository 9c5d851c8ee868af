package headroom.bench.projection;

import headroom.bench.projection.Trial.Flaw;
import headroom.bench.projection.Trial.Kind;
import headroom.bench.projection.Trial.Mix;
import headroom.bench.speed.Median;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** The contenders' scores over many simulated systems. A refusal or a crash counts against its contender everywhere. */
final class SimulatedTables {
    private final Map<Contender, List<Outcome>> outcomes = new EnumMap<>(Contender.class);

    SimulatedTables(int systems, long firstSeed, Path folder) {
        LongStream.range(firstSeed, firstSeed + systems)
                .parallel()
                .mapToObj(seed -> Outcome.of(Trials.draw(seed), folder.resolve("system-" + seed)))
                .forEachOrdered(results -> results.forEach(
                        (contender, outcome) -> outcomes.computeIfAbsent(contender, absent -> new ArrayList<>())
                                .add(outcome)));
    }

    void print(boolean detail) {
        targets();
        breakdown();
        System.out.println();
        outcomes.forEach((contender, all) -> {
            List<Outcome> failed = all.stream().filter(Outcome::failed).toList();
            boolean hopeless = failed.size() == all.size();
            failed.stream()
                    .limit(hopeless ? 1 : failed.size())
                    .forEach(it -> System.out.println("- " + contender.title() + " failed on "
                            + (hopeless ? "every system, first " : "") + "seed "
                            + it.trial().seed() + ": " + it.failure()));
        });
        if (detail) {
            for (Outcome outcome : Objects.requireNonNull(outcomes.get(Contender.HEADROOM))) {
                System.out.println("- seed " + outcome.trial().seed() + ": "
                        + outcome.trial().traits() + ": " + outcome.summary());
            }
        }
    }

    private void targets() {
        Table.start("Simulated systems", "Figure", "Target", "Headroom", "Regression");
        target("Ranges that cover a new measurement", "85–95%", all -> coverage(comparisons(all, it -> true)));
        for (Mix mix : Mix.values()) {
            target(
                    "Median demand error, mix: " + words(mix),
                    mix == Mix.VARIED ? "under 5%" : "",
                    all -> Table.percent(Median.of(all.stream()
                            .filter(it -> it.trial().mix() == mix)
                            .flatMap(it -> it.demandErrors().stream())
                            .mapToDouble(error -> error))));
        }
        for (String code : List.of("demand-drift", "hidden-limit")) {
            Predicate<Flaw> has = code.equals("demand-drift") ? Flaw.DRIFT::equals : Flaw::isLimit;
            Predicate<Flaw> neither = Flaw.NEITHER::equals;
            target("`" + code + "` on systems with neither", "under 5%", all -> fired(all, code, neither, true));
            target("`" + code + "` on systems that have it", "", all -> fired(all, code, has, false));
            target(
                    "`" + code + "` on systems with the other",
                    "",
                    all -> fired(all, code, has.or(neither).negate(), true));
        }
        target(
                "Refusals and crashes",
                "",
                all -> Table.share(all.stream().filter(Outcome::failed).count(), all.size()));
    }

    private void target(String figure, String target, Function<List<Outcome>, String> score) {
        List<String> cells = new ArrayList<>(List.of(figure, target));
        outcomes.values().forEach(all -> cells.add(ran(all) ? score.apply(all) : Table.REFUSED));
        Table.row(cells);
    }

    private void breakdown() {
        Table.start(
                "Simulated systems, by measure and by kind",
                "Projections",
                "Headroom: covered",
                "Median high/low",
                "Median error",
                "Regression: covered",
                "Median high/low",
                "Median error");
        group("all", trial -> true);
        for (String measure : List.of("throughput", "utilization", "response")) {
            group(measure, trial -> true, it -> it.measure().equals(measure));
        }
        for (Flaw flaw : Flaw.values()) {
            group("flaw: " + words(flaw), trial -> trial.flaw() == flaw);
        }
        for (Mix mix : Mix.values()) {
            group("mix: " + words(mix), trial -> trial.mix() == mix);
        }
        for (Kind kind : Kind.values()) {
            group("change: " + words(kind), trial -> trial.change().kind() == kind);
        }
        group("closed classes only", trial -> trial.openClasses() == 0);
        group("with open classes", trial -> trial.openClasses() > 0);
        group("one or two steps", trial -> trial.steps().size() <= 2);
        group("unmeasured delay", Trial::hasDelay);
        group("steal", Trial::hasSteal);
        group("wandering speed", trial -> trial.plant().wander() > 0);
    }

    private void group(String name, Predicate<Trial> systems) {
        group(name, systems, comparison -> true);
    }

    private void group(String name, Predicate<Trial> systems, Predicate<Comparison> rows) {
        List<String> cells = new ArrayList<>(List.of(name));
        for (List<Outcome> all : outcomes.values()) {
            List<Comparison> chosen =
                    comparisons(all, systems).stream().filter(rows).toList();
            cells.addAll(
                    ran(all)
                            ? List.of(
                                    coverage(chosen),
                                    Table.number(Median.of(chosen.stream().mapToDouble(Comparison::width))),
                                    Table.percent(Median.of(chosen.stream().mapToDouble(Comparison::absoluteError))))
                            : List.of(Table.REFUSED, Table.REFUSED, Table.REFUSED));
        }
        Table.row(cells);
    }

    private static boolean ran(List<Outcome> all) {
        return !all.stream().allMatch(Outcome::failed);
    }

    private static List<Comparison> comparisons(List<Outcome> all, Predicate<Trial> systems) {
        return all.stream()
                .filter(it -> systems.test(it.trial()))
                .flatMap(it -> it.comparisons().stream())
                .toList();
    }

    private static String coverage(List<Comparison> all) {
        return all.stream().anyMatch(Comparison::hasRange)
                ? Table.share(all.stream().filter(Comparison::covered).count(), all.size())
                : Table.NONE;
    }

    private static String fired(List<Outcome> all, String code, Predicate<Flaw> flaws, boolean falsely) {
        List<Outcome> chosen =
                all.stream().filter(it -> flaws.test(it.trial().flaw())).toList();
        return Table.share(
                chosen.stream()
                        .filter(it -> it.failed() ? falsely : it.warnings().contains(code))
                        .count(),
                chosen.size());
    }

    private static String words(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
