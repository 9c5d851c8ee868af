package headroom.solve.model;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/**
 * A group of centers that is solved by itself, stands in the rest of the model as a flow-equivalent center, and is
 * expanded again in the results (Lazowska et al. 1984, chapter 8).
 *
 * @param members the names of centers and of other submodels, each of which has one owner at most
 * @param method the name of the method or the caller's solver that solves it apart; empty if it has none of its own
 */
public record Submodel(String name, List<String> members, String method) {
    public Submodel {
        members = List.copyOf(members);
        method = method.toLowerCase(Locale.ROOT);
    }

    public Submodel(String name, List<String> members) {
        this(name, members, "");
    }

    public boolean hasMethod() {
        return !method.isEmpty();
    }

    public Submodel withMembers(List<String> changed) {
        return new Submodel(name, changed, method);
    }

    public Submodel withMethod(String changed) {
        return new Submodel(name, members, changed);
    }

    /** What is left of a model's submodels among these centers. */
    public static List<Submodel> among(List<Submodel> all, List<Center> centers) {
        List<String> names = centers.stream().map(Center::name).toList();
        return all.stream()
                .filter(one -> !names.contains(one.name))
                .map(one -> one.withMembers(one.members.stream()
                        .filter(member -> reaches(member, all, names))
                        .toList()))
                .filter(one -> !one.members.isEmpty())
                .toList();
    }

    /** Whether the center is in it, directly or through others of a model's submodels. */
    public boolean holds(String center, List<Submodel> all) {
        return reaches(name, all, List.of(center));
    }

    private static boolean reaches(String member, List<Submodel> all, Collection<String> centers) {
        return centers.contains(member)
                || all.stream()
                        .filter(one -> one.name.equals(member))
                        .flatMap(one -> one.members.stream())
                        .anyMatch(inner -> reaches(inner, all, centers));
    }
}
