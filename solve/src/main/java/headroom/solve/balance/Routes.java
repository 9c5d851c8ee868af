package headroom.solve.balance;

import headroom.solve.hierarchy.Stage;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.Intensity;
import headroom.solve.model.Model;
import headroom.solve.model.SharedHardware;
import headroom.solve.reduction.BackgroundReduction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The steps that each class's customers take. A state of the model counts the customers at each step that can hold some:
 * those being served in a stage, and those waiting to enter a domain. The others think, or have not arrived.
 */
final class Routes {
    /** In {@link #next}: the request is complete. */
    static final int DONE = -1;

    enum Action {
        SERVE,
        ENTER,
        LEAVE
    }

    /**
     * One step of one class.
     *
     * @param domain the one entered or left
     * @param holds the domains in which a customer at this step has a place
     * @param centers where it is served
     */
    record Step(Action action, int owner, int domain, List<Integer> holds, List<Integer> centers) {}

    final Model model;
    final List<Step> steps = new ArrayList<>();

    /** By step, and by class. */
    final int[] next;

    final int[] first;

    /** The classes that the states follow. Idle ones and background load are left to the stages' own solutions. */
    final List<Integer> followed = new ArrayList<>();

    private final int[] devices;

    Routes(Model model) {
        this(model, true);
    }

    /** Where no domain holds open classes back, they too can be left to the stages. */
    Routes(Model model, boolean followsOpen) {
        this.model = model;
        devices = IntStream.range(0, model.centers().size()).toArray();
        model.span(SharedHardware.class)
                .ifPresent(shared -> Arrays.setAll(devices, k -> shared.device(k, model.centers())));
        first = new int[model.classes().size()];
        for (int c = 0; c < first.length; c++) {
            CustomerClass customers = model.classes().get(c);
            first[c] = steps.size();
            if (!customers.intensity().isIdle()
                    && !BackgroundReduction.isBackground(customers)
                    && (followsOpen || customers.intensity() instanceof Intensity.Closed)) {
                addRoute(c);
            }
            if (steps.size() > first[c]) {
                followed.add(c);
            }
        }
        next = new int[steps.size()];
        for (int s = 0; s < next.length; s++) {
            int owner = steps.get(s).owner();
            boolean last = s + 1 == next.length || steps.get(s + 1).owner() != owner;
            next[s] = !last ? s + 1 : isBatch(owner) ? first[owner] : DONE;
        }
    }

    private void addRoute(int owner) {
        var held = new ArrayList<Integer>();
        for (Stage stage : Stage.of(model, owner)) {
            leaveAllBut(owner, held, stage.domains());
            for (int domain :
                    stage.domains().subList(held.size(), stage.domains().size())) {
                steps.add(new Step(Action.ENTER, owner, domain, List.copyOf(held), List.of()));
                held.add(domain);
            }
            steps.add(new Step(Action.SERVE, owner, -1, stage.domains(), stage.centers()));
        }
        leaveAllBut(owner, held, List.of());
    }

    private void leaveAllBut(int owner, List<Integer> held, List<Integer> kept) {
        while (!kept.containsAll(held)) {
            steps.add(new Step(Action.LEAVE, owner, held.remove(held.size() - 1), List.of(), List.of()));
        }
    }

    Intensity intensity(int owner) {
        return model.classes().get(owner).intensity();
    }

    boolean isBatch(int owner) {
        return intensity(owner) instanceof Intensity.Closed closed && closed.thinkTime() == 0;
    }

    /** As good as endless for an open class. */
    int population(int owner) {
        return (int) Math.min(intensity(owner) instanceof Intensity.Closed closed ? closed.population() : 1e9, 1e9);
    }

    /** The rate at which the class starts requests while this many are in progress. Not for a batch class. */
    double arrivalRate(int owner, int present) {
        return intensity(owner) instanceof Intensity.Closed closed
                ? (closed.population() - present) / closed.thinkTime()
                : ((Intensity.Open) intensity(owner)).arrivalRate();
    }

    /** The position of the center that serves this one: itself, unless it is a lock's copy of another. */
    int device(int center) {
        return devices[center];
    }

    /** Whether the class's requests begin with a stage that is soon over, and then may wait long for a lock. */
    boolean opensBeforeALock(int owner) {
        return model.span(SharedHardware.class).isPresent()
                && followed.contains(owner)
                && intensity(owner) instanceof Intensity.Open
                && steps.get(first[owner]).action() == Action.SERVE
                && next[first[owner]] != DONE;
    }

    int limit(int domain) {
        return model.domains().get(domain).limit();
    }

    /** The steps with this action, by position. */
    int[] stepsThat(Action action) {
        return IntStream.range(0, steps.size())
                .filter(s -> steps.get(s).action() == action)
                .toArray();
    }
}
