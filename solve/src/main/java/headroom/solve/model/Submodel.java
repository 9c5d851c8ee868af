package headroom.solve.model;

import java.util.List;

/**
 * A group of centers that is solved by itself, stands in the rest of the model as a flow-equivalent center, and is
 * expanded again in the results (Lazowska et al. 1984, chapter 8).
 *
 * @param members the names of centers and of other submodels, each of which has one owner at most
 */
public record Submodel(String name, List<String> members) {
    public Submodel {
        members = List.copyOf(members);
    }
}
