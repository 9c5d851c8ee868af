package headroom.solve.hierarchy;

import headroom.solve.model.Center;
import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.model.Submodel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * A stretch of a request during which it holds the same places in domains and moves among the same centers. To the rest of
 * the model those centers are one flow-equivalent center (Lazowska et al. 1984, chapter 8).
 *
 * @param owner the position of its class in the model
 * @param centers the positions of the centers at which it has a demand
 * @param domains the positions of the domains in which it holds a place, from the outermost in
 */
public record Stage(int owner, List<Integer> centers, List<Integer> domains) {
    /** How the name of a submodel begins that gathers the centers outside the stated ones. */
    public static final String REST = "(the rest)";

    public Stage {
        centers = List.copyOf(centers);
        domains = List.copyOf(domains);
    }

    /**
     * A class's stages, in the order in which a request takes them. Inside a domain it first uses the centers that no inner
     * domain guards, and it passes by a domain in which it has no demand. In a model without domains, each outermost
     * submodel is a stage, and so is each center outside them.
     */
    public static List<Stage> of(Model model, int owner) {
        String name = model.classes().get(owner).name();
        var groups = new LinkedHashMap<Object, List<Integer>>();
        for (int k = 0; k < model.centers().size(); k++) {
            Center center = model.centers().get(k);
            if (center.demand(name) > 0) {
                Object group = model.domains().isEmpty() ? outermost(model, center.name()) : guards(model, name, k);
                groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(k);
            }
        }
        var stages = new ArrayList<Stage>();
        groups.values().forEach(centers -> stages.add(new Stage(owner, centers, guards(model, name, centers.get(0)))));
        stages.sort(Comparator.comparing(stage -> stage.domains().toArray(Integer[]::new), Arrays::compare));
        return stages;
    }

    private static List<Integer> guards(Model model, String className, int center) {
        var guards = new ArrayList<Integer>();
        for (int d = 0; d < model.domains().size(); d++) {
            Domain domain = model.domains().get(d);
            if (domain.classes().contains(className)
                    && domain.guards(model.centers().get(center).name())) {
                guards.add(d);
            }
        }
        guards.sort((a, b) -> model.domains().get(a).encloses(model.domains().get(b)) ? -1 : 1);
        return guards;
    }

    private static String outermost(Model model, String member) {
        for (Submodel submodel : model.submodels()) {
            if (submodel.members().contains(member)) {
                return outermost(model, submodel.name());
            }
        }
        return member;
    }
}
