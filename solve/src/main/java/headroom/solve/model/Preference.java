package headroom.solve.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * How a center favours some classes over others (Lazowska et al. 1984, sections 11.3 and 11.4). It names whole classes,
 * not the kinds of request in a mix, and a name that is no class of the model has no effect. Where there is a
 * preference, background load comes first and in fine slices: it slows all service, as steal does.
 */
public sealed interface Preference {
    /** All classes are treated alike. */
    Preference NONE = new None();

    /** The classes that it names. */
    List<String> classes();

    /** With another class that is treated as this one is. */
    Preference withCopy(String original, String copy);

    /** Without any other class. */
    Preference only(Set<String> classes);

    /** With other names for its classes. */
    Preference renamed(UnaryOperator<String> name);

    /** The type of {@link #NONE}. */
    record None() implements Preference {
        @Override
        public Preference renamed(UnaryOperator<String> name) {
            return this;
        }

        @Override
        public List<String> classes() {
            return List.of();
        }

        @Override
        public Preference withCopy(String original, String copy) {
            return this;
        }

        @Override
        public Preference only(Set<String> classes) {
            return this;
        }
    }

    /**
     * Strict priority. The classes of one rank are served by the center's {@link Scheduling}.
     *
     * @param ranks from the highest to the lowest. The classes that are left out share a rank below them all.
     * @param preempts whether an arrival interrupts the service of a lower rank, which resumes where it stopped
     * @param goals completions a second that the scheduler secures for closed classes, by raising them as needed
     */
    record Priority(List<List<String>> ranks, boolean preempts, Map<String, Double> goals, Approximation approximation)
            implements Preference {
        public Priority {
            ranks = ranks.stream()
                    .filter(rank -> !rank.isEmpty())
                    .map(List::copyOf)
                    .toList();
            goals = Checks.amounts(goals, "a throughput goal");
            var seen = new HashSet<String>();
            ranks.stream().flatMap(List::stream).forEach(name -> {
                if (!seen.add(name)) {
                    throw new ModelException(Names.quoted(name) + " is listed twice. Remove one.");
                }
            });
        }

        public Priority(List<List<String>> ranks, boolean preempts) {
            this(ranks, preempts, Map.of(), Approximation.AUTO);
        }

        /** A class's place: 0 is the highest. */
        public int rank(String className) {
            int rank = 0;
            while (rank < ranks.size() && !ranks.get(rank).contains(className)) {
                rank++;
            }
            return rank;
        }

        public Priority withRanks(List<List<String>> changed) {
            return new Priority(changed, preempts, goals, approximation);
        }

        public Priority withPreempts(boolean changed) {
            return new Priority(ranks, changed, goals, approximation);
        }

        public Priority withGoals(Map<String, Double> changed) {
            return new Priority(ranks, preempts, changed, approximation);
        }

        public Priority withApproximation(Approximation changed) {
            return new Priority(ranks, preempts, goals, changed);
        }

        @Override
        public List<String> classes() {
            var named = new ArrayList<String>();
            ranks.forEach(named::addAll);
            goals.keySet().stream().filter(name -> !named.contains(name)).forEach(named::add);
            return List.copyOf(named);
        }

        @Override
        public Preference renamed(UnaryOperator<String> name) {
            var changed = new LinkedHashMap<String, Double>();
            goals.forEach((old, figure) -> changed.put(name.apply(old), figure));
            return withGoals(changed)
                    .withRanks(ranks.stream()
                            .map(rank -> rank.stream().map(name).toList())
                            .toList());
        }

        /** A goal is a promise to one class, and is not copied. */
        @Override
        public Preference withCopy(String original, String copy) {
            var changed = new ArrayList<List<String>>();
            for (List<String> rank : ranks) {
                var tied = new ArrayList<>(rank);
                tied.remove(copy);
                if (rank.contains(original)) {
                    tied.add(copy);
                }
                changed.add(tied);
            }
            return withRanks(changed);
        }

        @Override
        public Preference only(Set<String> classes) {
            var kept = new LinkedHashMap<>(goals);
            kept.keySet().retainAll(classes);
            Priority rest = withGoals(kept)
                    .withRanks(ranks.stream()
                            .map(rank -> rank.stream().filter(classes::contains).toList())
                            .toList());
            return rest.ranks.isEmpty() && preempts ? NONE : rest;
        }
    }

    /**
     * Biased processor sharing: each customer is served at a rate in proportion to the weight of its class, but never
     * faster than it would be by a server of its own.
     *
     * @param weights one for the classes that are left out
     */
    record Bias(Map<String, Double> weights) implements Preference {
        public Bias {
            weights = Checks.amounts(weights, "a weight");
            if (weights.values().stream().anyMatch(weight -> weight < 1e-6 || weight > 1e6)) {
                throw new ModelException("a weight must be from 0.000001 to 1000000. For more, state a priority.");
            }
        }

        @Override
        public Preference renamed(UnaryOperator<String> name) {
            var changed = new LinkedHashMap<String, Double>();
            weights.forEach((old, figure) -> changed.put(name.apply(old), figure));
            return new Bias(changed);
        }

        public double weight(String className) {
            return weights.getOrDefault(className, 1.0);
        }

        @Override
        public List<String> classes() {
            return List.copyOf(weights.keySet());
        }

        @Override
        public Preference withCopy(String original, String copy) {
            var changed = new LinkedHashMap<>(weights);
            changed.put(copy, weight(original));
            return new Bias(changed);
        }

        @Override
        public Preference only(Set<String> classes) {
            var kept = new LinkedHashMap<>(weights);
            kept.keySet().retainAll(classes);
            return kept.isEmpty() ? NONE : new Bias(kept);
        }
    }

    /** How a priority center is evaluated. */
    enum Approximation {
        /** The most accurate, as measured. */
        AUTO,

        /** The shadow centers of Algorithm 11.1. */
        SHADOW,

        /** The completion time approximation of the PET thesis. */
        COMPLETION_TIME;

        /** As a file has it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
