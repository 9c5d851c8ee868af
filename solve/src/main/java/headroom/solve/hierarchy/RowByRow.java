package headroom.solve.hierarchy;

import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.Solution.Share;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Domain;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.model.Submodel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Row by row analysis, with or without MPL limits (de Veth 1988, appendix A, section 4). The model is cut into two
 * flow-equivalent centers. Each closed class in turn is a birth-and-death process between them, while the other classes
 * stay at their mean numbers inside, rounded down.
 *
 * <p>The model must be stable, with whole populations and no mix, steal, background load or periods.
 */
public final class RowByRow {
    public static final String NAME = "row-by-row";

    private static final int MOST_SWEEPS = 50;

    /** A row ends where its weight has fallen this far, as a logarithm, below the greatest. */
    private static final double NEGLIGIBLE = 40;

    /** Lets a mean that is whole but for rounding count as whole. */
    private static final double ROUNDING = 1e-9;

    private final Model model;
    private final Part inside;
    private final Optional<Part> outside;
    private final Predicate<Center> isInside;
    private final int[] populations;
    private final int[] limits;

    /** By class: the whole number taken to be inside or waiting to get in, and the chance of each number. */
    private final int[] held;

    private final double[][] rows;

    private RowByRow(Model model, Solver solver) {
        this.model = model;
        isInside = cut(model);
        inside = new Part(part(isInside, false), solver);
        outside = model.centers().stream().allMatch(isInside)
                ? Optional.empty()
                : Optional.of(new Part(part(isInside.negate(), true), solver));
        populations = model.classes().stream()
                .mapToInt(each -> each.intensity() instanceof Intensity.Closed closed ? (int) closed.population() : 0)
                .toArray();
        limits = populations.clone();
        for (Domain domain : model.domains()) {
            int c = owner(domain);
            limits[c] = Math.min(limits[c], domain.limit());
        }
        held = IntStream.range(0, limits.length)
                .map(c -> visits(c, isInside) ? populations[c] / 2 : 0)
                .toArray();
        rows = new double[limits.length][];
    }

    /**
     * Solves the model, with this solver for its two parts.
     *
     * @throws TooLargeException if its domains are not MPL limits of single closed classes on the same centers
     */
    public static Solution solve(Model model, Solver solver) {
        return new RowByRow(model, solver).sweep();
    }

    /** The inside is what the domains guard, or else the first outermost submodel, or else every center. */
    private static Predicate<Center> cut(Model model) {
        List<Submodel> all = model.submodels();
        if (model.domains().isEmpty()) {
            Optional<Submodel> first = all.stream()
                    .filter(one ->
                            all.stream().noneMatch(other -> other.members().contains(one.name())))
                    .findFirst();
            return center -> first.isEmpty() || first.get().holds(center.name(), all);
        }
        Domain first = model.domains().get(0);
        for (Domain domain : model.domains()) {
            if (model.centers().stream().anyMatch(one -> domain.guards(one.name()) != first.guards(one.name()))) {
                throw new TooLargeException("its domains guard different centers");
            }
        }
        return center -> first.guards(center.name());
    }

    private int owner(Domain domain) {
        int c = model.classes().stream()
                .map(CustomerClass::name)
                .toList()
                .indexOf(domain.classes().get(0));
        if (domain.classes().size() > 1 || model.classes().get(c).intensity() instanceof Intensity.Open) {
            throw new TooLargeException(Names.quoted(domain.name()) + " is not the limit of one closed class");
        }
        return c;
    }

    private Model part(Predicate<Center> belongs, boolean thinks) {
        var classes = new ArrayList<CustomerClass>();
        for (CustomerClass each : model.classes()) {
            if (each.intensity() instanceof Intensity.Closed closed) {
                // One that has nothing to do here is never here, but a model takes it only with a think time.
                double think = !visits(classes.size(), belongs) ? 1 : thinks ? closed.thinkTime() : 0;
                classes.add(new CustomerClass(each.name(), new Intensity.Closed(0, think)));
            } else {
                classes.add(each.withCv(1));
            }
        }
        List<Center> centers = model.centers().stream().filter(belongs).toList();
        return new Model(classes, centers, List.of(), List.of(), Submodel.among(model.submodels(), centers));
    }

    private boolean visits(int c, Predicate<Center> part) {
        return model.centers().stream().filter(part).anyMatch(center -> center.demand(name(c)) > 0);
    }

    private Solution sweep() {
        var seen = new HashSet<List<Integer>>();
        boolean moved = true;
        // Numbers that have come round again would only repeat themselves.
        while (moved
                && seen.size() < MOST_SWEEPS
                && seen.add(Arrays.stream(held).boxed().toList())) {
            moved = false;
            for (int c = 0; c < rows.length; c++) {
                double[] row = row(c);
                int mean = (int) (IntStream.range(0, row.length)
                                .mapToDouble(k -> k * row[k])
                                .sum()
                        + ROUNDING);
                moved |= mean != held[c];
                held[c] = mean;
                rows[c] = row;
            }
        }
        Tally tally = tally();
        List<Part> parts = Stream.concat(Stream.of(inside), outside.stream()).toList();
        var warnings = new ArrayList<Warning>();
        parts.forEach(part -> warnings.addAll(part.warnings()));
        if (moved) {
            warnings.add(new Warning(
                    "not-converged",
                    "The row-by-row approximation had not settled when it stopped. Treat the results as rough."));
        }
        if (Arrays.stream(rows).anyMatch(row -> row[row.length - 1] < 1)
                && Arrays.stream(populations).filter(each -> each > 0).count() > 1) {
            warnings.add(
                    new Warning(
                            "rough-rows",
                            "Row by row analysis holds the other classes at whole numbers, and can be far off. Check the results with the method auto."));
        }
        List<Method> methods = parts.stream().map(Part::method).toList();
        boolean exact = Arrays.stream(populations).filter(each -> each > 0).count() <= 1
                && model.domains().isEmpty()
                && model.centers().stream().allMatch(Center::isSeparable)
                && methods.stream().allMatch(Method::exact);
        String detail = seen.size() + " sweeps" + (model.domains().isEmpty() ? "" : ", with MPL limits");
        double seconds = methods.stream().mapToDouble(Method::seconds).sum();
        return tally.solution(new Method(NAME, exact, detail, seconds, methods), warnings);
    }

    /** The chance that 0, 1, ... of the class are inside or waiting to get in: equations A.52 to A.56, and A.65. */
    private double[] row(int c) {
        int most = visits(c, isInside) ? populations[c] : 0;
        double[] logs = new double[most + 1];
        if (most > 0 && think(c) == 0 && !visits(c, isInside.negate())) {
            logs[most] = 1;
            return logs;
        }
        double peak = 0;
        int k = 0;
        while (k < most && logs[k] > peak - NEGLIGIBLE) {
            logs[k + 1] = logs[k] + Math.log(births(c, k) / within(c, k + 1).throughput(name(c)));
            peak = Math.max(peak, logs[++k]);
        }
        double top = peak;
        double[] weights = Arrays.stream(logs, 0, k + 1)
                .map(log -> log < top - NEGLIGIBLE ? 0 : Math.exp(log - top))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    private double births(int c, int k) {
        return visits(c, isInside.negate()) ? without(c, k).throughput(name(c)) : (populations[c] - k) / think(c);
    }

    private Solution within(int c, int k) {
        return inside.at(other -> Math.min(limits[other], other == c ? k : held[other]));
    }

    private Solution without(int c, int k) {
        return outside.orElseThrow()
                .at(other ->
                        visits(other, isInside.negate()) ? populations[other] - (other == c ? k : held[other]) : 0);
    }

    private Tally tally() {
        var tally = new Tally(model);
        int[] peopled =
                IntStream.range(0, rows.length).filter(c -> populations[c] > 0).toArray();
        for (int c = 0; c < rows.length; c++) {
            // A class without customers of its own finds the mean of the others' rows.
            int[] owners = populations[c] > 0 || peopled.length == 0 ? new int[] {c} : peopled;
            for (int owner : owners) {
                for (int k = 0; k < rows[owner].length; k++) {
                    if (rows[owner][k] > 0) {
                        add(tally, c, owner, k, rows[owner][k] / owners.length);
                    }
                }
            }
        }
        for (int d = 0; d < model.domains().size(); d++) {
            int c = owner(model.domains().get(d));
            for (int k = 0; k < rows[c].length; k++) {
                tally.addChance(d, k, rows[c][k]);
                tally.addWaiting(c, d, rows[c][k] * Math.max(0, k - limits[c]));
            }
        }
        return tally;
    }

    private void add(Tally tally, int c, int owner, int k, double chance) {
        Solution in = within(owner, k);
        Solution out = outside.isPresent() ? without(owner, k) : in;
        if (populations[c] > 0) {
            tally.addThroughput(c, chance * (visits(c, isInside) ? in.throughput(name(c)) : births(c, k)));
        }
        for (int m = 0; m < model.centers().size(); m++) {
            Center center = model.centers().get(m);
            var result = Objects.requireNonNull(
                    (isInside.test(center) ? in : out).centers().get(center.name()));
            Share share = result.classes().getOrDefault(name(c), new Share(0, 0, 0));
            if (populations[c] > 0) {
                tally.addQueue(c, m, chance * share.queue());
            } else {
                tally.addResidence(c, m, chance * share.residence());
            }
        }
    }

    private double think(int c) {
        return ((Intensity.Closed) model.classes().get(c).intensity()).thinkTime();
    }

    private String name(int c) {
        return model.classes().get(c).name();
    }
}
