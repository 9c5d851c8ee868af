package headroom.solve.contention;

import headroom.solve.Saturation;
import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.Contention;
import headroom.solve.model.Contention.Transaction;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.reduction.Iteration;
import headroom.solve.reduction.Iteration.Round;
import headroom.solve.reduction.Reduction;
import headroom.solve.reduction.Results;
import headroom.solve.saturation.OpenLoad;
import headroom.solve.saturation.SaturationReduction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Algorithm 15.1 of Lazowska et al. (1984): aborted attempts add to the demands of those that commit. */
public record AbortReduction(Contention contention, Solver inner) implements Solver {
    private static final double LIKELIEST = 0.999;
    private static final String COLLAPSE = "abort-collapse";
    private static final int HALVINGS = 12;

    /** Less wasted work than this is a result, and no cause for a warning. */
    private static final double NOTABLE_WASTE = 0.1;

    /**
     * One class's aborts.
     *
     * @param probability the share of its attempts that abort
     * @param wasted the share of its work that those attempts use
     */
    public record Aborts(double probability, double wasted) {}

    /**
     * By class, the aborts at a solution's mean numbers of transactions in progress. It is empty with periods or a window,
     * whose solutions are blends of other models' and do not tell.
     */
    public static Map<String, Aborts> aborts(Model model, Solution solved) {
        var aborts = new LinkedHashMap<String, Aborts>();
        if (model.periods().isEmpty() && !model.hasWindow()) {
            model.span(Contention.class).ifPresent(contention -> {
                for (Transaction one : contention.transactions()) {
                    double chance = Math.min(LIKELIEST, chance(contention, one, model, solved));
                    aborts.put(one.className(), new Aborts(chance, wasted(one, chance)));
                }
            });
        }
        return aborts;
    }

    @Override
    public Solution solve(Model model) {
        if (contention.transactions().isEmpty()) {
            return inner.solve(model);
        }
        Solution solved = settled(model);
        if (solved.saturation().isEmpty()) {
            return unguarded(model)
                    .map(warning -> Iteration.warned(solved, warning))
                    .orElse(solved);
        }
        if (unguarded(model).isEmpty()
                && solved.warnings().stream().noneMatch(one -> one.code().equals(COLLAPSE))) {
            return solved;
        }
        // After a collapse almost nothing commits. The load that fits is the highest that does not set one off.
        double fits = OpenLoad.largest(
                share -> settled(OpenLoad.scaled(model, share)).saturation().isEmpty(), HALVINGS);
        Saturation saturation =
                OpenLoad.fitting(model, solved.saturation().get().center(), fits);
        var warnings = new ArrayList<>(solved.warnings());
        warnings.replaceAll(one -> one.code().equals(SaturationReduction.CODE)
                ? SaturationReduction.warning(saturation, "other work")
                : one);
        return new Solution(
                solved.method(),
                solved.classes(),
                solved.centers(),
                Optional.of(saturation),
                warnings,
                solved.domains(),
                solved.confidence());
    }

    /** With no limit, aborts grow with the transactions in progress and those with the aborts, which no mean shows. */
    private Optional<Warning> unguarded(Model model) {
        return model.classes().stream()
                .filter(one -> one.intensity() instanceof Intensity.Open open && open.arrivalRate() > 0)
                .map(CustomerClass::name)
                .filter(name -> contention.transactions().stream()
                        .anyMatch(one -> one.className().equals(name) && one.writes() > 0 && one.waste() > 0))
                .filter(name -> model.domains().stream()
                        .noneMatch(domain -> domain.classes().contains(name)))
                .findFirst()
                .map(name -> new Warning(
                        "abort-burst",
                        "Nothing limits the transactions of " + Names.quoted(name)
                                + " in progress, so a burst can set off a"
                                + " collapse that these means do not show. Try --method simulation, or add a domain."));
    }

    private Solution settled(Model model) {
        List<Transaction> all = contention.transactions();
        return new Iteration(Reduction.ABORTS, 0, LIKELIEST).settle("as demands", new double[all.size()], chances -> {
            Model repeated = model;
            for (int t = 0; t < chances.length; t++) {
                repeated = repeating(repeated, all.get(t), chances[t]);
            }
            Solution solved = inner.solve(repeated);
            double[] revised = new double[chances.length];
            for (int t = 0; t < chances.length; t++) {
                revised[t] = chance(contention, all.get(t), model, solved);
                if (chances[t] >= LIKELIEST || wasted(all.get(t), chances[t]) >= NOTABLE_WASTE) {
                    solved = Iteration.warned(solved, finding(all.get(t), chances[t]));
                }
            }
            return new Round(solved, revised);
        });
    }

    private static double inflation(Transaction one, double chance) {
        return 1 + one.waste() * chance / (1 - chance);
    }

    private static double wasted(Transaction one, double chance) {
        return 1 - 1 / inflation(one, chance);
    }

    private static Model repeating(Model model, Transaction one, double chance) {
        return model.withCenters(model.centers().stream()
                .map(center -> {
                    var demands = new LinkedHashMap<>(center.demands());
                    demands.computeIfPresent(one.className(), (name, demand) -> demand * inflation(one, chance));
                    return center.withDemands(demands);
                })
                .toList());
    }

    /** Items are chosen evenly and independently. */
    private static double chance(Contention contention, Transaction own, Model model, Solution solved) {
        double written = 0;
        double read = 0;
        for (Transaction other : contention.transactions()) {
            double active = solved.centers().values().stream()
                    .mapToDouble(
                            center -> Results.share(center, other.className()).queue())
                    .sum();
            for (var held : solved.domains().entrySet()) {
                // A transaction keeps its items while it waits for an inner domain or a lock.
                if (model.domains().stream()
                        .noneMatch(one -> one.name().equals(held.getKey())
                                && one.centers().isEmpty())) {
                    active += Results.times(
                            solved.throughput(other.className()),
                            Results.admission(held.getValue(), other.className())
                                    .admissionWait());
                }
            }
            double others = other.equals(own) ? withoutOne(active, own.className(), model) : active;
            written += Results.times(other.writes(), others) / contention.items();
            read += Results.times(other.reads(), others) / contention.items();
        }
        return own.abortChance(read, written);
    }

    /** A transaction does not conflict with itself: it is one of the most that can be active. */
    private static double withoutOne(double active, String name, Model model) {
        double most = model.classes().stream()
                .filter(one -> one.name().equals(name) && one.intensity() instanceof Intensity.Closed)
                .mapToDouble(one -> one.intensity().amount())
                .findAny()
                .orElse(Results.ENDLESS);
        for (var domain : model.domains()) {
            if (domain.classes().contains(name) && domain.centers().isEmpty()) {
                most = Math.min(most, domain.limit());
            }
        }
        return Results.times(1 - 1 / Math.max(1, most), active);
    }

    private static Warning finding(Transaction one, double chance) {
        String name = Names.quoted(one.className());
        if (chance >= LIKELIEST) {
            return new Warning(
                    COLLAPSE,
                    "Nearly every attempt of " + name + " aborts, so the figures only show a collapse."
                            + " Limit the transactions in progress with a domain.");
        }
        return new Warning(
                "aborts",
                String.format(
                        Locale.ROOT,
                        "%.1f%% of the attempts of %s abort, which wastes %.1f%% of its work. A lower limit on the transactions in progress may commit more.",
                        100 * chance,
                        name,
                        100 * wasted(one, chance)));
    }
}
