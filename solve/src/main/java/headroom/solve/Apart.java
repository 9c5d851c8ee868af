package headroom.solve;

import headroom.solve.balance.GlobalBalance;
import headroom.solve.hierarchy.Part;
import headroom.solve.hierarchy.RowByRow;
import headroom.solve.hierarchy.Stage;
import headroom.solve.hierarchy.TooLargeException;
import headroom.solve.model.Center;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.Names;
import headroom.solve.model.Preference;
import headroom.solve.model.Submodel;
import headroom.solve.mva.Separable;
import headroom.solve.priority.PriorityMva;
import headroom.solve.reduction.Iteration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Solves a stable model in parts (de Veth 1988, chapter 4): each submodel that names a method by that method, at every
 * population that it can hold. Global balance joins the parts, or row by row analysis if that is the model's method.
 */
final class Apart implements Solver {
    /** Every solution of a part is kept, so their number is bounded by memory. */
    private static final int MOST_SOLUTIONS = 20_000;

    private static final double MOST_SECONDS = 120;

    /** The share of the time that {@code auto} gets for each of the many solutions of a part. */
    private static final double SHARE_OF_TIME = 0.01;

    private record Question(Model part, String method) {}

    private final SolveOptions options;

    /** A submodel inside another is asked the same at many of the outer one's populations. */
    private final Map<Question, Solution> answers = new HashMap<>();

    private double seconds;

    Apart(SolveOptions options) {
        this.options = options.withDistributions(false);
    }

    static boolean applies(Model model, SolveOptions options) {
        return options.method().equals(RowByRow.NAME)
                || model.submodels().stream().anyMatch(Submodel::hasMethod);
    }

    /**
     * Cuts the model before its scheduling is reduced, so that a part's method meets the centers as they were stated.
     * What ties scheduling to the whole model needs the inner solver's reductions first, and {@link Choice} then cuts it.
     */
    static Solver before(Solver inner, SolveOptions options) {
        return model -> {
            boolean early = applies(model, options)
                    && (model.domains().isEmpty() || options.method().equals(RowByRow.NAME))
                    && model.spans().isEmpty()
                    && model.classes().stream().noneMatch(CustomerClass::isPaced)
                    && model.centers().stream().noneMatch(center -> center.background() > 0 || hasGoals(center))
                    && Solvers.estimate(model).saturation().isEmpty();
            return (early ? new Apart(options) : inner).solve(model);
        };
    }

    private static boolean hasGoals(Center center) {
        return center.preference() instanceof Preference.Priority priority
                && !priority.goals().isEmpty();
    }

    /** For a simulation, which takes the model as it stands. */
    static Solver ignoring(Solver simulation) {
        return model -> model.submodels().stream().noneMatch(Submodel::hasMethod)
                ? simulation.solve(model)
                : Iteration.warned(
                        simulation.solve(model.withoutMethods()),
                        new Warning(
                                "methods-ignored",
                                "A simulation takes all centers together, and so did not use the submodels' methods."));
    }

    @Override
    public Solution solve(Model model) {
        try {
            return joined(model, options.method());
        } catch (TooLargeException e) {
            throw new ModelException(
                    options.method().equals(RowByRow.NAME)
                            ? "the row-by-row method cannot take this model: " + e.getMessage()
                                    + ". Use the method auto."
                            : "this model's submodels cannot be solved apart: " + e.getMessage()
                                    + ". Remove their methods, or use the rougher method row-by-row.");
        }
    }

    private Solution joined(Model model, String method) {
        if (method.equals(RowByRow.NAME)) {
            return Choice.atWholePopulations(
                    model, (whole, count) -> RowByRow.solve(whole, part -> part(part, "auto")));
        }
        // The centers outside the submodels get the model's own method, if it is one for centers.
        String forRest = Separable.METHODS.contains(method) || method.equals(PriorityMva.NAME) ? method : "auto";
        Solution estimate = Solvers.estimate(model);
        return Choice.atWholePopulations(
                model,
                (whole, count) -> GlobalBalance.solve(
                        withRest(whole, forRest), estimate, MOST_SECONDS / count, part -> part(part, forRest)));
    }

    /** As one flow-equivalent center, the centers outside the submodels take the fewest states. */
    private static Model withRest(Model model, String method) {
        var all = new ArrayList<>(model.submodels());
        List<String> rest = model.centers().stream()
                .map(Center::name)
                .filter(name -> all.stream().noneMatch(one -> one.members().contains(name)))
                .toList();
        String name = Stage.REST;
        while (rest.contains(name) || all.stream().map(Submodel::name).anyMatch(name::equals)) {
            name += "'";
        }
        if (!rest.isEmpty()) {
            all.add(new Submodel(name, rest, method.equals("auto") ? "" : method));
        }
        return model.withSubmodels(all);
    }

    /** Solves a part by the method of the submodel that it is, or else by the one around it. */
    private Solution part(Model part, String around) {
        var whole = Part.whole(part);
        if (whole.isPresent()) {
            Submodel own = whole.get();
            List<Submodel> inner =
                    part.submodels().stream().filter(one -> !one.equals(own)).toList();
            try {
                return part(part.withSubmodels(inner), own.hasMethod() ? own.method() : around);
            } catch (ModelException refusal) {
                throw own.name().startsWith(Stage.REST)
                        ? refusal
                        : new ModelException(
                                "in the submodel " + Names.quoted(own.name()) + ", " + refusal.getMessage());
            }
        }
        var question = new Question(part, around);
        Solution answer = answers.get(question);
        if (answer == null) {
            answer = answer(part, around);
            answers.put(question, answer);
        }
        return answer;
    }

    private Solution answer(Model part, String method) {
        if (answers.size() >= MOST_SOLUTIONS || seconds > MOST_SECONDS) {
            throw new TooLargeException("its parts would have to be solved at too many populations");
        }
        SolveOptions its = options.withMethod(method).withSeconds(SHARE_OF_TIME * options.seconds());
        if (part.classes().stream().allMatch(each -> each.intensity().isIdle())) {
            return Solvers.estimate(part);
        }
        if (applies(part, its) && !Solvers.takesWhole(its)) {
            return joined(part, method);
        }
        Solution solved =
                Solvers.of(its).solve(part.withSubmodels(Solvers.takesWhole(its) ? part.submodels() : List.of()));
        seconds += solved.method().seconds();
        for (CustomerClass each : part.classes()) {
            Solution.ClassResult result = solved.classes().get(each.name());
            if (result == null || !(Double.isFinite(result.throughput()) && result.throughput() >= 0)) {
                throw new ModelException(
                        "the method " + method + " gave no throughput for " + Names.quoted(each.name()) + ".");
            }
        }
        for (Center center : part.centers()) {
            if (!solved.centers().containsKey(center.name())) {
                throw new ModelException(
                        "the method " + method + " gave no result for " + Names.quoted(center.name()) + ".");
            }
        }
        return solved;
    }
}
