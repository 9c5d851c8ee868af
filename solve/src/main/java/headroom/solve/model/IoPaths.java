package headroom.solve.model;

import static headroom.solve.model.ModelRules.fault;
import static headroom.solve.model.Names.quoted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Disks, and the path elements for which they contend. Each element is a center of the model that has no demands: its
 * background load is what other systems keep it busy, and its utilization in a solution adds the work of these disks.
 *
 * @param elements by the name of their center
 */
public record IoPaths(Map<String, Element> elements, List<Disk> disks) implements Span {
    /** The work for one disk goes with the square of its paths. */
    public static final int MOST_PATHS = 16;

    public IoPaths {
        elements = Collections.unmodifiableMap(new LinkedHashMap<>(elements));
        disks = List.copyOf(disks);
    }

    /** The kinds of path element, in their order from processor to disk. */
    public enum Element {
        CHANNEL,
        CONTROLLER,
        HEAD_OF_STRING;

        /** As a model file has it. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public Optional<Disk> disk(String center) {
        return disks.stream().filter(disk -> disk.center().equals(center)).findAny();
    }

    /** With this disk in the place of the one at its center, or after the others. */
    public IoPaths with(Disk changed) {
        var all = new ArrayList<>(disks);
        disk(changed.center()).ifPresentOrElse(old -> all.set(all.indexOf(old), changed), () -> all.add(changed));
        return new IoPaths(elements, all);
    }

    @Override
    public void check(List<CustomerClass> classes, List<Center> centers, List<Domain> domains) {
        var byName = new HashMap<String, Center>();
        centers.forEach(center -> byName.put(center.name(), center));
        elements.forEach((name, kind) -> {
            if (single(byName, name).demands().values().stream().anyMatch(demand -> demand > 0)) {
                String cause = quoted(name) + " is a " + kind.label() + ", whose work is that of the disks on it.";
                throw fault(cause + " Give the demand to a disk.", "centers", name);
            }
        });
        var seen = new HashSet<String>();
        for (Disk disk : disks) {
            String name = single(byName, disk.center()).name();
            if (!seen.add(name) || elements.containsKey(name)) {
                throw fault(quoted(name) + " is described twice. Keep one description.", "centers", name);
            }
            if (disk.rps() && disk.times().rotation() == 0) {
                String cause = quoted(name) + " has rotational position sensing, so it needs a rotation time.";
                throw fault(cause + " Give its rotation or rpm.", "centers", name, "disk", "rps");
            }
            checkPaths(disk);
        }
    }

    private static Center single(Map<String, Center> centers, String name) {
        Center center = centers.get(name);
        if (center == null) {
            throw fault("no center is called " + quoted(name) + "." + Names.suggestion(name, centers.keySet()));
        }
        if (!center.service().equals(new Service.Queueing(1)) || center.steal() > 0) {
            String cause = quoted(name) + " is on an I/O path, so it must be one server with a queue and no steal.";
            throw fault(cause + " Describe each arm or channel as a center of its own.", "centers", name);
        }
        return center;
    }

    private void checkPaths(Disk disk) {
        String[] place = {"centers", disk.center(), "disk", "paths"};
        String name = quoted(disk.center());
        if (disk.paths().isEmpty()
                || disk.paths().size() > MOST_PATHS
                || disk.paths().contains(List.of())) {
            throw fault(name + " needs from 1 to " + MOST_PATHS + " paths, each of at least one element.", place);
        }
        if (Set.copyOf(disk.paths()).size() < disk.paths().size()) {
            throw fault(name + " has one path twice. Remove one.", place);
        }
        for (List<String> path : disk.paths()) {
            Element last = null;
            for (String element : path) {
                Element kind = elements.get(element);
                if (kind == null) {
                    String cause = "no channel, controller or head of string is called " + quoted(element) + ".";
                    throw fault(cause + Names.suggestion(element, elements.keySet()), place);
                }
                if (last != null && kind.compareTo(last) <= 0) {
                    String cause = "a path has at most one channel, controller and head of string, in that order, but "
                            + name + " has " + String.join(", ", path) + ". Write several paths as [[a], [b]].";
                    throw fault(cause, place);
                }
                last = kind;
            }
        }
    }

    /** The parts of a disk are disks like it, on its paths. A path element can only go, once no path has it. */
    @Override
    public Optional<Span> replacing(List<String> gone, List<String> come) {
        var left = new LinkedHashMap<>(elements);
        var kept = new ArrayList<Disk>();
        for (Disk disk : disks) {
            if (!gone.contains(disk.center())) {
                kept.add(disk);
            } else if (gone.size() > 1 && !come.isEmpty()) {
                throw new ModelException(quoted(disk.center()) + " is a disk on I/O paths, which cannot be pooled or"
                        + " copied with other centers. Change it alone, or move its operations.");
            } else {
                come.forEach(name -> kept.add(disk.withCenter(name)));
            }
        }
        for (String name : gone) {
            if (left.remove(name) != null
                    && (!come.isEmpty()
                            || kept.stream()
                                    .flatMap(disk -> disk.paths().stream())
                                    .anyMatch(path -> path.contains(name)))) {
                throw new ModelException(quoted(name) + " is a path element. Change the paths of its disks instead.");
            }
        }
        return left.isEmpty() ? Optional.empty() : Optional.of(new IoPaths(left, kept));
    }
}
