package headroom.solve.tail;

import headroom.solve.Warning;
import headroom.solve.model.Contention;
import headroom.solve.model.CustomerClass;
import headroom.solve.model.IoPaths;
import headroom.solve.model.Model;
import headroom.solve.model.ResourceManager;
import java.util.HashSet;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts of a model that the formulas for percentiles and loads leave out, and that only a simulation follows. */
final class Omissions {
    private Omissions() {}

    /** The kinds of request that meet a window, a manager or a scheduler that is not separable, are paced, or contend for I/O paths or locks. */
    static Stream<String> kinds(Model model) {
        Stream<String> scheduled = model.centers().stream()
                .filter(center -> !center.isSeparable())
                .flatMap(center -> center.visits().keySet().stream());
        Stream<String> paced =
                model.classes().stream().filter(CustomerClass::isPaced).flatMap(one -> one.kinds().stream());
        Stream<String> contending = model.span(Contention.class).stream()
                .flatMap(contention -> Stream.concat(
                        contention.locks().stream().flatMap(lock -> lock.classes().stream()),
                        contention.transactions().stream().map(Contention.Transaction::className)));
        Stream<String> managed = model.classes().stream()
                .filter(one ->
                        model.hasWindow() || model.span(ResourceManager.class).isPresent())
                .flatMap(one -> one.kinds().stream());
        return Stream.of(scheduled, paced, contending, managed, onPaths(model)).flatMap(kinds -> kinds);
    }

    static boolean any(Model model) {
        return kinds(model).findAny().isPresent();
    }

    /** For percentiles that are all estimates. */
    static Optional<Warning> warning(Model model) {
        return kinds(model)
                .findAny()
                .map(
                        unused -> new Warning(
                                "rough-percentiles",
                                "The percentiles are scaled to the means that are shown, but their shapes leave out priorities, the order of"
                                        + " service, pacing, swaps by a manager, locks, aborts and I/O paths. Compare the percentile method simulation."));
    }

    private static Stream<String> onPaths(Model model) {
        return model.span(IoPaths.class).stream()
                .flatMap(paths -> {
                    var disks = new HashSet<String>();
                    paths.disks().forEach(disk -> disks.add(disk.center()));
                    return model.centers().stream().filter(center -> disks.contains(center.name()));
                })
                .flatMap(center -> center.visits().keySet().stream());
    }
}
