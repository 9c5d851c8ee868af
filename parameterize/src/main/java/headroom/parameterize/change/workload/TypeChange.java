package headroom.parameterize.change.workload;

import headroom.parameterize.Figures;
import headroom.parameterize.QuickSolver;
import headroom.parameterize.change.Change;
import headroom.parameterize.change.Classes;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.Drifting;
import headroom.parameterize.change.WorkloadChange;
import headroom.parameterize.setup.ClassType;
import headroom.parameterize.setup.Mention;
import headroom.solve.Solution;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * A class whose intensity is stated in another way (section 4.2). A figure that is left out is the one that keeps the
 * class's throughput, so that the two types differ only in how they answer other changes.
 *
 * @param strict whether it is an error if no figure keeps the throughput; in a draw it is an outcome
 */
public record TypeChange(
        Mention target,
        ClassType type,
        OptionalDouble population,
        OptionalDouble think,
        OptionalDouble rate,
        boolean strict)
        implements WorkloadChange {
    public TypeChange {
        boolean open = type == ClassType.TRANSACTION;
        if (open ? population.isPresent() : rate.isPresent()) {
            throw target.error(
                    "a " + type.word() + " class has no " + (open ? "population" : "rate") + ". Leave it out.");
        }
        if (type != ClassType.TERMINAL && think.isPresent()) {
            throw target.error("a " + type.word() + " class has no think time. Leave it out.");
        }
        if (type == ClassType.TERMINAL && ((population.isEmpty() && think.isEmpty()) || think.orElse(1) == 0)) {
            throw target.error("a terminal class needs a `think` time above 0, a `population` or both, as in {class: "
                    + target.text() + ", type: terminal, think: 5s}.");
        }
    }

    @Override
    public Change drawn(DoubleSupplier normal) {
        return new TypeChange(target, type, population, think, rate, false);
    }

    @Override
    public boolean setsLoadOf(CustomerClass one) {
        return needsLoadOf(one) && (population.isPresent() || rate.isPresent());
    }

    @Override
    public boolean needsLoadOf(CustomerClass one) {
        return Classes.means(target, one);
    }

    @Override
    public Draft applyTo(Draft draft) {
        List<CustomerClass> reached = Classes.reached(target, draft.model()).stream()
                .filter(one -> ClassType.of(one.intensity()) != type)
                .toList();
        if (reached.isEmpty()) {
            throw target.error(target.text() + " is of the type " + type.word() + " already.");
        }
        boolean stated = type == ClassType.TERMINAL
                ? population.isPresent() && think.isPresent()
                : population.isPresent() || rate.isPresent();
        List<Double> values = stated
                ? Collections.nCopies(reached.size(), rate.orElse(population.orElse(0)))
                : keepingThroughput(draft, reached);
        List<String> words = IntStream.range(0, reached.size())
                .mapToObj(c -> reached.get(c).name() + " from "
                        + Classes.words(reached.get(c).intensity()) + " to " + Classes.words(intensity(values.get(c))))
                .toList();
        return draft.with(
                changed(draft.model(), reached, values),
                Figures.list(words) + (stated ? "" : ", at the same throughput"));
    }

    private List<Double> keepingThroughput(Draft draft, List<CustomerClass> reached) {
        Solution before = QuickSolver.solve(Drifting.settled(draft));
        List<String> names = reached.stream().map(CustomerClass::name).toList();
        List<Double> throughputs = names.stream().map(before::throughput).toList();
        if (type == ClassType.TRANSACTION) {
            return throughputs;
        }
        if (strict && (before.saturation().isPresent() || throughputs.contains(0.0))) {
            throw target.error("the class is idle or the system saturated, so there is no throughput to keep. State its"
                    + (type == ClassType.TERMINAL ? " `population` and `think`." : " `population`."));
        }
        List<Double> guesses = IntStream.range(0, reached.size())
                .mapToObj(c -> findsThinkTime()
                        ? throughputs.get(c) / Math.max(1e-9, population.orElseThrow())
                        : ThroughputTargets.fewest(
                                reached.get(c).withIntensity(intensity(1)), throughputs.get(c), draft.model()))
                .toList();
        ThroughputSearch found = ThroughputSearch.of(
                names,
                throughputs,
                guesses,
                strict,
                values -> draft.withModel(changed(draft.model(), reached, values)));
        if (strict && !found.met()) {
            throw target.error(
                    findsThinkTime()
                            ? "so few users cannot keep the throughput, even with no think time. State more, or state `think` too."
                            : "no population keeps the throughput. State the `population`.");
        }
        return found.values();
    }

    private boolean findsThinkTime() {
        return type == ClassType.TERMINAL && think.isEmpty();
    }

    /** The value is the rate, the population, or one over the think time: whichever is free, and raises throughput. */
    private Intensity intensity(double value) {
        if (type == ClassType.TRANSACTION) {
            return new Intensity.Open(value);
        }
        return findsThinkTime()
                ? new Intensity.Closed(population.orElseThrow(), 1 / value)
                : new Intensity.Closed(value, think.orElse(0));
    }

    private Model changed(Model model, List<CustomerClass> reached, List<Double> values) {
        return Classes.checked(target, () -> {
            Model changed = model;
            for (int c = 0; c < reached.size(); c++) {
                changed = Classes.withIntensity(changed, reached.get(c), intensity(values.get(c)));
            }
            return changed;
        });
    }
}
