package headroom.solve.simulation;

import headroom.solve.model.CustomerClass;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What a result is given for: a class with all its kinds, or one kind of a mix. */
record Subject(String name, int owner, List<Kind> kinds, boolean isClass) {
    /** In the order of a solution: each class, and then the kinds in its mix. */
    static List<Subject> all(Plan plan) {
        var subjects = new ArrayList<Subject>();
        plan.classes().forEach(owner -> {
            CustomerClass customers = plan.model.classes().get(owner);
            subjects.add(new Subject(customers.name(), owner, plan.kindsOf(owner), true));
            if (!customers.mix().isEmpty()) {
                plan.kindsOf(owner)
                        .forEach(kind -> subjects.add(new Subject(kind.name(), owner, List.of(kind), false)));
            }
        });
        return subjects;
    }

    boolean isSent(Plan plan) {
        return kinds.stream().anyMatch(plan::isSent);
    }

    double sum(ToDoubleFunction<Kind> amount) {
        double sum = 0;
        for (Kind kind : kinds) {
            sum += amount.applyAsDouble(kind);
        }
        return sum;
    }

    /** The mean over its requests, by their stated shares. */
    double mean(ToDoubleFunction<Kind> amount) {
        return sum(kind -> (isClass ? kind.share() : 1) * amount.applyAsDouble(kind));
    }
}
