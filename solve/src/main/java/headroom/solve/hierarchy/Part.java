package headroom.solve.hierarchy;

import headroom.solve.Method;
import headroom.solve.Solution;
import headroom.solve.Solver;
import headroom.solve.Warning;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.Names;
import headroom.solve.model.Submodel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** A part of a model, which a solver of its own solves once at each vector of populations that is asked for. */
public final class Part {
    private final Model model;
    private final Solver solver;
    private final Map<List<CustomerClass>, Solution> solutions = new HashMap<>();
    private final Map<String, Warning> warnings = new LinkedHashMap<>();
    private Method dearest = new Method("exact", true);
    private boolean exact = true;
    private double seconds;

    /** The model's closed populations do not matter. */
    public Part(Model model, Solver solver) {
        this.model = model;
        this.solver = solver;
    }

    /** The submodel that holds all of the model's centers and lies in no other. */
    public static Optional<Submodel> whole(Model model) {
        List<Submodel> all = model.submodels();
        return all.stream()
                .filter(one -> all.stream().noneMatch(other -> other.members().contains(one.name())))
                .filter(one -> model.centers().stream().allMatch(center -> one.holds(center.name(), all)))
                .findAny();
    }

    /** Takes the population of each closed class by its position. */
    public Solution at(IntUnaryOperator populations) {
        var classes = new ArrayList<CustomerClass>();
        for (CustomerClass each : model.classes()) {
            classes.add(
                    each.intensity() instanceof Intensity.Closed closed
                            ? each.withIntensity(
                                    new Intensity.Closed(populations.applyAsInt(classes.size()), closed.thinkTime()))
                            : each);
        }
        return solutions.computeIfAbsent(classes, this::solve);
    }

    private Solution solve(List<CustomerClass> classes) {
        Solution solved = solver.solve(model.withClasses(classes));
        Method method = solved.method();
        seconds += method.seconds();
        if (classes.stream().anyMatch(each -> !each.intensity().isIdle())) {
            exact &= method.exact();
            dearest = method.seconds() >= dearest.seconds() ? method : dearest;
        }
        // A class that starves at some population need not starve in the whole model.
        solved.warnings().stream()
                .filter(warning -> !warning.code().equals("starved"))
                .forEach(warning -> warnings.putIfAbsent(warning.code(), warning));
        return solved;
    }

    /** The first of each kind. */
    public List<Warning> warnings() {
        return List.copyOf(warnings.values());
    }

    /** Named after the method of its dearest solution. */
    public Method method() {
        int more = model.centers().size() - 1;
        String centers = Names.quoted(model.centers().get(0).name()) + (more == 0 ? "" : " and " + more + " more");
        String what = whole(model)
                .filter(one -> !one.name().startsWith(Stage.REST))
                .map(one -> "the submodel " + Names.quoted(one.name()))
                .orElse(centers);
        String detail = "flow-equivalent rates of " + what + " at " + solutions.size() + " populations";
        return new Method(dearest.name(), exact, detail, seconds, dearest.parts());
    }
}
