package headroom.parameterize.change.policy;

import headroom.parameterize.Figures;
import headroom.parameterize.change.Draft;
import headroom.parameterize.change.PolicyChange;
import headroom.parameterize.setup.Dispatch;
import headroom.parameterize.setup.Mention;
import headroom.solve.model.Center;
import headroom.solve.model.Preference;
import headroom.solve.model.Preference.Bias;
import headroom.solve.model.Preference.Priority;
import headroom.solve.model.Scheduling;
import headroom.solve.model.Service;
import java.util.List;
import java.util.function.UnaryOperator;

/** Other priorities, goals or weights at a center (sections 11.3, 11.4 and 13.4). */
public record PreferenceChange(Mention target, UnaryOperator<Preference> edit) implements PolicyChange {
    /** An order takes the place of any weights, and an empty one ends priority scheduling. */
    public static PreferenceChange ofRanks(Mention target, List<List<String>> ranks) {
        return new PreferenceChange(target, before -> {
            if (ranks.isEmpty()) {
                return Preference.NONE;
            }
            return before instanceof Priority priority ? priority.withRanks(ranks) : new Priority(ranks, true);
        });
    }

    /** Something that goes with a priority list. */
    public static PreferenceChange ofPriority(Mention target, UnaryOperator<Priority> edit) {
        return new PreferenceChange(target, before -> {
            if (before instanceof Priority priority) {
                return edit.apply(priority);
            }
            throw target.error(target.text() + " has no priority list. Set its `priority` first.");
        });
    }

    @Override
    public Draft applyTo(Draft draft) {
        List<Center> reached = draft.centers(target);
        Draft changed = draft;
        Preference after = Preference.NONE;
        for (Center center : reached) {
            if (center.service() instanceof Service.Delay) {
                throw target.error("nobody waits at the delay center " + center.name() + ", so it can favour nobody.");
            }
            Preference before = center.preference();
            Preference stated =
                    Dispatch.resolved(edit.apply(before), draft.model().classes(), target);
            // Serving in turn came with priority that does not preempt, and goes with it.
            Center freed = before instanceof Priority priority && !priority.preempts()
                    ? center.withPreference(Preference.NONE).withScheduling(Scheduling.PS)
                    : center;
            if (stated instanceof Bias && freed.scheduling() == Scheduling.FCFS) {
                throw target.error("weights bias processor sharing, and " + center.name() + " is fcfs.");
            }
            changed = changed.withCenter(center.name(), now -> freed.withPreference(stated));
            after = stated;
        }
        return changed.with(changed.model(), Draft.names(reached) + " with " + words(after));
    }

    /** As in "priority web > tso = batch". */
    public static String words(Preference preference) {
        if (preference instanceof Bias bias) {
            return "weights "
                    + String.join(
                            ", ",
                            bias.weights().entrySet().stream()
                                    .map(one -> one.getKey() + " " + Figures.count(one.getValue()))
                                    .toList());
        }
        if (!(preference instanceof Priority priority)) {
            return "all classes treated alike";
        }
        var words = new StringBuilder(priority.preempts() ? "priority " : "non-preemptive priority ")
                .append(String.join(
                        " > ",
                        priority.ranks().stream()
                                .map(rank -> String.join(" = ", rank))
                                .toList()));
        priority.goals().forEach((name, rate) -> words.append(", " + name + " at least " + Figures.count(rate) + "/s"));
        return priority.approximation() == Preference.Approximation.AUTO
                ? words.toString()
                : words + " (" + priority.approximation().word() + ")";
    }
}
