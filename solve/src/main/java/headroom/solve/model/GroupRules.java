package headroom.solve.model;

import static headroom.solve.model.ModelRules.checkName;
import static headroom.solve.model.ModelRules.fault;
import static headroom.solve.model.Names.quoted;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What makes domains and submodels fit a model. Each refusal carries its path in the model file. */
final class GroupRules {
    private static final int LARGEST_LIMIT = 1_000_000;

    private final List<CustomerClass> classes;
    private final Set<String> classNames = new LinkedHashSet<>();
    private final Set<String> centerNames = new LinkedHashSet<>();

    private GroupRules(List<CustomerClass> classes, List<Center> centers) {
        this.classes = classes;
        classes.forEach(customers -> classNames.add(customers.name()));
        centers.forEach(center -> centerNames.add(center.name()));
    }

    static void check(List<CustomerClass> classes, List<Center> centers, List<Domain> domains, List<Submodel> groups) {
        if (domains.isEmpty() && groups.isEmpty()) {
            return;
        }
        var rules = new GroupRules(classes, centers);
        var domainNames = new HashSet<String>();
        for (int d = 0; d < domains.size(); d++) {
            Domain domain = domains.get(d);
            checkName(domain.name(), domainNames.add(domain.name()), "domains", domain.name());
            rules.checkDomain(domain);
            domains.subList(0, d).forEach(earlier -> rules.checkOverlap(earlier, domain));
        }
        rules.checkSubmodels(groups);
    }

    private void checkDomain(Domain domain) {
        String name = domain.name();
        if (domain.limit() < 1 || domain.limit() > LARGEST_LIMIT) {
            String cause = "the limit of " + quoted(name) + " must be from 1 to " + LARGEST_LIMIT;
            throw fault(cause + ", but is " + domain.limit() + ".", "domains", name, "limit");
        }
        if (domain.classes().isEmpty()) {
            throw fault(quoted(name) + " limits no class. List the classes that share it.", "domains", name);
        }
        for (CustomerClass owner : classes) {
            for (String kind : owner.mix().keySet()) {
                if (domain.classes().contains(kind)) {
                    String cause = quoted(kind) + " is a part of the mix of " + quoted(owner.name())
                            + ", and a class is in a domain whole. List that class instead.";
                    throw fault(cause, "domains", name, "classes");
                }
            }
        }
        checkList(domain.classes(), classNames, "class", "domains", name, "classes");
        checkList(domain.priority(), domain.classes(), "class of this domain", "domains", name, "priority");
        checkList(domain.centers(), centerNames, "center", "domains", name, "centers");
        MemoryRules.check(domain, classNames, centerNames);
    }

    /** Domains that nest are always entered from the outside in, so customers cannot block each other for ever. */
    private void checkOverlap(Domain earlier, Domain later) {
        Set<String> first = earlier.centers().isEmpty() ? centerNames : Set.copyOf(earlier.centers());
        Set<String> second = later.centers().isEmpty() ? centerNames : Set.copyOf(later.centers());
        boolean nested = first.containsAll(second) != second.containsAll(first);
        if (nested || Collections.disjoint(first, second)) {
            return;
        }
        for (String shared : later.classes()) {
            if (earlier.classes().contains(shared)) {
                String cause = quoted(shared) + " is in both " + quoted(earlier.name()) + " and " + quoted(later.name())
                        + ", which guard " + (first.equals(second) ? "the same" : "overlapping") + " centers. "
                        + "Take it out of one, or list centers so that one domain lies inside the other or beside it.";
                throw fault(cause, "domains", later.name());
            }
        }
    }

    private void checkSubmodels(List<Submodel> submodels) {
        var known = new LinkedHashSet<>(centerNames);
        for (Submodel submodel : submodels) {
            if (centerNames.contains(submodel.name())) {
                String cause = quoted(submodel.name()) + " names both a center and a submodel. Rename one.";
                throw fault(cause, "submodels", submodel.name());
            }
            checkName(submodel.name(), known.add(submodel.name()), "submodels", submodel.name());
        }
        var owners = new HashMap<String, String>();
        for (Submodel submodel : submodels) {
            String name = submodel.name();
            if (submodel.members().isEmpty()) {
                throw fault(quoted(name) + " has no members. List its centers.", "submodels", name);
            }
            checkList(submodel.members(), known, "center or submodel", "submodels", name);
            for (String member : submodel.members()) {
                String other = owners.put(member, name);
                if (other != null) {
                    String cause = quoted(member) + " is in both " + quoted(other) + " and " + quoted(name);
                    throw fault(cause + ". Take it out of one.", "submodels", name);
                }
            }
            // No cycle was there before, so a new one passes through this submodel.
            for (String above = owners.get(name); above != null; above = owners.get(above)) {
                if (above.equals(name)) {
                    throw fault(quoted(name) + " is inside itself. Take it out of its members.", "submodels", name);
                }
            }
        }
    }

    static void checkList(List<String> names, Collection<String> known, String what, String... path) {
        var seen = new HashSet<String>();
        for (String name : names) {
            if (!known.contains(name)) {
                throw fault("no " + what + " is called " + quoted(name) + "." + Names.suggestion(name, known), path);
            }
            if (!seen.add(name)) {
                throw fault(quoted(name) + " is listed twice. Remove one.", path);
            }
        }
    }
}
