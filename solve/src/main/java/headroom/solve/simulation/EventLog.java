package headroom.solve.simulation;

import headroom.solve.model.Domain;
import headroom.solve.model.Model;
import headroom.solve.model.ModelException;
import headroom.solve.model.work.MemoryWork;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;

/** A run from an empty system, written as an event trace. Each request has its own job id, and thinks first. */
public final class EventLog {
    public static final int MOST_ROWS = 1_000_000;

    private static final String THINK = "think";

    private final Plan plan;
    private final Clock clock;
    private final Effort effort = new Effort(Double.POSITIVE_INFINITY);
    private final IdentityHashMap<Request, Long> ids = new IdentityHashMap<>();
    private final StringBuilder text = new StringBuilder("time,job,class,center,event\n");
    private final int mostRows;
    private long requests;
    private int rows;
    private double last = Double.NaN;
    private int wholeLength;

    private EventLog(Plan plan, long seed, int mostRows) {
        this.plan = plan;
        this.mostRows = mostRows;
        clock = new Clock(new SplittableRandom(seed), effort);
        clock.log = this;
    }

    /** The trace as CSV, with at most so many rows. It ends with a whole instant, so no job is between two centers. */
    public static String of(Model model, long seed, int mostRows) {
        var plan = new Plan(model);
        refuseUnseen(plan);
        var log = new EventLog(plan, seed, mostRows);
        List<Routing> routings =
                plan.legs.stream().map(leg -> Routing.of(plan, leg)).toList();
        log.effort.allow(10L * MOST_ROWS);
        new Replica(plan, plan.strata.get(0), log.clock, new DetailedSubsystem(plan, routings, 0, log.clock))
                .advance(Double.MAX_VALUE);
        if (log.wholeLength == 0) {
            throw new ModelException("the model has no load, so a trace would be empty. Give a class some.");
        }
        return log.text.substring(0, log.wholeLength);
    }

    void think(Request request, boolean begins) {
        if (plan.thinkTime(request.kind.owner()) > 0) {
            write(request, THINK, begins);
        }
    }

    void visit(Request request, int center, boolean begins) {
        write(request, plan.model.centers().get(center).name(), begins);
    }

    void admission(Request request, int domain, boolean begins) {
        write(request, plan.model.domains().get(domain).name(), begins);
    }

    private void write(Request request, String center, boolean arrives) {
        if (clock.now() != last) {
            last = clock.now();
            wholeLength = rows <= mostRows ? text.length() : wholeLength;
        }
        if (++rows > mostRows) {
            effort.allow(0);
            return;
        }
        text.append(BigDecimal.valueOf(last).setScale(9, RoundingMode.HALF_EVEN).toPlainString())
                .append(',')
                .append(ids.computeIfAbsent(request, unused -> ++requests))
                .append(',')
                .append(cell(request.kind.name()))
                .append(',')
                .append(cell(center))
                .append(arrives ? ",arrive\n" : ",leave\n");
    }

    /** A spreadsheet would take a name that starts with an operator for a formula. */
    private static String cell(String name) {
        String plain = "=+-@".indexOf(name.charAt(0)) >= 0 ? "'" + name : name;
        return plain.indexOf(',') >= 0 || plain.indexOf('"') >= 0 ? '"' + plain.replace("\"", "\"\"") + '"' : plain;
    }

    private static void refuseUnseen(Plan plan) {
        if (plan.strata.size() > 1) {
            throw new ModelException("a trace is of one run, and fractional populations or periods take several."
                    + " Give each class a whole population, or leave out --trace.");
        }
        if (!plan.model.domains().stream().allMatch(domain -> isSeen(domain, plan.model))
                || !plan.model.spans().isEmpty()
                || MemoryWork.isIn(plan.stated)
                || plan.model.centers().stream().anyMatch(center -> center.background() > 0)) {
            throw new ModelException(
                    "a trace holds only the classes' visits and their waits for admission, so it cannot"
                            + " show background load, swapping, paging, a manager, a window, a resource held across centers, or a"
                            + " domain that guards only some or has a center's name. Remove them, or leave out --trace.");
        }
    }

    private static boolean isSeen(Domain domain, Model model) {
        return domain.centers().isEmpty()
                && !domain.pacing()
                && model.centers().stream().noneMatch(center -> center.name().equals(domain.name()));
    }
}
