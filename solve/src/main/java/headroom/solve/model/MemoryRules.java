package headroom.solve.model;

import static headroom.solve.model.GroupRules.checkList;
import static headroom.solve.model.ModelRules.fault;
import static headroom.solve.model.Names.quoted;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** What makes a domain's memory fit a model. */
final class MemoryRules {
    private MemoryRules() {}

    static void check(Domain domain, Set<String> classes, Set<String> centers) {
        Memory memory = domain.memory();
        String name = domain.name();
        if (memory.each() > 0 && memory.places() != domain.limit()) {
            String cause = "the memory of " + quoted(name) + " holds " + memory.places() + ", but its limit is ";
            throw fault(cause + domain.limit() + ". Remove `limit` or `each`.", "domains", name, "limit");
        }
        checkList(List.copyOf(memory.processors().keySet()), centers, "center", "domains", name, "processor");
        boolean timed = memory.paging().isPresent()
                || memory.swapping().filter(swaps -> swaps.quantum() > 0).isPresent();
        if (timed && memory.processors().values().stream().noneMatch(speed -> speed > 0)) {
            String cause =
                    "a lifetime or a quantum counts processor time, and " + quoted(name) + " names no processor.";
            throw fault(cause + " Add one, as in `processor: cpu`.", "domains", name);
        }
        memory.swapping().ifPresent(swaps -> checkService(swaps.service(), centers, name, "swapping"));
        memory.paging().ifPresent(paging -> {
            checkService(paging.service(), centers, name, "paging");
            checkList(
                    List.copyOf(paging.lifetimes().keySet()), classes, "class", "domains", name, "paging", "lifetimes");
            for (String device : paging.service().keySet()) {
                if (!domain.guards(device)) {
                    String cause = "a customer keeps its memory during a page fault, but " + quoted(name)
                            + " does not guard " + quoted(device) + ". Add it to `centers`.";
                    throw fault(cause, "domains", name, "centers");
                }
            }
            for (String member : domain.classes()) {
                if (paging.lifetime().isEmpty() && !paging.lifetimes().containsKey(member)) {
                    String cause = quoted(member) + " has no lifetime curve. Add `lifetime`, or one in `lifetimes`.";
                    throw fault(cause, "domains", name, "paging");
                }
            }
        });
    }

    private static void checkService(Map<String, Double> service, Set<String> centers, String domain, String key) {
        if (service.isEmpty()) {
            throw fault(key + " needs a device, as in `service: {disk: 10ms}`.", "domains", domain, key);
        }
        checkList(List.copyOf(service.keySet()), centers, "center", "domains", domain, key, "service");
    }
}
